package dev.splc.eventscript.parse;

import dev.splc.eventscript.ast.Expression;
import dev.splc.eventscript.ast.Name;
import dev.splc.eventscript.ast.TypeSyntax;
import dev.splc.eventscript.grammar.EventScriptParser;
import dev.splc.eventscript.grammar.EventScriptParser.AllocationContext;
import dev.splc.eventscript.grammar.EventScriptParser.ArrayContext;
import dev.splc.eventscript.grammar.EventScriptParser.BaseTypeContext;
import dev.splc.eventscript.grammar.EventScriptParser.BinaryContext;
import dev.splc.eventscript.grammar.EventScriptParser.CallContext;
import dev.splc.eventscript.grammar.EventScriptParser.CallValueContext;
import dev.splc.eventscript.grammar.EventScriptParser.CastContext;
import dev.splc.eventscript.grammar.EventScriptParser.ExpressionContext;
import dev.splc.eventscript.grammar.EventScriptParser.FieldContext;
import dev.splc.eventscript.grammar.EventScriptParser.KeyPartContext;
import dev.splc.eventscript.grammar.EventScriptParser.LiteralContext;
import dev.splc.eventscript.grammar.EventScriptParser.NameContext;
import dev.splc.eventscript.grammar.EventScriptParser.OperationContext;
import dev.splc.eventscript.grammar.EventScriptParser.ParenthesizedContext;
import dev.splc.eventscript.grammar.EventScriptParser.PlaceContext;
import dev.splc.eventscript.grammar.EventScriptParser.PrimaryContext;
import dev.splc.eventscript.grammar.EventScriptParser.SelectionContext;
import dev.splc.eventscript.grammar.EventScriptParser.SelectorContext;
import dev.splc.eventscript.grammar.EventScriptParser.StructureContext;
import dev.splc.eventscript.grammar.EventScriptParser.SuffixContext;
import dev.splc.eventscript.grammar.EventScriptParser.TypeContext;
import dev.splc.eventscript.grammar.EventScriptParser.TypedArrayContext;
import dev.splc.eventscript.grammar.EventScriptParser.UnaryContext;
import dev.splc.frontend.parse.GuestParser;
import dev.splc.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Builds expressions and types from the parse tree. */
final class ExpressionBuilder {
    final Literals literals;
    private final GuestParser source;

    ExpressionBuilder(GuestParser source, Literals literals) {
        this.source = source;
        this.literals = literals;
    }

    Name name(NameContext name) {
        return new Name(name.getText(), source.span(name));
    }

    TypeSyntax type(TypeContext type) {
        return type(type.baseType(), type.dimension().size());
    }

    private TypeSyntax type(BaseTypeContext base, int dimensions) {
        List<TypeSyntax.Field> fields = new ArrayList<>();
        for (FieldContext field : base.field()) {
            field.name().forEach(name -> fields.add(new TypeSyntax.Field(type(field.type()), name(name))));
        }
        TypeSyntax type =
                base.name() != null ? new TypeSyntax.Named(name(base.name())) : new TypeSyntax.Structure(fields);
        for (int i = 0; i < dimensions; i++) {
            type = new TypeSyntax.Array(type);
        }
        return type;
    }

    List<Expression> expressions(List<ExpressionContext> expressions) {
        return expressions.stream().map(this::expression).toList();
    }

    Expression expression(ExpressionContext expression) {
        Expression first = operation(expression.operation());
        return expression.expression().isEmpty()
                ? first
                : new Expression.Conditional(
                        first,
                        expression(expression.expression(0)),
                        expression(expression.expression(1)),
                        source.span(expression));
    }

    Expression operation(OperationContext operation) {
        Span span = source.span(operation);
        if (operation instanceof BinaryContext binary) {
            return new Expression.Binary(
                    operation(binary.operation(0)), binary.operator.getText(), operation(binary.operation(1)), span);
        }
        if (operation instanceof UnaryContext unary) {
            OperationContext operand = unary.operation();
            // The lowest long can be written only with its sign.
            if (unary.operator.getText().equals("-")
                    && operand.getStart().equals(operand.getStop())
                    && isInteger(operand.getStart().getType())) {
                return new Expression.Literal(literals.integer(source.span(operand), true), span);
            }
            return new Expression.Unary(unary.operator.getText(), operation(operand), span);
        }
        if (operation instanceof CastContext cast) {
            return new Expression.Cast(cast.primitive().getText(), operation(cast.operation()), span);
        }
        SelectionContext selection = (SelectionContext) operation;
        Expression result = primary(selection.primary());
        for (SuffixContext suffix : selection.suffix()) {
            result = suffix.call() != null
                    ? methodCall(result, call(suffix.call()))
                    : select(result, List.of(suffix.selector()));
        }
        return result;
    }

    /** Java's spellings of a call: {@code Math.max(a, b)}, {@code s.length()} and {@code s.equals(t)}. */
    private static Expression methodCall(Expression receiver, Expression.Call call) {
        Span span = receiver.span().to(call.span());
        List<Expression> arguments = new ArrayList<>(call.arguments());
        if (call.function().text().equals("equals") && arguments.size() == 1) {
            return new Expression.Binary(receiver, "==", arguments.get(0), span);
        }
        if (!receiver.span().text().equals("Math")) {
            arguments.add(0, receiver);
        }
        return new Expression.Call(call.function(), List.copyOf(arguments), span);
    }

    Expression place(PlaceContext place) {
        return select(new Expression.Reference(place.name().getText(), source.span(place.name())), place.selector());
    }

    Expression.Call call(CallContext call) {
        return new Expression.Call(name(call.name()), expressions(call.expression()), source.span(call));
    }

    private Expression select(Expression base, List<SelectorContext> selectors) {
        Expression result = base;
        for (SelectorContext selector : selectors) {
            Span span = base.span().to(source.span(selector));
            result = selector.name() != null
                    ? new Expression.Field(result, name(selector.name()), span)
                    : new Expression.Element(result, expression(selector.expression()), span);
        }
        return result;
    }

    private Expression primary(PrimaryContext primary) {
        Span span = source.span(primary);
        if (primary instanceof LiteralContext) {
            return new Expression.Literal(literal(primary.getStart().getType(), span), span);
        }
        if (primary instanceof KeyPartContext part) {
            return new Expression.KeyPart(literals.count(source.span(part.INTEGER())), span);
        }
        if (primary instanceof AllocationContext array) {
            List<Expression> lengths = expressions(array.expression());
            return new Expression.Allocation(
                    type(array.baseType(), lengths.size() + array.dimension().size()), lengths, span);
        }
        if (primary instanceof TypedArrayContext array) {
            return new Expression.ArrayOf(
                    Optional.of(type(array.baseType(), array.dimension().size())),
                    expressions(array.expression()),
                    span);
        }
        if (primary instanceof ArrayContext array) {
            return new Expression.ArrayOf(Optional.empty(), expressions(array.expression()), span);
        }
        if (primary instanceof StructureContext structure) {
            return new Expression.StructureOf(
                    structure.fieldValue().stream()
                            .map(each -> name(each.name()))
                            .toList(),
                    structure.fieldValue().stream()
                            .map(each -> expression(each.expression()))
                            .toList(),
                    span);
        }
        if (primary instanceof CallValueContext value) {
            return call(value.call());
        }
        return primary instanceof ParenthesizedContext inner
                ? expression(inner.expression())
                : new Expression.Reference(primary.getText(), span);
    }

    private Object literal(int tokenType, Span span) {
        if (isInteger(tokenType)) {
            return literals.integer(span, false);
        }
        if (tokenType == EventScriptParser.DECIMAL) {
            return literals.decimal(span);
        }
        return tokenType == EventScriptParser.STRING ? literals.string(span) : Boolean.valueOf(span.text());
    }

    private static boolean isInteger(int tokenType) {
        return tokenType == EventScriptParser.INTEGER || tokenType == EventScriptParser.LONG;
    }
}
