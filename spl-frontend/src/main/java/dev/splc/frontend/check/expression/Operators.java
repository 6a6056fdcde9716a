package dev.splc.frontend.check.expression;

import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.UnaryOperator;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Compilation;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.value.ValueType;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks the unary, binary and conditional operators. */
final class Operators {
    private final ExpressionChecker checker;
    private final Conversions conversions;

    Operators(ExpressionChecker checker) {
        this.checker = checker;
        this.conversions = checker.conversions();
    }

    Expr unary(Expression.Unary syntax) {
        UnaryOperator operator = syntax.operator();
        if (operator == UnaryOperator.NEGATE
                && syntax.operand() instanceof Expression.NumberLiteral literal
                && !literal.hexadecimal()
                && literal.typeName().startsWith("int")) {
            return new Literals(checker).number(literal, true, syntax.span());
        }
        Optional<Expression> regrouped = new FalseCasts(checker.scope()).regroup(syntax);
        if (regrouped.isPresent()) {
            return checker.operand(regrouped.get(), null);
        }
        Expr operand = checker.operand(syntax.operand(), null);
        Type type = operand.type();
        boolean applies =
                switch (operator) {
                    case NOT -> type == Primitive.BOOLEAN;
                    case NEGATE -> type.isNumeric();
                    case COMPLEMENT -> type.isIntegral();
                };
        if (!applies) {
            throw checker.reporter()
                    .reject(
                            CheckCode.INVALID_OPERANDS,
                            syntax.span(),
                            "`" + operator.symbol() + "` does not apply to `" + type + "`");
        }
        Expr result = Constants.fold(new Expr.Unary(operator, operand, syntax.span()));
        String digits = conversions.unsuffixed().get(operand);
        if (digits != null && operator == UnaryOperator.NEGATE && !digits.startsWith("-")) {
            conversions.unsuffixed().put(result, "-" + digits);
        }
        return result;
    }

    Expr conditional(Expression.Conditional syntax, @Nullable Type hint) {
        Optional<Expr> test =
                Rejected.attempt(() -> checker.operandOf(syntax.condition(), Primitive.BOOLEAN, "a condition"));
        List<Expr> written = checker.pair(syntax.whenTrue(), syntax.whenFalse(), hint);
        List<Expr> both = conversions
                .balance(written.get(0), written.get(1))
                .or(() -> hint == null ? Optional.empty() : conversions.all(written, hint))
                .orElseThrow(() -> checker.reporter()
                        .reject(
                                CheckCode.TYPE_MISMATCH,
                                syntax.span(),
                                "the two results of `? :` must have one type, but they are `"
                                        + written.get(0).type() + "` and `"
                                        + written.get(1).type() + "`"));
        Expr condition = test.orElseThrow(Rejected::new);
        if (condition instanceof Expr.Constant constant && both.stream().allMatch(Exprs::isConstant)) {
            return both.get(Boolean.TRUE.equals(constant.value()) ? 0 : 1);
        }
        return new Expr.Conditional(condition, both.get(0), both.get(1), syntax.span());
    }

    Expr binary(Expression.Binary syntax) {
        Optional<Expression> regrouped = new FalseCasts(checker.scope()).regroup(syntax);
        if (regrouped.isPresent()) {
            return checker.operand(regrouped.get(), null);
        } else if (syntax.operator() == BinaryOperator.IN) {
            return membership(syntax);
        }
        List<Expr> operands = checker.pair(syntax.left(), syntax.right(), null);
        return apply(syntax.operator(), syntax.dotted(), operands.get(0), operands.get(1), syntax.span());
    }

    Expr apply(BinaryOperator operator, boolean dotted, Expr left, Expr right, Span span) {
        Optional<Expr> result = dotted
                ? pairwise(operator, left, right, span)
                : scalar(operator, left, right, span).or(() -> withScalar(operator, left, right, span));
        return result.orElseThrow(() -> checker.reporter()
                .reject(
                        CheckCode.INVALID_OPERANDS,
                        span,
                        "`" + (dotted ? "." : "") + operator.symbol() + "` does not apply to `" + left.type()
                                + "` and `" + right.type() + "`",
                        remedy(operator, dotted, left.type(), right.type())));
    }

    private Optional<Expr> scalar(BinaryOperator operator, Expr left, Expr right, Span span) {
        Optional<List<Expr>> operands;
        if (operator.isShift()) {
            operands = right.type().isIntegral()
                    ? Optional.of(List.of(left, conversions.cast(right, Primitive.INT32, right.span())))
                    : Optional.empty();
        } else if (operator == BinaryOperator.ADD && left.type() instanceof Type.BoundedString) {
            operands = conversions.all(List.of(left, right), Primitive.RSTRING);
        } else {
            operands = conversions.balance(left, right);
        }
        return operands.filter(both -> applies(operator, both.get(0).type()))
                .map(both -> folded(new Expr.Binary(
                        resultType(operator, both.get(0).type()), operator, both.get(0), both.get(1), span)));
    }

    private Expr folded(Expr.Binary binary) {
        boolean divides = binary.operator() == BinaryOperator.DIVIDE || binary.operator() == BinaryOperator.REMAINDER;
        if (divides
                && binary.type().isIntegral()
                && binary.left() instanceof Expr.Constant
                && binary.right() instanceof Expr.Constant divisor
                && isZero(divisor)) {
            throw checker.reporter().reject(CheckCode.DIVISION_BY_ZERO, binary.span(), "division by zero");
        }
        boolean failsWhenItRuns = divides
                && checker.scope().compilation().options().dialect2009()
                && binary.right() instanceof Expr.Constant divisor
                && isZero(divisor);
        return failsWhenItRuns ? binary : Constants.fold(binary);
    }

    private static boolean isZero(Expr.Constant number) {
        ValueType<Object> values = Descriptors.of(number.type());
        return values.equal(number.value(), values.defaultValue());
    }

    /** A list or map on one side, and a single value on the other. */
    private Optional<Expr> withScalar(BinaryOperator operator, Expr left, Expr right, Span span) {
        boolean leftMapped = mappedType(left.type()).isPresent();
        Expr collection = leftMapped ? left : right;
        Expr single = leftMapped ? right : left;
        return mappedType(collection.type()).flatMap(element -> {
            Optional<Expr> operand = operator.isShift() && single.type().isIntegral() && element.isIntegral()
                    ? Optional.of(single)
                    : conversions.implicit(single, element);
            return operand.filter(value -> isMappable(operator, element)).map(value -> {
                Type result = resultType(operator, leftMapped ? element : value.type());
                return new Expr.Mapped(
                        holding(collection.type(), result),
                        operator,
                        leftMapped ? left : value,
                        leftMapped,
                        leftMapped ? value : right,
                        !leftMapped,
                        span);
            });
        });
    }

    private Optional<Expr> pairwise(BinaryOperator operator, Expr left, Expr right, Span span) {
        return conversions.balance(left, right).flatMap(both -> mappedType(
                        both.get(0).type())
                .filter(element -> isMappable(operator, element))
                .map(element -> new Expr.Mapped(
                        holding(both.get(0).type(), resultType(operator, element)),
                        operator,
                        both.get(0),
                        true,
                        both.get(1),
                        true,
                        span)));
    }

    private static boolean isMappable(BinaryOperator operator, Type element) {
        return operator != BinaryOperator.AND && operator != BinaryOperator.OR && applies(operator, element);
    }

    private static Optional<Type> mappedType(Type type) {
        if (type instanceof Type.ListType list) {
            return Optional.of(list.element());
        }
        return type instanceof Type.MapType map ? Optional.of(map.value()) : Optional.empty();
    }

    private static Type holding(Type collection, Type element) {
        return collection instanceof Type.MapType map
                ? new Type.MapType(map.key(), element, map.bound())
                : new Type.ListType(element, ((Type.ListType) collection).bound());
    }

    private static boolean applies(BinaryOperator operator, Type type) {
        return switch (operator) {
            case ADD ->
                type.isNumeric() || type == Primitive.TIMESTAMP || (type.isString() && type instanceof Primitive);
            case SUBTRACT -> type.isNumeric() || type == Primitive.TIMESTAMP;
            case MULTIPLY, DIVIDE -> type.isNumeric();
            case REMAINDER, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT -> type.isIntegral();
            case BIT_AND, BIT_OR -> type.isIntegral() || type == Primitive.BOOLEAN;
            case AND, OR -> type == Primitive.BOOLEAN;
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> type.isOrdered();
            case EQUAL, NOT_EQUAL -> !(Types.withoutOptional(type) instanceof Type.XmlType);
            case IN -> false;
        };
    }

    private static Type resultType(BinaryOperator operator, Type operand) {
        return operator.isComparison() ? Primitive.BOOLEAN : operand;
    }

    private static @Nullable String remedy(BinaryOperator operator, boolean dotted, Type left, Type right) {
        if (dotted) {
            return "a dotted operator takes two lists, or two maps, of one type";
        } else if (left instanceof Type.OptionalType || right instanceof Type.OptionalType) {
            return "take the value with `!`, or give a default with `?:`";
        } else if (left.isNumeric() && right.isNumeric() && !left.equals(right)) {
            return "numbers are never converted by themselves; cast one side, with `(" + left + ")` or `(" + right
                    + ")`";
        } else if (operator == BinaryOperator.ADD && (left.isString() || right.isString())) {
            return "convert the other side with `(" + (left.isString() ? left : right) + ")`";
        } else if (left.equals(right)
                && mappedType(left)
                        .filter(element -> isMappable(operator, element))
                        .isPresent()) {
            return "to apply it element by element, write `." + operator.symbol() + "`";
        }
        return null;
    }

    private Expr membership(Expression.Binary syntax) {
        Span span = syntax.span();
        boolean waits = checker.needsHint(syntax.left());
        Optional<Expr> early = waits ? Optional.empty() : Rejected.attempt(() -> checker.operand(syntax.left(), null));
        Expr written = checker.operand(syntax.right(), null);
        if (!(written.type() instanceof Type.CollectionType collection)) {
            throw checker.reporter()
                    .reject(
                            CheckCode.INVALID_OPERANDS,
                            syntax.right().span(),
                            "`in` needs a list, a set or a map on its right, but this is `" + written.type() + "`",
                            written.type().isString() ? "to search a string, use `findFirst`" : null);
        }
        Expr value = waits ? checker.operand(syntax.left(), collection.element()) : early.orElseThrow(Rejected::new);
        Compilation compilation = checker.scope().compilation();
        boolean mayBeIndex = collection instanceof Type.ListType && value.type().isIntegral();
        if (mayBeIndex && compilation.options().dialect2009()) {
            return new Expr.HasIndex(value, written, span);
        } else if (mayBeIndex && collection.element().isIntegral()) {
            compilation.noteIntegerListTest(span);
        }
        Optional<Expr> element = conversions.implicit(value, collection.element());
        if (element.isEmpty()) {
            Type relaxed = collection instanceof Type.ListType
                    ? new Type.ListType(value.type())
                    : new Type.SetType(value.type(), Type.UNBOUNDED);
            Optional<Expr> literal = conversions.implicit(written, relaxed);
            if (literal.isPresent()) {
                return new Expr.Binary(Primitive.BOOLEAN, BinaryOperator.IN, value, literal.get(), span);
            } else if (mayBeIndex && !collection.element().isNumeric()) {
                return new Expr.HasIndex(value, written, span);
            }
        }
        Expr sought = conversions.require(value, collection.element(), "the left side of `in`");
        return new Expr.Binary(Primitive.BOOLEAN, BinaryOperator.IN, sought, written, span);
    }
}
