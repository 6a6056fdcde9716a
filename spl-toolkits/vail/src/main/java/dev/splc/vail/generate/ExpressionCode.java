package dev.splc.vail.generate;

import static dev.splc.vail.generate.Literals.call;
import static dev.splc.vail.generate.Locals.EXECUTION;

import com.palantir.javapoet.CodeBlock;
import dev.splc.vail.ast.Expression;
import dev.splc.vail.ast.Operator;
import dev.splc.vail.ast.Statement;
import dev.splc.vail.check.Callee;
import dev.splc.vail.check.Resolutions;
import dev.splc.vail.check.Resolutions.Reference;
import dev.splc.vail.check.Variable;
import dev.splc.vail.data.PropertyPath;
import dev.splc.vail.data.QueryOperator;
import dev.splc.vail.generate.StatementCode.Yield;
import dev.splc.vail.run.Steps;
import dev.splc.vail.value.Access;
import dev.splc.vail.value.Arithmetic;
import dev.splc.vail.value.Comparison;
import dev.splc.vail.value.Lambda;
import dev.splc.vail.value.Sequence;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Writes the expressions of one method. */
final class ExpressionCode {
    /** The aggregates of the SELECT that is being written, as their results are read. */
    final IdentityHashMap<Expression, CodeBlock> aggregates = new IdentityHashMap<>();

    final ActionCode actions;

    private final Resolutions resolutions;
    private final Locals locals;
    private final boolean queryRules;

    /** @param queryRules whether to compare as queries do, for which a missing property is no error */
    ExpressionCode(Resolutions resolutions, Locals locals, boolean queryRules) {
        this.resolutions = resolutions;
        this.locals = locals;
        this.queryRules = queryRules;
        this.actions = new ActionCode(resolutions, locals, this);
    }

    /** Java that can be passed or assigned as an Object. */
    CodeBlock value(Expression expression) {
        Optional<Reference> reference = resolutions.reference(expression);
        if (reference.isPresent()) {
            CodeBlock value = locals.read(reference.get().variable());
            for (String step : reference.get().path()) {
                value = property(value, step);
            }
            return value;
        } else if (expression instanceof Expression.Literal literal) {
            return Literals.of(literal.value());
        } else if (expression instanceof Expression.ArrayOf array) {
            return Literals.array(values(array.elements()));
        } else if (expression instanceof Expression.ObjectOf object) {
            return object(object.properties());
        } else if (expression instanceof Expression.Member member) {
            return property(value(member.owner()), member.name().text());
        } else if (expression instanceof Expression.Index) {
            CodeBlock owner = ownerOf(expression);
            return call(queryRules ? Steps.class : Access.class, queryRules ? "find" : "get", owner, keyOf(expression));
        } else if (expression instanceof Expression.Call call) {
            CodeBlock aggregate = aggregates.get(call);
            return aggregate != null ? aggregate : invoke(resolutions.callee(call));
        } else if (expression instanceof Expression.Sign sign) {
            return call(Arithmetic.class, sign.negative() ? "negate" : "plus", value(sign.operand()));
        } else if (expression instanceof Expression.Conditional choice) {
            CodeBlock condition = truth(choice.condition());
            CodeBlock then = call(Steps.class, "value", value(choice.then()));
            return CodeBlock.of("($L ? $L : $L)", condition, then, value(choice.otherwise()));
        } else if (expression instanceof Expression.Step step) {
            return step(step);
        } else if (expression instanceof Expression.Lambda lambda) {
            return CodeBlock.of("($T) $L", Lambda.class, function(lambda, lambda.body()));
        } else if (expression instanceof Expression.Transform transform) {
            return transform(transform);
        } else if (expression instanceof Expression.Action action) {
            return actions.value(action, false);
        } else if (expression instanceof Expression.Binary binary && !isTest(binary)) {
            return arithmetic(binary.operator(), value(binary.left()), value(binary.right()));
        }
        return truth(expression);
    }

    /** What a loop, a filter or a map goes through. */
    CodeBlock collection(Expression expression) {
        return expression instanceof Expression.Action action ? actions.value(action, true) : value(expression);
    }

    /** A Java boolean that needs no parentheses. */
    CodeBlock truth(Expression expression) {
        if (expression instanceof Expression.Not not) {
            return CodeBlock.of("!$L", truth(not.operand()));
        }
        if (!(expression instanceof Expression.Binary binary) || !isTest(binary)) {
            return call(Values.class, "isTrue", value(expression));
        }
        Operator operator = binary.operator();
        if (operator.isLogical()) {
            String sign = operator == Operator.AND ? "&" : "|";
            String java = Effects.mayHave(binary.right(), resolutions) ? sign : sign + sign;
            return CodeBlock.of("($L $L $L)", truth(binary.left()), java, truth(binary.right()));
        }
        CodeBlock left = value(binary.left());
        CodeBlock right = value(binary.right());
        if (queryRules || operator.name().startsWith("GEO_")) {
            return CodeBlock.of("$T.$N.holds($L, $L)", QueryOperator.class, operator.name(), left, right);
        }
        return call(Comparison.class, methodOf(operator), left, right);
    }

    private static boolean isTest(Expression.Binary binary) {
        return binary.operator().isLogical() || binary.operator().isComparison();
    }

    static CodeBlock arithmetic(Operator operator, CodeBlock left, CodeBlock right) {
        return call(Arithmetic.class, methodOf(operator), left, right);
    }

    private static String methodOf(Operator operator) {
        return switch (operator) {
            case NOT_EQUAL -> "notEqual";
            case LESS_OR_EQUAL -> "lessOrEqual";
            case GREATER_OR_EQUAL -> "greaterOrEqual";
            default -> operator.name().toLowerCase(Locale.ROOT);
        };
    }

    private CodeBlock property(CodeBlock owner, String name) {
        return queryRules
                ? call(PropertyPath.class, "step", owner, Literals.string(name))
                : call(Access.class, "get", owner, Literals.string(name));
    }

    Variable variable(Expression.Name name) {
        return resolutions.reference(name).orElseThrow().variable();
    }

    /** Of a member or an index. */
    CodeBlock ownerOf(Expression place) {
        return value(place instanceof Expression.Member member ? member.owner() : ((Expression.Index) place).owner());
    }

    CodeBlock keyOf(Expression place) {
        return place instanceof Expression.Member member
                ? Literals.string(member.name().text())
                : value(((Expression.Index) place).index());
    }

    private CodeBlock step(Expression.Step step) {
        CodeBlock amount = Literals.of(step.operator() == Operator.ADD ? 1L : -1L);
        if (!(step.place() instanceof Expression.Name name)) {
            return call(Steps.class, "step", ownerOf(step.place()), keyOf(step.place()), amount);
        }
        CodeBlock old = locals.read(variable(name));
        return call(
                Steps.class, "before", old, locals.write(variable(name), call(Steps.class, "stepped", old, amount)));
    }

    List<CodeBlock> values(List<Expression> expressions) {
        return expressions.stream().map(this::value).toList();
    }

    CodeBlock object(List<Expression.Named> properties) {
        List<CodeBlock> pairs = new ArrayList<>();
        for (Expression.Named property : properties) {
            pairs.add(Literals.string(property.name().text()));
            pairs.add(value(property.value()));
        }
        return Literals.object(pairs);
    }

    CodeBlock invoke(Callee callee) {
        if (callee instanceof Callee.BuiltIn builtIn) {
            List<CodeBlock> arguments = new ArrayList<>();
            if (builtIn.procedure().takesContext()) {
                arguments.add(CodeBlock.of("$N", EXECUTION));
            }
            builtIn.arguments()
                    .forEach(given -> arguments.add(given.map(this::value).orElse(Literals.NULL)));
            return call(builtIn.procedure().owner(), builtIn.procedure().javaName(), arguments);
        } else if (callee instanceof Callee.Value function) {
            CodeBlock lambda =
                    call(Values.class, "asLambda", value(function.function()), Literals.of("what is called"));
            return CodeBlock.of("$L.call($L)", lambda, CodeBlock.join(values(function.arguments()), ", "));
        }
        Callee.Declared declared = (Callee.Declared) callee;
        Expression.Arguments arguments = declared.arguments();
        if (!arguments.named().isEmpty()) {
            return CodeBlock.of("$N.callNamed($S, $L)", EXECUTION, declared.qualifiedName(), object(arguments.named()));
        }
        List<CodeBlock> all = new ArrayList<>(List.of(Literals.string(declared.qualifiedName())));
        all.addAll(values(arguments.positional()));
        return CodeBlock.of("$N.call($L)", EXECUTION, CodeBlock.join(all, ", "));
    }

    private CodeBlock transform(Expression.Transform transform) {
        Expression.Iteration loop = transform.iteration();
        CodeBlock source = collection(loop.collection());
        CodeBlock body = function(loop, loop.body());
        Expression until = loop.until();
        CodeBlock test = until == null
                ? CodeBlock.of("null")
                : function(loop.variable(), List.of(new Statement.Return(until, until.span())));
        return call(Sequence.class, transform.filters() ? "filter" : "map", source, body, test);
    }

    private CodeBlock function(Object frame, List<Statement> body) {
        String arguments = locals.fresh("arguments");
        CodeBlock variables =
                locals.declare(frame, i -> CodeBlock.of("$T.argument($N, $L)", Lambda.class, arguments, i));
        CodeBlock statements = new StatementCode(resolutions, locals, this, Yield.FUNCTION).finish(body);
        return CodeBlock.of("$N -> {\n$>$L$L$<}", arguments, variables, statements);
    }
}
