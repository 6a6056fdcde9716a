package dev.splc.stdlib.format;

import static dev.splc.frontend.model.ParameterModel.attribute;
import static dev.splc.frontend.model.ParameterModel.constant;
import static dev.splc.stdlib.format.FormatParameters.BOOLEAN;
import static dev.splc.stdlib.format.FormatParameters.onlyWith;

import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Type;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the models of all operators that write records share. */
public final class WriterParameters {
    private WriterParameters() {}

    /** Adds the input port, and the writer parameters but for those named, with their rules. */
    public static OperatorModel.Builder addTo(OperatorModel.Builder model, String... lacking) {
        return model.input(InputModel.of("The tuples to write."))
                .parameters(FormatParameters.without(Stream.concat(FormatParameters.common(), own()), lacking))
                .rules(WriterParameters::check);
    }

    /** The positions of the input attributes that are written. */
    public static List<Integer> attributesWritten(OperatorInstance instance) {
        Set<Integer> suppressed = instance.values("suppress").stream()
                .filter(WriterParameters::isInputAttribute)
                .map(value -> ((Expr.Attribute) value).index())
                .collect(Collectors.toSet());
        return IntStream.range(0, instance.inputs().get(0).type().size())
                .filter(index -> !suppressed.contains(index))
                .boxed()
                .toList();
    }

    private static Stream<ParameterModel> own() {
        return Stream.of(
                constant(
                        "quoteStrings",
                        BOOLEAN,
                        "For csv: whether strings get quotes, as by default. If false, they are written as they are,"
                                + " or with quoting rfc4180 and spreadsheet, quoted only where they need it."),
                constant("writePunctuations", BOOLEAN, "For csv, txt and bin: write punctuation too."),
                attribute("suppress", TypeRule.ANY, "Attributes to leave out.").oneOrMore());
    }

    private static boolean isInputAttribute(Expr value) {
        return value instanceof Expr.Attribute attribute && attribute.tuple() instanceof Expr.InputTuple;
    }

    private static void check(OperatorInstance instance, Problems problems) {
        InputPort port = instance.inputs().get(0);
        List<Type> types = attributesWritten(instance).stream()
                .map(index -> port.type().attribute(index).type())
                .toList();
        FormatParameters.check(instance, problems, types, port.span());
        onlyWith(instance, problems, "writePunctuations", DataFormat.CSV, DataFormat.TXT, DataFormat.BIN);
        // A line is written without quotes, so there false asks for nothing.
        if (instance.has("quoteStrings")
                && DataFormat.of(instance) != DataFormat.CSV
                && (DataFormat.of(instance) != DataFormat.LINE || instance.flag("quoteStrings", true))) {
            problems.error(
                    instance.spanOf("quoteStrings"),
                    "quoteStrings does not apply to format " + DataFormat.wordOf(instance),
                    "it is for csv");
        }
        for (Expr value : instance.values("suppress")) {
            if (!isInputAttribute(value)) {
                problems.error(value.span(), "suppress takes whole attributes of the input, not parts of them");
            }
        }
    }
}
