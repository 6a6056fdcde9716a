package dev.splc.stdlib.format;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.LineFormat;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.io.AdapterHost;
import dev.splc.stdlib.format.read.Column;
import dev.splc.stdlib.format.read.Quoting;
import dev.splc.stdlib.format.write.BinaryRecordWriter;
import dev.splc.stdlib.format.write.TextRecordWriter;
import dev.splc.stdlib.format.write.WriteOptions;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Gives an operator a {@link RecordWriter} that is specialised to the type of its input port. */
public final class WriterEmitter {
    private static final CodeBlock OUT = CodeBlock.of("out");

    private final AdapterCode adapter;
    private final OperatorInstance instance;
    private final JavaCode java;
    private final TupleType type;
    private final List<Integer> attributes;
    private final DataFormat format;
    private final String writer;

    /**
     * Adds the writer's class, and a field that holds one from the time the operator opens.
     *
     * @param endsRecords whether a text record gets a line end
     */
    public WriterEmitter(AdapterCode adapter, boolean endsRecords) {
        this.adapter = adapter;
        OperatorBuilder operator = adapter.operator();

        instance = operator.instance();
        java = operator.java();
        type = instance.inputs().get(0).type();
        attributes = WriterParameters.attributesWritten(instance);
        format = DataFormat.of(instance);
        ClassName writerClass = ClassName.get("", operator.name("SpecialisedWriter"));
        operator.nestedType(writerClass(writerClass));
        writer = operator.field(writerClass, "writer");
        String options = operator.name("writeOptions");
        operator.onOpen(CodeBlock.builder()
                .add(options(options, endsRecords))
                .addStatement("$N = new $T($N, $N)", writer, writerClass, options, adapter.host())
                .build());
    }

    /** The field with the writer. */
    public String writer() {
        return writer;
    }

    /** A statement that appends the arriving tuple to the writer's buffer. */
    public CodeBlock writeTuple() {
        return CodeBlock.of("$N.write($L);\n", writer, adapter.operator().tuple());
    }

    private CodeBlock options(String options, boolean endsRecords) {
        CodeBlock.Builder code = CodeBlock.builder().addStatement("$1T $2N = new $1T()", WriteOptions.class, options);
        if (instance.has("quoting")) {
            code.addStatement("$N.quoting = $T.$L", options, Quoting.class, FormatParameters.quoting(instance))
                    .addStatement("$N.separator = (byte) $L", options, FormatParameters.separator(instance))
                    .addStatement("$N.quoteStrings = $L", options, instance.flag("quoteStrings", true));
        }
        for (String flag : List.of("hasDelayField", "writePunctuations")) {
            if (instance.flag(flag, false)) {
                code.addStatement("$N.$N = true", options, flag);
            }
        }
        if (!endsRecords) {
            code.addStatement("$N.recordEnd = $T.EMPTY", options, RString.class);
        } else if (instance.has("eolMarker")) {
            code.addStatement("$N.recordEnd = $L", options, adapter.valueOr("eolMarker", ""));
        }
        if (!FormatParameters.compression(instance).isEmpty()) {
            code.addStatement("$N.compression = $L", options, AdapterCode.compression(instance));
        }
        return code.add(adapter.configure(options, "encoding")).build();
    }

    private TypeSpec writerClass(ClassName name) {
        Class<?> base = format.isText() ? TextRecordWriter.class : BinaryRecordWriter.class;
        TypeSpec.Builder owner = TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.FINAL)
                .superclass(ParameterizedTypeName.get(ClassName.get(base), java.typeName(type)))
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(WriteOptions.class, "options")
                        .addParameter(AdapterHost.class, "host")
                        .addStatement("super(options, host)")
                        .build());
        Optional<LineFormat> added = LineFormats.of(instance);
        if (added.isPresent()) {
            TypeName encoder = ParameterizedTypeName.get(
                    ClassName.get(BiConsumer.class), java.typeName(type), ClassName.get(TextWriter.class));
            owner.addField(FieldSpec.builder(encoder, "encoder", Modifier.PRIVATE, Modifier.FINAL)
                    .initializer(added.get().newEncoder(adapter.operator(), attributes))
                    .build());
        } else {
            owner.addModifiers(Modifier.STATIC);
        }
        MethodChunks.override(
                owner,
                "format",
                List.of(
                        ParameterSpec.builder(java.typeName(type), "tuple").build(),
                        ParameterSpec.builder(format.isText() ? TextWriter.class : BinaryWriter.class, "out")
                                .build()),
                added.isPresent()
                        ? List.of(CodeBlock.of("encoder.accept(tuple, out);\n"))
                        : IntStream.range(0, attributes.size())
                                .mapToObj(this::column)
                                .toList());
        return owner.build();
    }

    private CodeBlock column(int column) {
        TupleType.Attribute attribute = type.attribute(attributes.get(column));
        CodeBlock value = java.attribute(type, CodeBlock.of("tuple"), attributes.get(column));
        CodeBlock.Builder code = CodeBlock.builder();
        switch (format) {
            case CSV -> {
                if (column > 0) {
                    code.addStatement("out.writeByte($L)", FormatParameters.separator(instance));
                }
                code.add(csvField(column, attribute.type(), value));
            }
            case TXT -> {
                code.addStatement("out.writeRaw($S)", (column == 0 ? "{" : ",") + attribute.name() + "=")
                        .addStatement("$L", java.writeText(attribute.type(), value, OUT));
                if (column == attributes.size() - 1) {
                    code.addStatement("out.writeByte('}')");
                }
            }
            case ADDED -> throw new IllegalStateException("an added format writes whole records");
            case BIN -> code.addStatement("$L", java.encode(attribute.type(), value, OUT));
            case LINE -> code.addStatement("out.writeRaw($L)", value);
            case BLOCK -> code.addStatement("$L.writeTo(out)", value);
        }
        return code.build();
    }

    private CodeBlock csvField(int column, Type field, CodeBlock value) {
        if (FormatParameters.quoting(instance) == Quoting.SPL) {
            return field.isString() && !instance.flag("quoteStrings", true)
                    ? CodeBlock.of("out.writeRaw($L);\n", value)
                    : CodeBlock.of("$L;\n", java.writeText(field, value, OUT));
        }
        Column.Shape shape = FieldCode.shapeOf(field);
        if (shape != Column.Shape.STRING && shape != Column.Shape.XML) {
            return CodeBlock.of(
                    "int start$1L = out.size();\n$2L;\nprotectCell(start$1L);\n",
                    column,
                    java.writeText(field, value, OUT));
        }
        if (field instanceof Type.OptionalType optional) {
            return CodeBlock.builder()
                    .beginControlFlow("if ($L == null)", value)
                    .addStatement("out.writeAscii($S)", "null")
                    .nextControlFlow("else")
                    .add(csvField(column, optional.value(), value))
                    .endControlFlow()
                    .build();
        }
        return CodeBlock.of(
                "writeCell($L);\n", field == Primitive.RSTRING ? value : java.cast(field, Primitive.RSTRING, value));
    }
}
