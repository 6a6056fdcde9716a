package dev.splc.uel.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.splc.uel.model.Term;
import dev.splc.uel.model.UelType;
import dev.splc.uel.runtime.Arithmetic;
import dev.splc.uel.runtime.EvaluationError;
import java.util.ArrayList;
import java.util.List;

/** Writes expressions. What may fail becomes a statement, so failures come from left to right; the rest stays inline. */
record TermWriter(ConstantPool constants, Surroundings surroundings) {
    Value write(Body body, Term term) {
        if (term instanceof Term.Constant constant) {
            Object value = constant.value();
            return value == null
                    ? new Value(Carriers.blank(term.type()), CodeBlock.of("true"))
                    : new Value(constants.scalar(term.type(), value), null);
        } else if (term instanceof Term.Attribute attribute) {
            return surroundings.attribute(body, attribute);
        } else if (term instanceof Term.AggregateRead read) {
            return surroundings.aggregate(body, read);
        } else if (term instanceof Term.NotNull guard) {
            Value value = write(body, guard.operand());
            body.statement("if ($L) throw $T.ofNull($S)", value.nullTest(), EvaluationError.class, guard.text());
            return new Value(value.code(), null);
        } else if (term instanceof Term.Convert convert) {
            return CastWriter.convert(
                    body, write(body, convert.operand()), convert.operand().type(), convert.type());
        } else if (term instanceof Term.Unary unary) {
            return wrapped(unary.type(), CodeBlock.of("($L$L)", unary.operator(), code(body, unary.operand())));
        } else if (term instanceof Term.Binary binary) {
            return binary(body, binary);
        } else if (term instanceof Term.Equal equal) {
            return equal(body, equal);
        } else if (term instanceof Term.Conditional choice) {
            return conditional(body, choice);
        } else if (term instanceof Term.Call call) {
            return call(body, call);
        }
        return onLists(body, term);
    }

    /** For a term that is never null. */
    CodeBlock code(Body body, Term term) {
        return write(body, term).code();
    }

    private Value onLists(Body body, Term term) {
        if (term instanceof Term.ListOf list) {
            return list(body, list, false);
        } else if (term instanceof Term.Contains contains) {
            Value item = write(body, contains.item());
            CodeBlock list = (contains.list() instanceof Term.ListOf literal
                            ? list(body, literal, true)
                            : write(body, contains.list()))
                    .code();
            return item.isNull() == null
                    ? Value.of("$L.contains($L)", list, item.code())
                    : Value.of("($1L ? $2L.containsNull() : $2L.contains($3L))", item.isNull(), list, item.code());
        } else if (term instanceof Term.Index index) {
            CodeBlock list = code(body, index.list());
            CodeBlock position = body.local(
                    TypeName.INT, "position", CodeBlock.of("$L.position($L)", list, code(body, index.index())));
            return Carriers.item(index.type(), list, position);
        }
        Term.Slice slice = (Term.Slice) term;
        return body.computed(
                slice.type(),
                CodeBlock.of(
                        "$L.slice($L, $L)",
                        code(body, slice.list()),
                        code(body, slice.from()),
                        code(body, slice.to())));
    }

    private Value list(Body body, Term.ListOf literal, boolean isOnlySearched) {
        return constants
                .list(literal, isOnlySearched)
                .map(field -> new Value(field, null))
                .orElseGet(() -> {
                    Value list = body.computed(
                            literal.type(),
                            Carriers.newList(
                                    literal.type(),
                                    CodeBlock.of("$L", literal.items().size())));
                    literal.items().forEach(item -> body.addItem(list.code(), write(body, item)));
                    return list;
                });
    }

    private Value binary(Body body, Term.Binary binary) {
        String operator = binary.operator();
        CodeBlock left = code(body, binary.left());
        if (operator.equals("&&") || operator.equals("||")) {
            return lazy(body, left, operator, binary.right());
        }
        CodeBlock right = code(body, binary.right());
        UelType operands = binary.left().type();
        if (!operands.isNumber()) {
            return operator.equals("+")
                    ? body.computed(operands, CodeBlock.of("$L.concat($L)", left, right))
                    : Value.of("($L.compareTo($L) $L 0)", left, right, operator);
        } else if (operator.equals("/") || operator.equals("%")) {
            CodeBlock call = CodeBlock.of(
                    "$T.$L($L, $L)", Arithmetic.class, operator.equals("/") ? "divide" : "modulo", left, right);
            return wrapped(operands, body.computed(operands, call).code());
        }
        return wrapped(binary.type(), CodeBlock.of("($L $L $L)", left, operator, right));
    }

    private static Value wrapped(UelType type, CodeBlock result) {
        return type.kind() == UelType.Kind.INT16 ? Value.of("((short) $L)", result) : new Value(result, null);
    }

    private Value lazy(Body body, CodeBlock left, String operator, Term rightTerm) {
        Body rest = body.inner();
        CodeBlock right = code(rest, rightTerm);
        if (rest.isEmpty()) {
            return Value.of("($L $L $L)", left, operator, right);
        }
        Value result = body.computed(UelType.BOOL, left);
        body.begin(operator.equals("&&") ? "if ($L)" : "if (!$L)", result.code())
                .add(rest.build())
                .assign(result, new Value(right, null))
                .end();
        return result;
    }

    private Value equal(Body body, Term.Equal equal) {
        Value left = write(body, equal.left());
        Value right = write(body, equal.right());
        if (equal.right().nullness() == Term.Nullness.ALWAYS) {
            return new Value(left.nullTest(), null);
        }
        UelType type = equal.left().type();
        String format =
                type.isList() ? "$L.sameItems($L)" : type.equals(UelType.STRING) ? "$L.equals($L)" : "($L == $L)";
        CodeBlock same = CodeBlock.of(format, left.code(), right.code());
        if (left.isNull() == null && right.isNull() == null) {
            return new Value(same, null);
        }
        return Value.of("($1L || $2L ? $1L == $2L : $3L)", left.nullTest(), right.nullTest(), same);
    }

    private Value conditional(Body body, Term.Conditional choice) {
        CodeBlock condition = code(body, choice.condition());
        Value result = choice.nullness() == Term.Nullness.NEVER
                ? body.computed(choice.type(), Carriers.blank(choice.type()))
                : body.nullVariable(choice.type());
        body.begin("if ($L)", condition).assign(result, write(body, choice.whenTrue()));
        body.next("else").assign(result, write(body, choice.whenFalse())).end();
        return result;
    }

    private Value call(Body body, Term.Call call) {
        List<CodeBlock> arguments = new ArrayList<>();
        if (call.method().getParameterCount() > call.arguments().size()) {
            arguments.add(surroundings.now());
        }
        call.arguments().forEach(argument -> arguments.add(code(body, argument)));
        return body.computed(
                call.type(),
                CodeBlock.of(
                        "$T.$L($L)",
                        call.method().getDeclaringClass(),
                        call.method().getName(),
                        CodeBlock.join(arguments, ", ")));
    }
}
