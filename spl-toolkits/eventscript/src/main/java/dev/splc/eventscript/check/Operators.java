package dev.splc.eventscript.check;

import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.DataType.Basic;
import dev.splc.eventscript.model.Value;
import dev.splc.frontend.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The types of operators and casts. */
record Operators(Reporter reporter) {
    Value unary(String operator, Value operand, Span span) {
        DataType type = operand.type();
        boolean applies =
                switch (operator) {
                    case "!" -> type == Basic.BOOLEAN;
                    case "~" -> type == Basic.LONG;
                    default -> type.isNumber();
                };
        if (!applies) {
            throw reporter.mismatch(span, "`" + operator + "` does not apply to " + type);
        }
        return new Value.Unary(type, operator, operand);
    }

    Value binary(String operator, Value left, Value right, Span span) {
        return special(operator, left, right, span)
                .or(() -> left.type().join(right.type()).flatMap(common -> resultOf(operator, common)
                        .map(result -> new Value.Binary(
                                result, operator, Values.converted(left, common), Values.converted(right, common)))))
                .orElseThrow(() -> reporter.mismatch(
                        span, "`" + operator + "` does not apply to " + left.type() + " and " + right.type()));
    }

    Value cast(Basic type, Value operand, Span span) {
        return tryCast(type, operand, span)
                .orElseThrow(() -> reporter.mismatch(span, "there is no cast from " + operand.type() + " to " + type));
    }

    private static Optional<Value> tryCast(Basic type, Value operand, Span span) {
        if (type.accepts(operand.type())) {
            return Optional.of(Values.converted(operand, type));
        }
        String method =
                switch (type) {
                    case LONG -> "toLong";
                    case DOUBLE -> "toDouble";
                    case TIME -> "toTime";
                    default -> "toText";
                };
        return Methods.OPERATIONS.call(method, List.of(operand), span);
    }

    /** Concatenation, arithmetic on times, and the division that can fail. */
    private static Optional<Value> special(String operator, Value left, Value right, Span span) {
        if (operator.equals("+") && (left.type() == Basic.STRING || right.type() == Basic.STRING)) {
            List<Value> texts = Stream.of(left, right)
                    .flatMap(each -> tryCast(Basic.STRING, each, span).stream())
                    .toList();
            return Methods.BUILT_INS.call("concat", texts, span);
        }
        String method =
                switch (operator) {
                    case "+" -> "add";
                    case "-" -> "subtract";
                    case "/" -> "divide";
                    case "%" -> "remainder";
                    default -> "";
                };
        return Methods.OPERATIONS.call(method, List.of(left, right), span);
    }

    private static Optional<DataType> resultOf(String operator, DataType operands) {
        return switch (operator) {
            case "==", "!=" -> when(!operands.holdsObject(), Basic.BOOLEAN);
            case "<", "<=", ">", ">=" ->
                when(operands.isNumber() || operands == Basic.STRING || operands == Basic.TIME, Basic.BOOLEAN);
            case "&&", "||" -> when(operands == Basic.BOOLEAN, operands);
            case "&", "|", "^" -> when(operands == Basic.BOOLEAN || operands == Basic.LONG, operands);
            case "<<", ">>", ">>>" -> when(operands == Basic.LONG, operands);
            default -> when(operands.isNumber(), operands);
        };
    }

    private static Optional<DataType> when(boolean applies, DataType result) {
        return applies ? Optional.of(result) : Optional.empty();
    }
}
