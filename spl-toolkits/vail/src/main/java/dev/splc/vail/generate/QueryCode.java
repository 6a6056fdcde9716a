package dev.splc.vail.generate;

import static dev.splc.vail.generate.Literals.call;

import com.palantir.javapoet.CodeBlock;
import dev.splc.vail.ast.Expression;
import dev.splc.vail.ast.Request;
import dev.splc.vail.check.Query;
import dev.splc.vail.check.Resolutions;
import dev.splc.vail.check.Subexpressions;
import dev.splc.vail.data.Aggregate;
import dev.splc.vail.data.Condition;
import dev.splc.vail.data.QueryOperator;
import dev.splc.vail.data.Select;
import dev.splc.vail.run.Steps;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the descriptions of conditions and of SELECTs, which the engine runs in the database. */
final class QueryCode {
    private final Resolutions resolutions;
    private final Locals locals;
    private final ExpressionCode expressions;

    QueryCode(Resolutions resolutions, Locals locals, ExpressionCode expressions) {
        this.resolutions = resolutions;
        this.locals = locals;
        this.expressions = expressions;
    }

    CodeBlock condition(@Nullable Expression where) {
        return where == null ? CodeBlock.of("$T.always()", Condition.class) : query(resolutions.query(where));
    }

    private CodeBlock query(Query query) {
        if (query instanceof Query.Compare compare) {
            return call(
                    Condition.class,
                    "compare",
                    Literals.string(compare.property()),
                    Literals.constant(QueryOperator.class, compare.operator().name()),
                    expressions.value(compare.value()));
        } else if (query instanceof Query.Both both) {
            return call(Condition.class, "and", query(both.left()), query(both.right()));
        } else if (query instanceof Query.Either either) {
            return call(Condition.class, "or", query(either.left()), query(either.right()));
        } else if (query instanceof Query.Not not) {
            return call(Condition.class, "not", query(not.operand()));
        }
        return call(Steps.class, "query", expressions.value(((Query.Computed) query).value()));
    }

    CodeBlock select(Request.Select select, CodeBlock target, boolean iterated) {
        Request.Shape usual = iterated ? Request.Shape.SEQUENCE : Request.Shape.ARRAY;
        Request.Shape shape = select.shape() == null ? usual : select.shape();
        Request.Clauses clauses = select.clauses();
        CodeBlock.Builder code = CodeBlock.builder()
                .add("$T.from($L).shape($T.$N)", Select.class, target, Select.Shape.class, shape.name());
        if (!clauses.options().isEmpty()) {
            code.add(".with($L)", expressions.object(clauses.options()));
        }
        if (clauses.where() != null) {
            code.add(".where($L)", condition(clauses.where()));
        }
        clauses.groupBy().forEach(property -> code.add(".groupBy($S)", property.text()));
        clauses.orderBy()
                .forEach(key -> code.add(".orderBy($S, $L)", key.property().text(), key.descending()));
        int aggregateCount = 0;
        for (Request.Binding binding : select.bindings()) {
            Expression value = binding.value();
            if (value == null) {
                code.add(".property($S)", binding.name().text());
                continue;
            }
            String totals = locals.fresh("aggregates");
            for (Expression.Call call : aggregatesIn(value)) {
                code.add(aggregate(call));
                expressions.aggregates.put(call, CodeBlock.of("$N[$L]", totals, aggregateCount++));
            }
            String row = locals.fresh("instance");
            code.add(".computed($S, ($N, $N) -> $L)", binding.name().text(), row, totals, overRow(value, row));
        }
        return code.build();
    }

    private List<Expression.Call> aggregatesIn(Expression value) {
        return Subexpressions.of(value)
                .filter(Expression.Call.class::isInstance)
                .map(Expression.Call.class::cast)
                .filter(call -> resolutions.aggregate(call).isPresent())
                .toList();
    }

    private CodeBlock aggregate(Expression.Call call) {
        List<Expression> arguments = call.arguments().values();
        String row = locals.fresh("instance");
        return CodeBlock.of(
                ".aggregate($T.$N, $L)",
                Aggregate.class,
                resolutions.aggregate(call).orElseThrow().name(),
                arguments.isEmpty()
                        ? CodeBlock.of("null")
                        : CodeBlock.of("$N -> $L", row, overRow(arguments.get(0), row)));
    }

    private CodeBlock overRow(Expression value, String row) {
        CodeBlock variables = locals.declare(value, position -> CodeBlock.of("$N", row));
        return CodeBlock.of("{\n$>$Lreturn $L;\n$<}", variables, expressions.value(value));
    }
}
