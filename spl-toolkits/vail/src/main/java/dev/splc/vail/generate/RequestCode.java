package dev.splc.vail.generate;

import static dev.splc.vail.generate.Literals.call;
import static dev.splc.vail.generate.Locals.EXECUTION;

import com.palantir.javapoet.CodeBlock;
import dev.splc.vail.ast.Expression;
import dev.splc.vail.ast.Request;
import dev.splc.vail.ast.Request.Target;
import dev.splc.vail.check.Callee;
import dev.splc.vail.check.Resolutions;
import dev.splc.vail.engine.Arguments;
import dev.splc.vail.resource.ResourceKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes the SQL-like statements, as calls on the execution or as requests for other nodes, which are named alike. */
final class RequestCode {
    private static final Class<?> REMOTE = dev.splc.vail.remote.Request.class;

    private final Resolutions resolutions;
    private final ExpressionCode expressions;
    private final QueryCode queries;

    private record Operation(String method, List<CodeBlock> arguments) {
        Operation(String method, CodeBlock... arguments) {
            this(method, List.of(arguments));
        }

        Operation with(String newMethod, CodeBlock last) {
            List<CodeBlock> all = new ArrayList<>(arguments);
            all.add(last);
            return new Operation(newMethod, all);
        }

        CodeBlock here() {
            return CodeBlock.of("$N.$N($L)", EXECUTION, method, CodeBlock.join(arguments, ", "));
        }
    }

    RequestCode(Resolutions resolutions, ExpressionCode expressions, QueryCode queries) {
        this.resolutions = resolutions;
        this.expressions = expressions;
        this.queries = queries;
    }

    /** @param onError the handler of an UPDATE */
    CodeBlock local(Request request, boolean iterated, CodeBlock onError) {
        if (request instanceof Request.Execute execute) {
            return executeHere(execute);
        }
        Operation operation = operation(request, iterated);
        if (request instanceof Request.Publish publish && publish.channel() == Request.Channel.TOPIC) {
            Expression schedule = publish.schedule();
            operation = schedule == null ? operation : operation.with("schedule", expressions.value(schedule));
        } else if (operation.method.equals("update")) {
            operation = operation.with("update", onError);
        }
        return operation.here();
    }

    /** Whether the Java of a local request is a call of a void method. */
    static boolean givesNothing(Request request) {
        return request instanceof Request.Publish
                || request instanceof Request.Drop
                || (request instanceof Request.Execute execute && execute.async());
    }

    CodeBlock remote(Request request, boolean iterated) {
        Operation operation = operation(request, iterated);
        if (request instanceof Request.Publish publish && publish.channel() == Request.Channel.TOPIC) {
            operation = operation.with(operation.method, orNull(publish.schedule()));
        }
        CodeBlock.Builder code = call(REMOTE, operation.method, operation.arguments).toBuilder();
        if (request instanceof Request.Execute execute) {
            partitionKey(execute).ifPresent(key -> code.add(".inPartition($L)", key));
            code.add(execute.async() ? ".async()" : "");
        }
        return code.build();
    }

    private CodeBlock executeHere(Request.Execute execute) {
        Optional<Callee> callee = resolutions.callee(execute);
        if (callee.isPresent() && callee.get() instanceof Callee.BuiltIn) {
            return expressions.invoke(callee.get());
        }
        Operation plain = execute(execute);
        String method = plain.method.replace("execute", execute.async() ? "executeAsync" : "execute");
        return partitionKey(execute)
                .map(key -> plain.with(method + "InPartition", key))
                .orElse(new Operation(method, plain.arguments))
                .here();
    }

    private Optional<CodeBlock> partitionKey(Request.Execute execute) {
        return execute.clauses().options().stream().findFirst().map(option -> expressions.value(option.value()));
    }

    private Operation operation(Request request, boolean iterated) {
        if (request instanceof Request.Select select) {
            CodeBlock target = name(select.fromSource() ? ResourceKind.SOURCE : ResourceKind.TYPE, select.target());
            CodeBlock query = queries.select(select, target, iterated);
            return select.fromSource()
                    ? new Operation("selectFromSource", target, query)
                    : new Operation("select", query);
        } else if (request instanceof Request.Write write) {
            String method = write.change().name().toLowerCase(Locale.ROOT);
            Operation operation = new Operation(
                    method,
                    name(ResourceKind.TYPE, write.type()),
                    expressions.value(write.values()),
                    expressions.object(write.clauses().options()));
            Expression where = write.clauses().where();
            return where == null ? operation : operation.with(method, queries.condition(where));
        } else if (request instanceof Request.Delete delete) {
            return new Operation(
                    "delete",
                    name(ResourceKind.TYPE, delete.type()),
                    expressions.object(delete.clauses().options()),
                    queries.condition(delete.clauses().where()));
        } else if (request instanceof Request.Publish publish) {
            return publish(publish);
        } else if (request instanceof Request.Execute execute) {
            return execute(execute);
        } else if (request instanceof Request.Create create) {
            return new Operation(
                    "create",
                    Literals.constant(ResourceKind.class, create.resource().name()),
                    expressions.value(create.definition()),
                    expressions.object(create.clauses().options()));
        }
        Request.Drop drop = (Request.Drop) request;
        ResourceKind kind = ResourceKind.valueOf(drop.resource().name());
        return new Operation("drop", Literals.constant(ResourceKind.class, kind.name()), name(kind, drop.target()));
    }

    private Operation publish(Request.Publish publish) {
        CodeBlock message = expressions.value(publish.message());
        // The engine itself checks and qualifies a computed `Service/event`.
        CodeBlock target =
                publish.channel() == Request.Channel.SERVICE && publish.target() instanceof Target.Computed computed
                        ? expressions.value(computed.name())
                        : name(ResourceKind.valueOf(publish.channel().name()), publish.target());
        return switch (publish.channel()) {
            case TOPIC -> new Operation("publishToTopic", target, message);
            case SERVICE -> new Operation("publishToService", target, message);
            case SOURCE -> new Operation("publishToSource", target, message, orNull(publish.using()));
        };
    }

    private Operation execute(Request.Execute execute) {
        Expression.Arguments given = execute.arguments();
        CodeBlock arguments = given.named().isEmpty()
                ? call(Arguments.class, "positional", expressions.values(given.positional()))
                : call(Arguments.class, "named", expressions.object(given.named()));
        Target procedure = execute.procedure();
        if (procedure == null) {
            return new Operation(
                    "executeWhere", queries.condition(execute.clauses().where()), arguments);
        }
        CodeBlock name = resolutions.callee(execute).orElse(null) instanceof Callee.Declared declared
                ? Literals.string(declared.qualifiedName())
                : name(ResourceKind.PROCEDURE, procedure);
        return new Operation("execute", name, arguments);
    }

    private CodeBlock name(ResourceKind kind, Target target) {
        if (target instanceof Target.Fixed fixed) {
            return Literals.string(resolutions.qualifiedName(fixed));
        }
        CodeBlock name = expressions.value(((Target.Computed) target).name());
        return CodeBlock.of("$N.resolve($T.$N, $L)", EXECUTION, ResourceKind.class, kind.name(), name);
    }

    private CodeBlock orNull(@Nullable Expression expression) {
        return expression == null ? Literals.NULL : expressions.value(expression);
    }
}
