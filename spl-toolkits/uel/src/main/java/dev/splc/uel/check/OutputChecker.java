package dev.splc.uel.check;

import dev.splc.frontend.check.Wording;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.uel.model.Filler;
import dev.splc.uel.model.UelType;
import dev.splc.uel.syntax.RulesFile;
import dev.splc.uel.syntax.UelCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds a value for each attribute of an output port. */
final class OutputChecker {
    private static final String RULE = "rule";
    private static final String MESSAGE = "message";

    private final TupleType event;
    private final OutputPort port;
    private final Consumer<Diagnostic> report;

    OutputChecker(TupleType event, OutputPort port, Consumer<Diagnostic> report) {
        this.event = event;
        this.port = port;
        this.report = report;
    }

    /** Incomplete after reporting an error. */
    List<Filler> ofTrigger(RulesFile.Trigger trigger, PhraseChecker checker) {
        Map<String, Optional<Filler>> assigned = new HashMap<>();
        for (RulesFile.Assignment assignment : trigger.assignments()) {
            Span name = assignment.attribute();
            if (assigned.put(name.text(), Refusal.attempt(() -> assign(assignment, checker), report)) != null) {
                report.accept(Diagnostic.of(UelCode.DUPLICATE, name, "`" + name.text() + "` is assigned twice"));
            }
        }
        // A misspelt attribute explains the one that is missing.
        boolean isMisspelt = !port.type().names().containsAll(assigned.keySet());
        List<Filler> fillers = new ArrayList<>();
        for (TupleType.Attribute attribute : port.type().attributes()) {
            Optional<Filler> filler =
                    assigned.containsKey(attribute.name()) ? assigned.get(attribute.name()) : automatic(attribute);
            filler.ifPresent(fillers::add);
            if (filler.isEmpty() && !assigned.containsKey(attribute.name()) && !isMisspelt) {
                report.accept(Diagnostic.of(
                                UelCode.UNASSIGNED,
                                trigger.name(),
                                "`" + trigger.name().text() + "` gives no value to " + describe(attribute))
                        .withHint("assign it after THEN, or make it optional")
                        .withNote(port.span(), "the stream"));
            }
        }
        return fillers;
    }

    /** Incomplete after reporting an error. */
    List<Filler> ofErrors() {
        List<Filler> fillers = new ArrayList<>();
        for (TupleType.Attribute attribute : port.type().attributes()) {
            Optional<Filler> filler =
                    isText(attribute, MESSAGE) ? Optional.of(Filler.Known.MESSAGE) : automatic(attribute);
            filler.ifPresentOrElse(
                    fillers::add,
                    () -> report.accept(
                            Diagnostic.of(
                                            UelCode.UNASSIGNED,
                                            port.span(),
                                            "there is no value for " + describe(attribute))
                                    .withHint(
                                            "the error port may have `rstring rule`, `rstring message`, an attribute of the event's tuple type, and the event's attributes")));
        }
        return fillers;
    }

    private String describe(TupleType.Attribute attribute) {
        int namesake = event.indexOf(attribute.name());
        return "`" + attribute.type() + " " + attribute.name() + "` of `"
                + port.span().text() + "`"
                + (namesake < 0
                        ? ""
                        : ", as the event's is `" + event.attribute(namesake).type() + "`");
    }

    private Optional<Filler> automatic(TupleType.Attribute attribute) {
        int namesake = event.indexOf(attribute.name());
        Type type = attribute.type();
        if (isText(attribute, RULE)) {
            return Optional.of(Filler.Known.RULE_NAME);
        } else if (namesake >= 0) {
            Type given = event.attribute(namesake).type();
            return type.equals(given) || type.equals(new Type.OptionalType(given))
                    ? Optional.of(new Filler.Copied(namesake))
                    : Optional.empty();
        } else if (type.equals(event)) {
            return Optional.of(Filler.Known.EVENT);
        }
        return type instanceof Type.OptionalType ? Optional.of(Filler.Known.NULL) : Optional.empty();
    }

    private static boolean isText(TupleType.Attribute attribute, String name) {
        return attribute.name().equals(name) && attribute.type().isString();
    }

    private Filler assign(RulesFile.Assignment assignment, PhraseChecker checker) {
        String name = assignment.attribute().text();
        int index = port.type().indexOf(name);
        if (index < 0) {
            throw new Refusal(
                    UelCode.UNKNOWN_NAME,
                    assignment.attribute(),
                    "stream `" + port.span().text() + "` has no attribute `" + name + "`",
                    Wording.suggest(name, port.type().names(), "its attributes are"));
        }
        TupleType.Attribute attribute = port.type().attribute(index);
        UelType target = PhraseChecker.seen(attribute, assignment.attribute());
        Typed value = checker.check(assignment.value());
        if (!(attribute.type() instanceof Type.OptionalType)) {
            value = value.notNull("`" + name + "`, which is not optional,");
        }
        // Any integer goes into any integer attribute, whose range is checked then.
        boolean areIntegers = value.type().isList() == target.isList()
                && value.type().item().isInteger()
                && target.item().isInteger();
        if (!areIntegers && !value.type().coercesTo(target)) {
            throw value.mismatch("`" + name + "`", target.toString());
        }
        return new Filler.Computed(areIntegers ? value.term() : value.convertedTo(target), value.span());
    }
}
