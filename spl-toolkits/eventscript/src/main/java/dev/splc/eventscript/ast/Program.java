package dev.splc.eventscript.ast;

import dev.splc.frontend.source.SourceFile;
import java.util.List;

/** Declarations, followed by one regular expression. */
public record Program(SourceFile file, List<Declaration> declarations, Regex regex) {}
