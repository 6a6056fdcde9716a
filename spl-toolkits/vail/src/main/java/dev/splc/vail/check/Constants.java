package dev.splc.vail.check;

import dev.splc.vail.ast.Expression;
import dev.splc.vail.ast.VailCode;
import dev.splc.vail.value.Arithmetic;
import dev.splc.vail.value.VailError;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Evaluates literals, and arithmetic on them, at compile time. */
final class Constants {
    private Constants() {}

    /** Hands over the value, or reports that there is none. */
    static void evaluate(Expression expression, String what, Problems problems, Consumer<@Nullable Object> use) {
        Object value;
        try {
            value = valueOf(expression);
        } catch (VailError e) {
            problems.report(VailCode.NOT_CONSTANT, expression.span(), what + " must be a constant", e.getMessage());
            return;
        }
        use.accept(value);
    }

    private static @Nullable Object valueOf(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return literal.value();
        } else if (expression instanceof Expression.Sign sign) {
            Object operand = valueOf(sign.operand());
            return sign.negative() ? Arithmetic.negate(operand) : Arithmetic.plus(operand);
        } else if (expression instanceof Expression.ArrayOf array) {
            List<@Nullable Object> elements = new ArrayList<>();
            array.elements().forEach(element -> elements.add(valueOf(element)));
            return elements;
        } else if (expression instanceof Expression.ObjectOf object) {
            Map<String, @Nullable Object> properties = new LinkedHashMap<>();
            object.properties().forEach(each -> properties.put(each.name().text(), valueOf(each.value())));
            return properties;
        } else if (expression instanceof Expression.Binary binary) {
            Object left = valueOf(binary.left());
            Object right = valueOf(binary.right());
            return switch (binary.operator()) {
                case ADD -> Arithmetic.add(left, right);
                case SUBTRACT -> Arithmetic.subtract(left, right);
                case MULTIPLY -> Arithmetic.multiply(left, right);
                case DIVIDE -> Arithmetic.divide(left, right);
                default -> throw notConstant();
            };
        }
        throw notConstant();
    }

    private static VailError notConstant() {
        return new VailError(VailError.OPERAND, "use literals, with `+`, `-`, `*` and `/`");
    }
}
