package dev.splc.eventscript.check;

import dev.splc.eventscript.ast.Expression;
import dev.splc.eventscript.ast.Name;
import dev.splc.eventscript.diagnostic.EventScriptCode;
import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.DataType.Basic;
import dev.splc.eventscript.model.ExternalFunction;
import dev.splc.eventscript.model.Value;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks expressions. */
final class Values {
    private final Declarations declarations;
    private final Scope scope;
    private final Reporter reporter;
    private final Operators operators;

    Values(Declarations declarations, Scope scope, Reporter reporter) {
        this.declarations = declarations;
        this.scope = scope;
        this.reporter = reporter;
        operators = new Operators(reporter);
    }

    static String listed(List<DataType> types) {
        return types.stream().map(DataType::toString).collect(Collectors.joining(", ", "(", ")"));
    }

    /** The value as the type, which must accept it. */
    static Value converted(Value value, DataType type) {
        return value.type().equals(type) ? value : new Value.Converted(type, value);
    }

    Value condition(Expression expression) {
        return as(expression, Basic.BOOLEAN, "a condition");
    }

    /** Checks the expression for a use, named as in "a condition", that needs the type. */
    Value as(Expression expression, DataType type, String use) {
        return require(checkFor(expression, type), type, use, expression.span());
    }

    /** As {@link #check}, but an empty array, also in a field, takes its type from the wanted one. */
    Value checkFor(Expression expression, DataType wanted) {
        boolean isEmptyBraces = expression instanceof Expression.StructureOf braces
                && braces.names().isEmpty();
        if (wanted instanceof DataType.Array array && (isEmptyBraces || isEmptyArray(expression))) {
            return new Value.ArrayOf(array, List.of());
        }
        return expression instanceof Expression.StructureOf structure && wanted instanceof DataType.Structure fields
                ? structure(structure, fields)
                : check(expression);
    }

    static boolean isEmptyArray(Expression expression) {
        return expression instanceof Expression.ArrayOf array
                && array.type().isEmpty()
                && array.elements().isEmpty();
    }

    Value require(Value value, DataType type, String use, Span span) {
        if (!type.accepts(value.type())) {
            boolean needsCast = type == Basic.LONG && value.type() == Basic.DOUBLE;
            throw reporter.reject(EventScriptCode.TYPE_MISMATCH
                    .at(span, use + " must be " + type + ", but this is " + value.type())
                    .withHint(needsCast ? "`(long)` cuts off the fraction" : null));
        }
        return converted(value, type);
    }

    Value check(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            Object value = literal.value();
            Basic type = value instanceof Long
                    ? Basic.LONG
                    : value instanceof Double ? Basic.DOUBLE : value instanceof String ? Basic.STRING : Basic.BOOLEAN;
            return new Value.Literal(type, value);
        }
        if (expression instanceof Expression.Reference reference) {
            return scope.reference(reference);
        }
        if (expression instanceof Expression.KeyPart part) {
            return scope.keyPart(part);
        }
        if (expression instanceof Expression.Field field) {
            return field(field);
        }
        if (expression instanceof Expression.Element element) {
            Value array = check(element.array());
            DataType type = arrayType(array, element.array().span()).element();
            return new Value.Element(type, array, as(element.index(), Basic.LONG, "an index"), element.span());
        }
        if (expression instanceof Expression.Unary unary) {
            return operators.unary(unary.operator(), check(unary.operand()), unary.span());
        }
        if (expression instanceof Expression.Binary binary) {
            List<Value> sides = Rejected.each(List.of(binary.left(), binary.right()), this::check);
            return operators.binary(binary.operator(), sides.get(0), sides.get(1), binary.span());
        }
        if (expression instanceof Expression.Cast cast) {
            return operators.cast(Basic.named(cast.type()).orElseThrow(), check(cast.operand()), cast.span());
        }
        if (expression instanceof Expression.Conditional choice) {
            Value condition = condition(choice.condition());
            List<Value> branches = alike(List.of(choice.whenTrue(), choice.whenFalse()));
            return new Value.Conditional(branches.get(0).type(), condition, branches.get(0), branches.get(1));
        }
        if (expression instanceof Expression.Call call) {
            return call(call);
        }
        if (expression instanceof Expression.Allocation allocation) {
            return new Value.NewArray(
                    (DataType.Array) declarations.types.resolve(allocation.type(), reporter),
                    Rejected.each(allocation.lengths(), each -> as(each, Basic.LONG, "a length")),
                    allocation.span());
        }
        return expression instanceof Expression.ArrayOf array
                ? array(array)
                : structure((Expression.StructureOf) expression, DataType.Structure.EMPTY);
    }

    DataType.Array arrayType(Value value, Span span) {
        if (value.type() instanceof DataType.Array array) {
            return array;
        }
        throw reporter.mismatch(span, "this must be an array, but is " + value.type());
    }

    private Value field(Expression.Field field) {
        Value owner = check(field.structure());
        Name name = field.name();
        if (owner.type() instanceof DataType.Array && name.text().equals("length")) {
            return new Value.Length(owner);
        }
        if (!(owner.type() instanceof DataType.Structure structure)) {
            throw reporter.mismatch(
                    field.structure().span(), "only a structure has fields, but this is " + owner.type());
        }
        DataType type =
                structure.typeOf(name.text()).orElseThrow(() -> reporter.unknown("field", name, structure.names()));
        return new Value.Field(type, owner, structure.names().indexOf(name.text()));
    }

    private Value array(Expression.ArrayOf array) {
        if (isEmptyArray(array)) {
            throw reporter.mismatch(array.span(), "nothing tells the type of this array; write it as in `new long[0]`");
        }
        if (array.type().isEmpty()) {
            List<Value> elements = alike(array.elements());
            return new Value.ArrayOf(new DataType.Array(elements.get(0).type()), elements);
        }
        DataType.Array type =
                (DataType.Array) declarations.types.resolve(array.type().get(), reporter);
        return new Value.ArrayOf(type, Rejected.each(array.elements(), each -> as(each, type.element(), "an element")));
    }

    private Value structure(Expression.StructureOf structure, DataType.Structure wanted) {
        Map<String, Span> names = new HashMap<>();
        structure.names().forEach(name -> reporter.requireNew("a field", name, names));
        List<Value> values = Rejected.each(
                IntStream.range(0, structure.names().size()).boxed().toList(), i -> {
                    Expression value = structure.values().get(i);
                    return wanted.typeOf(structure.names().get(i).text())
                            .map(type -> checkFor(value, type))
                            .orElseGet(() -> check(value));
                });
        List<DataType.Field> fields = IntStream.range(0, values.size())
                .mapToObj(i -> new DataType.Field(
                        structure.names().get(i).text(), values.get(i).type()))
                .toList();
        return new Value.StructureOf(new DataType.Structure(fields), values);
    }

    /** The values, converted to one type. */
    private List<Value> alike(List<Expression> expressions) {
        List<Value> values = Rejected.each(expressions, this::check);
        DataType common = values.get(0).type();
        for (int i = 1; i < values.size(); i++) {
            Optional<DataType> joined = common.join(values.get(i).type());
            if (joined.isEmpty()) {
                throw reporter.mismatch(
                        expressions.get(i).span(),
                        "this is " + values.get(i).type() + ", but the value before it is " + common);
            }
            common = joined.get();
        }
        DataType type = common;
        return values.stream().map(each -> converted(each, type)).toList();
    }

    private Value call(Expression.Call call) {
        String name = call.function().text();
        ExternalFunction function = declarations.functions.get(name);
        if (function == null && !Methods.BUILT_INS.names().contains(name)) {
            Set<String> known = new TreeSet<>(Methods.BUILT_INS.names());
            known.addAll(declarations.functions.keySet());
            throw reporter.unknown("function", call.function(), known);
        }
        List<Value> arguments = Rejected.each(call.arguments(), this::check);
        if (function != null) {
            return Methods.fit(arguments, function.parameters())
                    .map(fitted -> new Value.ExternalCall(function, fitted, call.span()))
                    .orElseThrow(() -> wrongArguments(call, arguments, listed(function.parameters())));
        }
        boolean isLength = name.equals("length");
        if (isLength && arguments.size() == 1 && arguments.get(0).type() instanceof DataType.Array) {
            return new Value.Length(arguments.get(0));
        }
        return Methods.BUILT_INS
                .call(name, arguments, call.span())
                .orElseThrow(() -> wrongArguments(
                        call, arguments, Methods.BUILT_INS.signatures(name) + (isLength ? " or an array" : "")));
    }

    private Rejected wrongArguments(Expression.Call call, List<Value> arguments, String wanted) {
        String given = listed(arguments.stream().map(Value::type).toList());
        return reporter.mismatch(
                call.span(), "`" + call.function().text() + "` takes " + wanted + ", but is given " + given);
    }
}
