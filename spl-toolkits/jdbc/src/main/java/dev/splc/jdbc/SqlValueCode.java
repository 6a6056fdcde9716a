package dev.splc.jdbc;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import java.sql.Types;

/** Java that moves one value between SPL and SQL, through {@link Parameters} and {@link Column}. */
final class SqlValueCode {
    private final JavaCode java;

    SqlValueCode(JavaCode java) {
        this.java = java;
    }

    /** Statements that bind the value to the next marker of {@code parameters}. */
    CodeBlock bind(Type type, CodeBlock value) {
        if (type instanceof Type.OptionalType optional) {
            return CodeBlock.builder()
                    .beginControlFlow("if ($L == null)", value)
                    .addStatement("parameters.nothing($T.$L)", Types.class, sqlType(optional.value()))
                    .nextControlFlow("else")
                    .add(bind(optional.value(), value))
                    .endControlFlow()
                    .build();
        }
        return switch (sqlType(type)) {
            case "BOOLEAN" -> CodeBlock.of("parameters.bool($L);\n", value);
            case "INTEGER" -> CodeBlock.of("parameters.int32($L);\n", value);
            case "NUMERIC" -> CodeBlock.of("parameters.number($L);\n", asText(type, value));
            case "VARCHAR" ->
                type == Primitive.USTRING
                        ? CodeBlock.of("parameters.ustring($L);\n", value)
                        : CodeBlock.of("parameters.rstring($L);\n", type.isString() ? value : asText(type, value));
            default -> CodeBlock.of("parameters.$L($L);\n", type, value);
        };
    }

    /** The value of {@code column}, which is not NULL. */
    CodeBlock read(Type type) {
        if (type instanceof Type.OptionalType optional) {
            return read(optional.value());
        } else if (type instanceof Type.BoundedString bounded) {
            return CodeBlock.of("column.rstring($L)", bounded.bound());
        }
        return type instanceof Primitive primitive ? readPrimitive(primitive) : parsed(type);
    }

    private CodeBlock readPrimitive(Primitive type) {
        long half = 1L << (type.bits() - 1);
        return switch (type) {
            case BOOLEAN -> CodeBlock.of("column.bool()");
            case INT8, INT16, INT32 -> CodeBlock.of("(int) column.integer($L, $L, $S)", -half, half - 1, type);
            case UINT8, UINT16, UINT32 -> CodeBlock.of("(int) column.integer(0, $LL, $S)", 2 * half - 1, type);
            case INT64 -> CodeBlock.of("column.integer($1T.MIN_VALUE, $1T.MAX_VALUE, $2S)", Long.class, type);
            case UINT64, FLOAT32, FLOAT64, RSTRING, USTRING, TIMESTAMP, BLOB -> CodeBlock.of("column.$L()", type);
            default -> parsed(type);
        };
    }

    private CodeBlock parsed(Type type) {
        return CodeBlock.of("column.parsed($L)", java.descriptor(type));
    }

    private CodeBlock asText(Type type, CodeBlock value) {
        return CodeBlock.of("$L.toRString($L)", java.descriptor(type), value);
    }

    /** The name in {@link Types}. */
    private static String sqlType(Type type) {
        if (!(type instanceof Primitive primitive)) {
            return "VARCHAR";
        }
        return switch (primitive) {
            case BOOLEAN -> "BOOLEAN";
            case INT8, INT16, INT32, UINT8, UINT16 -> "INTEGER";
            case INT64, UINT32, UINT64 -> "BIGINT";
            case FLOAT32 -> "REAL";
            case FLOAT64 -> "DOUBLE";
            case INT128, UINT128, FLOAT128, DECIMAL32, DECIMAL64, DECIMAL128 -> "NUMERIC";
            case TIMESTAMP -> "TIMESTAMP";
            case BLOB -> "VARBINARY";
            default -> "VARCHAR";
        };
    }
}
