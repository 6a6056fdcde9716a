package dev.splc.stdlib.format;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.type.TupleType;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.value.Blob;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.io.AdapterHost;
import dev.splc.stdlib.format.read.BinReader;
import dev.splc.stdlib.format.read.BlockReader;
import dev.splc.stdlib.format.read.CleanFields;
import dev.splc.stdlib.format.read.Column;
import dev.splc.stdlib.format.read.CsvReader;
import dev.splc.stdlib.format.read.DecodedLineReader;
import dev.splc.stdlib.format.read.Fields;
import dev.splc.stdlib.format.read.Item;
import dev.splc.stdlib.format.read.LineReader;
import dev.splc.stdlib.format.read.Quoting;
import dev.splc.stdlib.format.read.ReadOptions;
import dev.splc.stdlib.format.read.Twins;
import dev.splc.stdlib.format.read.TxtReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Gives an operator a {@link RecordReader} that is specialised to the type of its output port 0. */
public final class ReaderEmitter {
    private static final int LONGEST_TYPE_IN_MESSAGES = 200;

    private final AdapterCode adapter;
    private final OperatorBuilder operator;
    private final OperatorInstance instance;
    private final JavaCode java;
    private final TupleType type;
    private final List<Integer> attributes;
    private final DataFormat format;
    private final String reader;

    /**
     * Adds the reader's class, and a field that holds one from the time the operator opens.
     *
     * @param wholeInputIsOneLine whether the {@code line} format knows no line ends
     */
    public ReaderEmitter(AdapterCode adapter, boolean wholeInputIsOneLine) {
        this.adapter = adapter;
        operator = adapter.operator();
        instance = operator.instance();
        java = operator.java();
        type = instance.outputs().get(0).type();
        attributes = ReaderParameters.attributesRead(instance);
        format = DataFormat.of(instance);
        ClassName readerClass = ClassName.get("", operator.name("SpecialisedReader"));
        operator.nestedType(readerClass(readerClass));
        reader = operator.field(readerClass, "reader");
        String options = operator.name("readOptions");
        operator.onOpen(CodeBlock.builder()
                .add(options(options, wholeInputIsOneLine))
                .addStatement("$N = new $T($N, $N)", reader, readerClass, options, adapter.host())
                .build());
        adapter.onClose(reader, "reportRejects");
    }

    /** The field with the reader. */
    public String reader() {
        return reader;
    }

    /**
     * Statements that submit tuples and window markers until the reader has no more or the run ends. They declare the
     * variable {@code outcome}, an {@link Item} that is then END, FINAL_MARKER or NOTHING_YET.
     *
     * @param functions the meanings of the output functions that are the operator's own
     */
    public CodeBlock submitAll(String outcome, Bindings tuples, Map<String, CodeBlock> functions) {
        Map<String, CodeBlock> meanings = new HashMap<>(functions);
        meanings.put("TupleNumber", CodeBlock.of("$N.tupleNumber()", reader));
        CodeBlock tuple = CodeBlock.of("$N", operator.name("record"));
        // Only a source may offer a snapshot between records; any other operator is in the middle of an input tuple.
        CodeBlock mayContinue =
                CodeBlock.of(instance.inputs().isEmpty() ? "$L.proceed()" : "!$L.isShutdown()", operator.context());
        CodeBlock.Builder code = CodeBlock.builder()
                .addStatement("$T $N", Item.class, outcome)
                .beginControlFlow("while (true)")
                .beginControlFlow("if (!($L))", mayContinue)
                .addStatement("$N = $T.NOTHING_YET", outcome, Item.class)
                .addStatement("break")
                .endControlFlow()
                .addStatement("$T $L = $N.nextParsed()", java.typeName(type), tuple, reader)
                .addStatement("$N = $T.TUPLE", outcome, Item.class)
                .beginControlFlow("if ($L == null)", tuple)
                .addStatement("$L = $L", tuple, operator.outputShell(0))
                .addStatement("$N = $N.next($L)", outcome, reader, tuple)
                .endControlFlow()
                .beginControlFlow("if ($N == $T.TUPLE)", outcome, Item.class)
                .add(operator.assign(0, tuple, adapter.outputFunctions(tuples, meanings)))
                .add(operator.submit(0, tuple));
        if (instance.flag("readPunctuations", false)) {
            code.nextControlFlow("else if ($N == $T.WINDOW_MARKER)", outcome, Item.class)
                    .add(operator.submitWindowMarker(0));
        }
        return code.nextControlFlow("else")
                .addStatement("break")
                .endControlFlow()
                .endControlFlow()
                .build();
    }

    /** The window marker that ends a file or a connection, unless the data brings its own punctuation. */
    public CodeBlock closingMarker() {
        return instance.flag("readPunctuations", false) ? CodeBlock.of("") : operator.submitWindowMarker(0);
    }

    private CodeBlock options(String options, boolean wholeInputIsOneLine) {
        CodeBlock.Builder code = CodeBlock.builder()
                .addStatement("$1T $2N = new $1T()", ReadOptions.class, options)
                .add(declareColumns(options));
        if (instance.has("separator")) {
            code.addStatement("$N.separator = (byte) $L", options, FormatParameters.separator(instance));
        }
        if (instance.has("quoting")) {
            code.addStatement("$N.quoting = $T.$L", options, Quoting.class, FormatParameters.quoting(instance));
        }
        if (wholeInputIsOneLine) {
            code.addStatement("$N.eolMarker = new byte[0]", options);
        } else if (instance.has("eolMarker")) {
            code.addStatement("$N.eolMarker = $L.toBytes()", options, adapter.valueOr("eolMarker", ""));
        }
        Map<String, Boolean> flags = new TreeMap<>(Map.of(
                "permissive", instance.word("parsing", "").equals("permissive"),
                "hasDefaultTuple", instance.has("defaultTuple"),
                "hasDelayField", instance.flag("hasDelayField", false),
                "ignoreExtraValues", instance.flag("ignoreExtraCSVValues", false),
                "decimalComma", instance.flag("decimalComma", false),
                "readPunctuations", instance.flag("readPunctuations", false)));
        flags.values().removeIf(isSet -> !isSet);
        flags.keySet().forEach(flag -> code.addStatement("$N.$N = true", options, flag));
        if (format == DataFormat.BLOCK) {
            code.addStatement("$N.maxRecordSize($T.LARGEST_RECORD_SIZE)", options, ReadOptions.class);
        }
        code.add(adapter.configure(options, "encoding", "hasHeaderLine", "blockSize", "maxRecordSize"));
        if (instance.has("columns")) {
            CodeBlock lists = instance.values("columns").stream()
                    .map(list -> operator.keep(list, Bindings.NONE))
                    .collect(CodeBlock.joining(", "));
            code.add(operator.locate(instance.spanOf("columns")))
                    .addStatement("$N.pickFields($T.of($L))", options, List.class, lists);
        }
        return code.build();
    }

    private CodeBlock declareColumns(String options) {
        List<CodeBlock> steps = eachColumn((column, attribute) -> CodeBlock.of(
                "$N.columns.add(new $T($S, $S, $T.$L));\n",
                options,
                Column.class,
                attribute.name(),
                shortened(attribute.type().toString()),
                Column.Shape.class,
                FieldCode.shapeOf(attribute.type())));
        return MethodChunks.spread(
                operator::method,
                operator::name,
                "declareColumns",
                List.of(parameter(ReadOptions.class, options)),
                steps);
    }

    private TypeSpec readerClass(ClassName name) {
        Class<?> base =
                switch (format) {
                    case CSV -> CsvReader.class;
                    case TXT -> TxtReader.class;
                    case BIN -> BinReader.class;
                    case LINE -> LineReader.class;
                    case BLOCK -> BlockReader.class;
                    case ADDED -> DecodedLineReader.class;
                };
        TypeSpec.Builder owner = TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.FINAL)
                .superclass(ParameterizedTypeName.get(ClassName.get(base), java.typeName(type)));
        List<ParameterSpec> settings =
                List.of(parameter(ReadOptions.class, "options"), parameter(AdapterHost.class, "host"));
        CodeBlock decoder = LineFormats.of(instance)
                .map(added -> CodeBlock.of(", $L", added.newDecoder(operator, attributes)))
                .orElse(CodeBlock.of(""));
        MethodSpec.Builder constructor =
                MethodSpec.constructorBuilder().addParameters(settings).addStatement("super(options, host$L)", decoder);
        // A reused line is cheaper to copy than to fetch from the cache of another core.
        boolean reusesLines = format == DataFormat.LINE && LineUse.isFleeting(operator, attributes.get(0));
        if (format == DataFormat.CSV || (format == DataFormat.LINE && !reusesLines) || format == DataFormat.ADDED) {
            constructor.addStatement("useTwins(this)");
            owner.addSuperinterface(ParameterizedTypeName.get(ClassName.get(Twins.class), java.typeName(type)))
                    .addMethod(factory("newReader", name, settings, CodeBlock.of("options, host")))
                    .addMethod(factory("newTuple", java.typeName(type), List.of(), CodeBlock.of("")));
        }
        owner.addMethod(constructor.build());
        ParameterSpec tuple =
                ParameterSpec.builder(java.typeName(type), FieldCode.TUPLE).build();
        switch (format) {
            case ADDED -> {}
            case CSV, TXT -> addConversions(owner, tuple);
            case BIN ->
                MethodChunks.override(
                        owner,
                        "decode",
                        List.of(tuple, parameter(BinaryReader.class, "in")),
                        eachColumn((column, attribute) -> CodeBlock.of(
                                "column = $L;\n$L = $L;\n",
                                column,
                                target(column),
                                java.decode(attribute.type(), CodeBlock.of("in")))));
            case LINE ->
                MethodChunks.override(
                        owner,
                        "store",
                        List.of(
                                tuple,
                                parameter(byte[].class, "bytes"),
                                parameter(int.class, "from"),
                                parameter(int.class, "to")),
                        List.of(
                                reusesLines
                                        ? CodeBlock.of(
                                                "$1L = $2T.refill($1L, bytes, from, to);\n", target(0), RString.class)
                                        : CodeBlock.of("$L = text(bytes, from, to);\n", target(0))));
            case BLOCK ->
                MethodChunks.override(
                        owner,
                        "store",
                        List.of(tuple, parameter(Blob.class, "value")),
                        List.of(CodeBlock.of("$L = value;\n", target(0))));
        }
        return owner.build();
    }

    private static MethodSpec factory(String name, TypeName made, List<ParameterSpec> parameters, CodeBlock arguments) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(made)
                .addParameters(parameters)
                .addStatement("return new $T($L)", made, arguments)
                .build();
    }

    private void addConversions(TypeSpec.Builder owner, ParameterSpec tuple) {
        FieldCode fields = new FieldCode(java);
        ParameterSpec record = parameter(Fields.class, FieldCode.RECORD);
        Optional<CodeBlock> defaults = instance.value("defaultTuple")
                .map(value -> CodeBlock.of("$N", operator.startupValue(value, "defaultTuple")));
        MethodChunks.override(owner, "convert", List.of(tuple, record), eachColumn((column, attribute) -> {
            CodeBlock whenEmpty = defaults.map(given -> java.attribute(type, given, attributes.get(column)))
                    .orElseGet(() -> java.defaultValue(attribute.type()));
            return fields.general(column, attribute.type(), target(column), whenEmpty);
        }));
        if (format == DataFormat.CSV) {
            Set<String> unread = AttributeUse.unread(instance, operator.graph());
            MethodChunks.override(
                    owner,
                    "convertClean",
                    List.of(tuple, parameter(CleanFields.class, FieldCode.QUICK), record),
                    eachColumn((column, attribute) -> {
                        boolean last = column == attributes.size() - 1;
                        return FieldCode.check(last, attribute.type())
                                .filter(check -> unread.contains(attribute.name()))
                                .orElseGet(() -> fields.clean(column, last, attribute.type(), target(column)));
                    }));
        }
    }

    private List<CodeBlock> eachColumn(BiFunction<Integer, TupleType.Attribute, CodeBlock> step) {
        return IntStream.range(0, attributes.size())
                .mapToObj(column -> step.apply(column, type.attribute(attributes.get(column))))
                .toList();
    }

    private CodeBlock target(int column) {
        return java.attribute(type, CodeBlock.of(FieldCode.TUPLE), attributes.get(column));
    }

    private static ParameterSpec parameter(Class<?> type, String name) {
        return ParameterSpec.builder(type, name).build();
    }

    private static String shortened(String type) {
        return type.length() <= LONGEST_TYPE_IN_MESSAGES ? type : type.substring(0, LONGEST_TYPE_IN_MESSAGES) + "...";
    }
}
