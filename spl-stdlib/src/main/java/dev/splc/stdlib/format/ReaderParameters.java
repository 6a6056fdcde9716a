package dev.splc.stdlib.format;

import static dev.splc.frontend.model.ParameterModel.constant;
import static dev.splc.frontend.model.ParameterModel.startup;
import static dev.splc.frontend.model.ParameterModel.word;
import static dev.splc.stdlib.format.FormatParameters.BOOLEAN;
import static dev.splc.stdlib.format.FormatParameters.FLOAT64;
import static dev.splc.stdlib.format.FormatParameters.UINT32;
import static dev.splc.stdlib.format.FormatParameters.onlyWith;

import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.stdlib.format.read.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the models of all operators that read records share. */
public final class ReaderParameters {
    private ReaderParameters() {}

    /** Adds output port 0, the reader parameters but for those named, their rules, output functions and metric. */
    public static OperatorModel.Builder addTo(OperatorModel.Builder model, String... lacking) {
        return model.output(OutputModel.of(
                        "The tuples. Attributes that the output clause assigns are not read from the data.",
                        OutputModel.Punctuation.GENERATING,
                        OutputModel.Assignments.PARTIAL))
                .parameters(FormatParameters.without(Stream.concat(FormatParameters.common(), own()), lacking))
                .outputFunction("int64 TupleNumber()", "The record's number in its file or connection, from 1.")
                .outputFunction("<any T> T AsIs(T value)", "The value itself.")
                .metric("nInvalidTuples", "The number of malformed records.")
                .rules(ReaderParameters::check);
    }

    /** The rule of operators whose input has no end at which a block could stop. */
    public static void requireBlockSize(OperatorInstance instance, Problems problems) {
        if (DataFormat.of(instance) == DataFormat.BLOCK && !instance.has("blockSize")) {
            problems.error(instance.spanOf("format"), "format block needs the parameter blockSize here");
        }
    }

    /** The positions of the output attributes that are read from the data. */
    public static List<Integer> attributesRead(OperatorInstance instance) {
        OutputPort port = instance.outputs().get(0);
        return IntStream.range(0, port.type().size())
                .filter(index -> port.assignmentTo(index).isEmpty())
                .boxed()
                .toList();
    }

    private static Stream<ParameterModel> own() {
        return Stream.of(
                word(
                        "parsing",
                        List.of("strict", "permissive", "fast"),
                        "strict (the default) stops at a malformed record; permissive skips it, and reports the first"
                                + " ten and a total. fast is strict, whose checks cost next to nothing."),
                startup(
                        "hasHeaderLine",
                        TypeRule.of(Primitive.BOOLEAN, Primitive.UINT32),
                        "For csv: whether a header comes first, or how many lines to skip."),
                startup("defaultTuple", new TypeRule.OutputType(0), "For csv: the values of empty fields."),
                constant("ignoreExtraCSVValues", BOOLEAN, "For csv: drop the fields after the last attribute."),
                constant("decimalComma", BOOLEAN, "For csv: numbers have a comma in place of the decimal point."),
                startup(
                                "columns",
                                TypeRule.of(new Type.ListType(Primitive.INT32)),
                                "For csv: the column of each attribute, from 1, as one or more lists.")
                        .oneOrMore(),
                startup("blockSize", UINT32, "For block: the bytes in each tuple."),
                constant(
                        "readPunctuations",
                        BOOLEAN,
                        "For bin: the data holds punctuation, as writePunctuations leaves it."),
                startup("maxRecordSize", UINT32, "The most bytes in one record; 16 MiB by default."),
                startup("initDelay", FLOAT64, "The seconds to wait before starting."));
    }

    private static void check(OperatorInstance instance, Problems problems) {
        OutputPort port = instance.outputs().get(0);
        List<Type> types = attributesRead(instance).stream()
                .map(index -> port.type().attribute(index).type())
                .toList();
        FormatParameters.check(instance, problems, types, port.span());
        for (String name :
                List.of("hasHeaderLine", "defaultTuple", "ignoreExtraCSVValues", "decimalComma", "columns")) {
            onlyWith(instance, problems, name, DataFormat.CSV);
        }
        onlyWith(instance, problems, "blockSize", DataFormat.BLOCK);
        onlyWith(instance, problems, "readPunctuations", DataFormat.BIN);
        if (instance.word("parsing", "").equals("permissive")) {
            onlyWith(
                    instance,
                    problems,
                    "parsing",
                    DataFormat.CSV,
                    DataFormat.TXT,
                    DataFormat.BIN,
                    DataFormat.LINE,
                    DataFormat.ADDED);
        }
        if (instance.has("blockSize") && instance.has("maxRecordSize")) {
            problems.error(instance.spanOf("maxRecordSize"), "maxRecordSize has no meaning beside blockSize");
        }
        checkColumns(instance, problems, types.size());
    }

    /** Checks literal lists; the reader checks computed ones when it starts. */
    private static void checkColumns(OperatorInstance instance, Problems problems, int attributes) {
        List<Integer> numbers = new ArrayList<>();
        for (Expr list : instance.values("columns")) {
            if (!(list instanceof Expr.CollectionLiteral literal)) {
                return;
            }
            for (Expr element : literal.elements()) {
                if (!(element instanceof Expr.Constant constant)) {
                    return;
                }
                numbers.add((Integer) constant.value());
            }
        }
        String problem = ReadOptions.problemWithFields(numbers, attributes);
        if (instance.has("columns") && problem != null) {
            problems.error(instance.spanOf("columns"), problem);
        }
    }
}
