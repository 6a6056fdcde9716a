package dev.splc.stdlib.utility.deduplicate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.stdlib.utility.common.Amounts;
import dev.splc.stdlib.utility.common.UtilityCode;

/**
 * The code for how far a DeDuplicate has come: in time, in tuples, or in an attribute.
 *
 * @param current a field with the position of the arriving tuple
 * @param advance the statements that set it
 * @param limit a field of the same type
 */
record Position(Type type, CodeBlock current, CodeBlock advance, CodeBlock limit) {
    static Position of(OperatorBuilder operator) {
        if (operator.instance().has("count")) {
            CodeBlock count = CodeBlock.of("$N", operator.stateField(Primitive.UINT64, "tupleNumber"));
            return new Position(
                    Primitive.UINT64, count, CodeBlock.of("$L++;\n", count), UtilityCode.value(operator, "count"));
        }
        return operator.instance()
                .value("deltaAttribute")
                .map(attribute -> ofAttribute(operator, attribute))
                .orElseGet(() -> ofTime(operator));
    }

    private static Position ofTime(OperatorBuilder operator) {
        CodeBlock now = CodeBlock.of("$N", operator.field(TypeName.LONG, "now"));
        CodeBlock limit = CodeBlock.of("$N", operator.field(TypeName.LONG, "timeOutNanos"));
        CodeBlock seconds = UtilityCode.valueOr(operator, "timeOut", DeDuplicate.DEFAULT_TIME_OUT);
        operator.onOpen(CodeBlock.of("$L = $T.nanos($S, $L);\n", limit, Amounts.class, "timeOut", seconds));
        return new Position(
                Primitive.INT64, now, CodeBlock.of("$L = $L.clock().nanoTime();\n", now, operator.context()), limit);
    }

    private static Position ofAttribute(OperatorBuilder operator, Expr attribute) {
        JavaCode java = operator.java();
        Type type = attribute.type();
        CodeBlock limit = UtilityCode.value(operator, "delta");
        operator.onOpen(CodeBlock.builder()
                .add(operator.locate(operator.instance().spanOf("delta")))
                .add(UtilityCode.when(
                        CodeBlock.of(
                                "!$L",
                                java.binary(BinaryOperator.GREATER_OR_EQUAL, type, limit, java.defaultValue(type))),
                        CodeBlock.of(
                                "throw $T.outOfRange($S, $L, $S);\n",
                                Amounts.class,
                                "delta",
                                java.cast(type, Primitive.RSTRING, limit),
                                "zero or more")))
                .build());
        CodeBlock current = CodeBlock.of("$N", operator.field(java.typeName(type), "position"));
        CodeBlock.Builder advance = CodeBlock.builder()
                .add(operator.locate(attribute.span()))
                .add("$L = $L;\n", current, operator.keep(attribute, operator.arriving(0)));
        if (type.isNumeric() && !type.isIntegral()) {
            advance.add(UtilityCode.when(
                    CodeBlock.of("!$L", java.binary(BinaryOperator.EQUAL, type, current, current)),
                    CodeBlock.of(
                            "throw $T.outOfRange($S, $S, $S);\n", Amounts.class, "deltaAttribute", "NaN", "a number")));
        }
        return new Position(type, current, advance.build(), limit);
    }

    /** Whether the current position is above a stored one by more than the limit. */
    CodeBlock exceeds(JavaCode java, CodeBlock stored) {
        Type number = type instanceof Type.EnumType ? Primitive.INT32 : type;
        CodeBlock difference = java.binary(BinaryOperator.SUBTRACT, number, current, stored);
        CodeBlock beyond = java.binary(BinaryOperator.GREATER, number, difference, limit);
        if (type instanceof Primitive primitive && primitive.family() == Primitive.Family.SIGNED) {
            // A difference that wraps around is beyond every limit.
            beyond = CodeBlock.of(
                    "($L || $L)", beyond, java.binary(BinaryOperator.LESS, type, difference, java.defaultValue(type)));
        }
        return CodeBlock.of("$L && $L", java.binary(BinaryOperator.GREATER, number, current, stored), beyond);
    }
}
