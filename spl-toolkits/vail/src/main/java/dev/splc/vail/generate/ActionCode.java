package dev.splc.vail.generate;

import static dev.splc.vail.generate.Literals.call;
import static dev.splc.vail.generate.Locals.EXECUTION;

import com.palantir.javapoet.CodeBlock;
import dev.splc.vail.ast.Expression.Action;
import dev.splc.vail.ast.Request;
import dev.splc.vail.ast.Request.Shape;
import dev.splc.vail.check.Resolutions;
import dev.splc.vail.generate.StatementCode.Yield;
import dev.splc.vail.remote.ProcessedBy;
import dev.splc.vail.remote.Reply;
import dev.splc.vail.run.Steps;

/** Writes what becomes of a request's results: their variable, the processing block and the error handler. */
final class ActionCode {
    private final Resolutions resolutions;
    private final Locals locals;
    private final ExpressionCode expressions;
    private final QueryCode queries;
    private final RequestCode requests;

    ActionCode(Resolutions resolutions, Locals locals, ExpressionCode expressions) {
        this.resolutions = resolutions;
        this.locals = locals;
        this.expressions = expressions;
        this.queries = new QueryCode(resolutions, locals, expressions);
        this.requests = new RequestCode(resolutions, expressions, queries);
    }

    /** @param iterated whether a loop, a filter or a map goes through it */
    CodeBlock value(Action action, boolean iterated) {
        Request.Remote remote = action.remote();
        Request.Processing processing = action.processing();
        if (processing != null) {
            return remote == null ? processed(action, processing) : replied(action, remote);
        }
        if (remote != null && !remote.isSingleton() && action.handler() != null) {
            return replied(action, remote);
        }
        if (remote == null && RequestCode.givesNothing(action.request())) {
            // A switch is the one Java expression that holds a statement and captures nothing.
            return CodeBlock.of("(switch (0) { default -> { $L; yield $L; } })", statement(action), Literals.NULL);
        }
        CodeBlock value = remote == null
                ? requests.local(action.request(), iterated, handler(action))
                : CodeBlock.of(
                        "$L.result($L)",
                        send(action, remote, iterated),
                        action.handler() == null ? CodeBlock.of("") : handler(action));
        CodeBlock bound = resolutions
                .result(action)
                .map(variable -> locals.write(variable, value))
                .orElse(value);
        boolean single = givesOne(action.request()) && (remote == null || remote.isSingleton());
        return call(Steps.class, iterated && single ? "zeroOrOne" : "value", bound);
    }

    /** For a local request that gives nothing. */
    CodeBlock statement(Action action) {
        return requests.local(action.request(), false, CodeBlock.of("null"));
    }

    private static boolean givesOne(Request request) {
        return request instanceof Request.Select select
                && (select.shape() == Shape.ONE || select.shape() == Shape.EXACTLY_ONE);
    }

    private CodeBlock handler(Action action) {
        Request.Handler handler = action.handler();
        if (handler == null) {
            return CodeBlock.of("null");
        }
        String error = locals.fresh("error");
        StatementCode body = statements();
        body.code().add("$L;\n", locals.write(resolutions.declaredBy(handler.error()), CodeBlock.of("$N", error)));
        body.statements(handler.body(), false);
        return CodeBlock.of("$N -> {\n$>$L$<}", error, body.code().build());
    }

    private CodeBlock processed(Action action, Request.Processing processing) {
        StatementCode body = statements();
        String element = locals.fresh("element");
        CodeBlock results = requests.local(action.request(), true, CodeBlock.of("null"));
        CodeBlock elements = call(Steps.class, givesOne(action.request()) ? "zeroOrOne" : "each", results);
        body.code().beginControlFlow("for ($T $N : $L)", Object.class, element, elements);
        bindResult(action, CodeBlock.of("$N", element), body);
        body.statements(processing.body(), true);
        body.until(processing.until());
        return finish(body);
    }

    private CodeBlock replied(Action action, Request.Remote remote) {
        StatementCode body = statements();
        CodeBlock.Builder code = body.code();
        String reply = locals.fresh("reply");
        CodeBlock status = CodeBlock.of("$N.status()", reply);
        code.beginControlFlow("for ($T $N : $L)", Reply.class, reply, send(action, remote, true));
        code.beginControlFlow("if ($N.failed())", reply);
        Request.Handler handler = action.handler();
        if (handler == null) {
            code.add("$N.ignore();\ncontinue;\n", reply);
        } else {
            code.add("$L;\n", locals.write(resolutions.declaredBy(handler.error()), status));
            body.statements(handler.body(), true);
        }
        Request.Processing processing = action.processing();
        if (processing != null) {
            code.nextControlFlow("else");
            bindResult(action, CodeBlock.of("$N.value()", reply), body);
            if (remote.context() != null) {
                code.add("$L;\n", locals.write(resolutions.declaredBy(remote.context()), status));
            }
            body.statements(processing.body(), true);
        }
        code.endControlFlow();
        body.until(processing == null ? null : processing.until());
        return finish(body);
    }

    private CodeBlock send(Action action, Request.Remote remote, boolean iterated) {
        return call(
                ProcessedBy.class,
                "send",
                CodeBlock.of("$N", EXECUTION),
                requests.remote(action.request(), iterated),
                queries.condition(remote.nodes()),
                Literals.constant(ProcessedBy.Cardinality.class, remote.count().name()),
                remote.within() == null ? Literals.NULL : expressions.value(remote.within()));
    }

    private void bindResult(Action action, CodeBlock value, StatementCode body) {
        resolutions.result(action).ifPresent(variable -> body.code().add("$L;\n", locals.write(variable, value)));
    }

    private StatementCode statements() {
        return new StatementCode(resolutions, locals, expressions, Yield.LAST_STATEMENT);
    }

    /** Closes the loop. */
    private static CodeBlock finish(StatementCode body) {
        CodeBlock loop = body.code().endControlFlow().build();
        return CodeBlock.of("$T.run(() -> {\n$>$Lreturn $L;\n$<})", Steps.class, loop, body.result());
    }
}
