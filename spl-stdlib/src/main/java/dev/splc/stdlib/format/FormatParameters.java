package dev.splc.stdlib.format;

import static dev.splc.frontend.model.ParameterModel.constant;
import static dev.splc.frontend.model.ParameterModel.startup;
import static dev.splc.frontend.model.ParameterModel.word;

import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.io.Encodings;
import dev.splc.stdlib.format.read.Quoting;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parameters that reading and writing have in common, and their rules. */
public final class FormatParameters {
    public static final TypeRule BOOLEAN = TypeRule.of(Primitive.BOOLEAN);
    public static final TypeRule RSTRING = TypeRule.of(Primitive.RSTRING);
    public static final TypeRule UINT32 = TypeRule.of(Primitive.UINT32);
    public static final TypeRule FLOAT64 = TypeRule.of(Primitive.FLOAT64);

    private FormatParameters() {}

    static Stream<ParameterModel> common() {
        List<String> formats = Stream.concat(
                        Arrays.stream(DataFormat.values()).flatMap(format -> format.words().stream()),
                        Stream.of(DataFormat.COMPRESSED))
                .toList();
        Stream<ParameterModel> standard = Stream.of(
                word("format", formats, "The format; csv by default. A second word, compressed, means gzip.")
                        .oneOrMore(),
                constant(
                        "separator",
                        TypeRule.of(Primitive.RSTRING, Primitive.INT8, Primitive.UINT8),
                        "For csv: the one byte between fields; a comma by default."),
                word(
                        "quoting",
                        List.of("spl", "rfc4180", "spreadsheet"),
                        "For csv: spl (the default) has backslash escapes, and rfc4180 only doubled quotes;"
                                + " spreadsheet also keeps a cell that starts like a formula as text."),
                constant("eolMarker", RSTRING, "For line: the one or two bytes that end a line."),
                constant(
                        "hasDelayField",
                        BOOLEAN,
                        "For csv, txt and bin: each record starts with the seconds since the one before."),
                word("compression", List.of("zlib", "gzip", "bzip2"), "How the data is compressed."),
                startup(
                        "encoding",
                        RSTRING,
                        "The encoding of text, such as \"windows-1252\"; UTF-8 by default. \"binary\" takes bytes as"
                                + " they are."));
        return Stream.concat(standard, LineFormats.ALL.stream().flatMap(format -> format.parameters().stream()));
    }

    static List<ParameterModel> without(Stream<ParameterModel> parameters, String... lacking) {
        return parameters
                .filter(parameter -> !List.of(lacking).contains(parameter.name()))
                .toList();
    }

    /** Checks the common parameters against each other and against the attributes that are read or written. */
    static void check(OperatorInstance instance, Problems problems, List<Type> types, Span port) {
        checkFormatWords(instance, problems);
        onlyWith(instance, problems, "separator", DataFormat.CSV);
        onlyWith(instance, problems, "quoting", DataFormat.CSV);
        onlyWith(instance, problems, "eolMarker", DataFormat.LINE);
        onlyWith(instance, problems, "hasDelayField", DataFormat.CSV, DataFormat.TXT, DataFormat.BIN);
        onlyWith(instance, problems, "encoding", DataFormat.CSV, DataFormat.TXT, DataFormat.LINE, DataFormat.ADDED);
        LineFormats.check(instance, problems);
        checkDelimiters(instance, problems);
        checkEncoding(instance, problems);
        DataFormat format = DataFormat.of(instance);
        Type single = format == DataFormat.LINE ? Primitive.RSTRING : Primitive.BLOB;
        if (types.isEmpty()) {
            problems.error(port, "no attribute is left for the data");
        } else if ((format == DataFormat.LINE || format == DataFormat.BLOCK) && !types.equals(List.of(single))) {
            problems.error(
                    instance.spanOf("format"),
                    "format " + DataFormat.wordOf(instance) + " needs exactly one attribute, of type " + single
                            + ", but has " + types.stream().map(Type::toString).collect(Collectors.joining(", ")));
        }
    }

    /** Reports a parameter that asks for something which the format does not have. */
    public static void onlyWith(OperatorInstance instance, Problems problems, String parameter, DataFormat... formats) {
        DataFormat format = DataFormat.of(instance);
        if (asksFor(instance, parameter) && !List.of(formats).contains(format)) {
            problems.error(
                    instance.spanOf(parameter),
                    parameter + " does not apply to format " + DataFormat.wordOf(instance),
                    "it is for "
                            + Arrays.stream(formats)
                                    .flatMap(each -> each.words().stream())
                                    .collect(Collectors.joining(", ")));
        }
    }

    /** Whether a parameter is given as anything but a constant {@code false}. */
    public static boolean asksFor(OperatorInstance instance, String parameter) {
        return instance.has(parameter)
                && !(instance.value(parameter).orElse(null) instanceof Expr.Constant constant
                        && constant.value() instanceof Boolean flag
                        && !flag);
    }

    /** The separator, from 0 to 255. */
    static int separator(OperatorInstance instance) {
        Object value = instance.constant("separator", Object.class).orElse((int) ',');
        return value instanceof RString text ? text.byteAt(0) : (Integer) value & 0xff;
    }

    static Quoting quoting(OperatorInstance instance) {
        return Quoting.valueOf(instance.word("quoting", "spl").toUpperCase(Locale.ROOT));
    }

    /** The word for the compression; empty if there is none. */
    public static String compression(OperatorInstance instance) {
        return instance.word("compression", instance.words("format").contains(DataFormat.COMPRESSED) ? "gzip" : "");
    }

    private static void checkFormatWords(OperatorInstance instance, Problems problems) {
        List<String> words = instance.words("format");
        boolean compressed = words.contains(DataFormat.COMPRESSED);
        if (words.stream().filter(word -> !word.equals(DataFormat.COMPRESSED)).count() > 1) {
            problems.error(instance.spanOf("format"), "give one format, not " + String.join(", ", words));
        } else if (compressed && instance.model().parameter("compression").isEmpty()) {
            problems.error(
                    instance.spanOf("format"),
                    instance.model().name() + " does not handle compression",
                    "use the operators Compress and Decompress");
        }
    }

    private static void checkDelimiters(OperatorInstance instance, Problems problems) {
        if (instance.constant("separator", Object.class).orElse("") instanceof RString text && text.length() != 1) {
            problems.error(instance.spanOf("separator"), "separator must be one byte, but has " + text.length());
        } else if ("\"\r\n".indexOf(separator(instance)) >= 0) {
            problems.error(instance.spanOf("separator"), "separator cannot be a double quote or a line end");
        }
        int markerLength = instance.constant("eolMarker", RString.class)
                .map(RString::length)
                .orElse(1);
        if (markerLength != 1 && markerLength != 2) {
            problems.error(instance.spanOf("eolMarker"), "eolMarker must be one or two bytes, but has " + markerLength);
        }
    }

    private static void checkEncoding(OperatorInstance instance, Problems problems) {
        if (instance.value("encoding").orElse(null) instanceof Expr.Constant constant) {
            try {
                Encodings.named((RString) constant.value());
            } catch (SplException e) {
                problems.error(instance.spanOf("encoding"), String.valueOf(e.getMessage()));
            }
        }
    }
}
