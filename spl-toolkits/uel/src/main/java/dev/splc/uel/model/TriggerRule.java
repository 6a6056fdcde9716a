package dev.splc.uel.model;

import dev.splc.frontend.source.Span;
import java.util.List;

/** A checked trigger, with a filler for each attribute of the output. */
public record TriggerRule(Span name, Term condition, Span conditionSpan, List<Filler> output) {}
