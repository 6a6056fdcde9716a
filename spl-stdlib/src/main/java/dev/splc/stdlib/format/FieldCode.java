package dev.splc.stdlib.format;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.LongType;
import dev.splc.stdlib.format.read.Column;
import java.util.Optional;

/** Statements that give one attribute its value from a field of a text record. */
final class FieldCode {
    static final String TUPLE = "tuple";
    static final String RECORD = "record";
    static final String QUICK = "quick";

    private final JavaCode java;

    FieldCode(JavaCode java) {
        this.java = java;
    }

    static Column.Shape shapeOf(Type type) {
        if (type instanceof Type.OptionalType optional) {
            return shapeOf(optional.value());
        }
        if (type.isString()) {
            return Column.Shape.STRING;
        }
        if (type instanceof Type.XmlType) {
            return Column.Shape.XML;
        }
        if (type instanceof Primitive primitive) {
            return switch (primitive.family()) {
                case FLOAT, DECIMAL -> Column.Shape.REAL;
                case COMPLEX -> Column.Shape.NESTED;
                case SIGNED, UNSIGNED -> Column.Shape.OTHER;
                case OTHER ->
                    switch (primitive) {
                        case TIMESTAMP -> Column.Shape.NESTED;
                        case BLOB -> Column.Shape.BLOB;
                        default -> Column.Shape.OTHER;
                    };
            };
        }
        return type instanceof Type.EnumType ? Column.Shape.OTHER : Column.Shape.NESTED;
    }

    /** The general path, through {@link Fields}. */
    CodeBlock general(int column, Type type, CodeBlock target, CodeBlock whenEmpty) {
        return CodeBlock.builder()
                .beginControlFlow("if ($N.select($L))", RECORD, column)
                .add(fromSelected(type, target))
                .nextControlFlow("else")
                .addStatement("$L = $L", target, whenEmpty)
                .endControlFlow()
                .build();
    }

    /** The quick path, through {@link CleanFields}. */
    CodeBlock clean(int column, boolean last, Type type, CodeBlock target) {
        return cleanValue(type, last)
                .map(value -> CodeBlock.of("$L = $L;\n", target, value))
                .orElseGet(() -> CodeBlock.builder()
                        .beginControlFlow("if ($N.select($L, $L))", QUICK, column, last)
                        .add(fromSelected(type, target))
                        .endControlFlow()
                        .build());
    }

    /** The quick path for a field that is checked as usual but not stored, if that is cheaper for the type. */
    static Optional<CodeBlock> check(boolean last, Type type) {
        if (!(type instanceof Primitive primitive)) {
            return Optional.empty();
        }
        return switch (primitive) {
            case RSTRING, USTRING -> Optional.of(CodeBlock.of("$N.checkString($L);\n", QUICK, last));
            case FLOAT32, FLOAT64 ->
                Optional.of(CodeBlock.of("$N.checkReal($L, $L);\n", QUICK, primitive == Primitive.FLOAT32, last));
            // The JIT drops the arithmetic of a result that is not used.
            case INT64, UINT64 -> Optional.of(CodeBlock.of("$N.$L($L);\n", QUICK, primitive.toString(), last));
            default -> Optional.empty();
        };
    }

    private Optional<CodeBlock> cleanValue(Type type, boolean last) {
        Type value = type instanceof Type.OptionalType optional ? optional.value() : type;
        if (value instanceof Type.BoundedString bounded && value == type) {
            return Optional.of(CodeBlock.of("$N.rstring($L, $L)", QUICK, bounded.bound(), last));
        }
        if (!(type instanceof Primitive primitive)) {
            return Optional.empty();
        }
        return switch (primitive) {
            case INT8, INT16, INT32 -> {
                long half = 1L << (primitive.bits() - 1);
                yield Optional.of(CodeBlock.of("$N.int32($L, $L, $L)", QUICK, -half, half - 1, last));
            }
            case UINT8, UINT16 ->
                Optional.of(CodeBlock.of("$N.int32(0, $L, $L)", QUICK, (1 << primitive.bits()) - 1, last));
            case UINT32, INT64, UINT64, FLOAT32, FLOAT64, RSTRING ->
                Optional.of(CodeBlock.of("$N.$L($L)", QUICK, primitive.toString(), last));
            case USTRING -> Optional.of(CodeBlock.of("$N.rstring($L).toString()", QUICK, last));
            case BOOLEAN -> Optional.of(CodeBlock.of("$N.bool($L)", QUICK, last));
            default -> Optional.empty();
        };
    }

    private CodeBlock fromSelected(Type type, CodeBlock target) {
        if (type instanceof Type.OptionalType optional) {
            return CodeBlock.builder()
                    .beginControlFlow("if ($N.isNull())", RECORD)
                    .addStatement("$L = null", target)
                    .nextControlFlow("else")
                    .add(fromSelected(optional.value(), target))
                    .endControlFlow()
                    .build();
        }
        return selectedValue(type)
                .map(value -> CodeBlock.of("$L = $L;\n", target, value))
                .orElseGet(() -> CodeBlock.builder()
                        .addStatement("$L = $L", target, java.readText(type, CodeBlock.of("$N.beginText()", RECORD)))
                        .addStatement("$N.endText()", RECORD)
                        .build());
    }

    private Optional<CodeBlock> selectedValue(Type type) {
        if (type instanceof Type.BoundedString bounded) {
            return Optional.of(
                    java.cast(Primitive.RSTRING, type, CodeBlock.of("$N.rstring($L)", RECORD, bounded.bound())));
        }
        if (type instanceof Type.XmlType) {
            return Optional.of(java.cast(Primitive.RSTRING, type, CodeBlock.of("$N.rstring()", RECORD)));
        }
        if (!(type instanceof Primitive primitive)) {
            return Optional.empty();
        }
        return switch (primitive) {
            case INT8, INT16, INT32, UINT8, UINT16, UINT32 ->
                Optional.of(CodeBlock.of("$N.integer($T.$L)", RECORD, IntType.class, primitive.name()));
            case INT64, UINT64 ->
                Optional.of(CodeBlock.of("$N.integer($T.$L)", RECORD, LongType.class, primitive.name()));
            case FLOAT32, FLOAT64, RSTRING, TIMESTAMP ->
                Optional.of(CodeBlock.of("$N.$L()", RECORD, primitive.toString()));
            case USTRING -> Optional.of(CodeBlock.of("$N.rstring().toString()", RECORD));
            case BOOLEAN -> Optional.of(CodeBlock.of("$N.bool()", RECORD));
            default -> Optional.empty();
        };
    }
}
