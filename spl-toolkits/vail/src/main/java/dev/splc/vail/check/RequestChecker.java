package dev.splc.vail.check;

import dev.splc.frontend.check.Wording;
import dev.splc.vail.ast.Expression;
import dev.splc.vail.ast.Expression.Action;
import dev.splc.vail.ast.Request;
import dev.splc.vail.ast.Request.Clauses;
import dev.splc.vail.ast.Request.Target;
import dev.splc.vail.ast.VailCode;
import dev.splc.vail.ast.Word;
import dev.splc.vail.check.Variable.Kind;
import dev.splc.vail.resource.Names;
import dev.splc.vail.resource.ResourceKind;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the SQL-like statements, and declares the variables of their results. */
final class RequestChecker {
    /** Where an action stands. */
    enum Use {
        STATEMENT,
        COLLECTION,
        VALUE
    }

    private final Site site;
    private final Problems problems;
    private final Scope scope;
    private final BodyChecker body;
    private final CallChecker calls;

    RequestChecker(Site site, Scope scope, BodyChecker body, CallChecker calls) {
        this.site = site;
        this.problems = site.problems();
        this.scope = scope;
        this.body = body;
        this.calls = calls;
    }

    void check(Action action, Use use) {
        checkClauses(action, use);
        if (action.processing() == null && action.handler() == null) {
            request(action);
            bindResult(action, use);
            return;
        }
        if (action.processing() == null
                && (action.remote() == null || action.remote().isSingleton())) {
            request(action);
            scope.closure(() -> handler(action));
            bindResult(action, use);
            return;
        }
        scope.closure(() -> {
            request(action);
            scope.block(false, () -> blocks(action));
        });
    }

    private void checkClauses(Action action, Use use) {
        Request request = action.request();
        Request.Remote remote = action.remote();
        boolean updates = request instanceof Request.Write write && write.change() == Request.Change.UPDATE;
        boolean async = request instanceof Request.Execute execute && execute.async();
        boolean yields = request instanceof Request.Select || (request instanceof Request.Execute && !async);
        if (remote == null && action.handler() != null && !updates) {
            problems.report(
                    VailCode.MISPLACED_CLAUSE,
                    action.handler().span(),
                    "ON ERROR belongs to UPDATE and to PROCESSED BY",
                    "use `try` and `catch`");
        }
        if (remote == null && action.processing() != null && !yields) {
            problems.report(
                    VailCode.MISPLACED_CLAUSE,
                    action.processing().span(),
                    "a processing block belongs to SELECT, EXECUTE and PROCESSED BY");
        }
        if (remote != null && remote.context() != null && action.processing() == null) {
            problems.report(VailCode.MISPLACED_CLAUSE, remote.context().span(), "CONTEXT TO needs a processing block");
        }
        if (remote == null
                && action.alias() != null
                && (async || request instanceof Request.Publish || request instanceof Request.Drop)) {
            problems.report(VailCode.MISPLACED_CLAUSE, action.alias().span(), "the statement has no result to name");
        }
        if (async && use != Use.STATEMENT) {
            problems.report(VailCode.MISPLACED_CLAUSE, action.span(), "EXECUTE ASYNC is a statement, and has no value");
        }
    }

    private void blocks(Action action) {
        Word result = resultName(action);
        if (result != null) {
            site.resolutions().results.put(action, scope.bind(result, Kind.RESULT, 0));
        }
        Request.Remote remote = action.remote();
        if (remote != null && remote.context() != null) {
            scope.bind(remote.context(), Kind.LOCAL, 0);
        }
        Request.Processing processing = action.processing();
        if (processing != null) {
            body.block(processing.body());
        }
        handler(action);
        if (processing != null) {
            body.optional(processing.until());
        }
    }

    private void handler(Action action) {
        Request.Handler handler = action.handler();
        if (handler != null) {
            scope.block(false, () -> {
                scope.bind(handler.error(), Kind.LOCAL, 0);
                body.block(handler.body());
            });
        }
    }

    /** The name of the type binds a result only where it takes nothing from the user's own variables. */
    private void bindResult(Action action, Use use) {
        Word name = resultName(action);
        if (name == null || (use == Use.COLLECTION && action.alias() == null)) {
            return;
        }
        Variable earlier = scope.find(name.text());
        if (earlier != null && earlier.isProtected()) {
            if (action.alias() != null) {
                problems.report(
                        VailCode.HIDDEN_VARIABLE,
                        name.span(),
                        "`" + name.text() + "` would hide an event, a parameter or state of that name");
            }
        } else if (earlier == null || earlier.kind() == Kind.RESULT || action.alias() != null || use == Use.STATEMENT) {
            site.resolutions().results.put(action, scope.declare(name, Kind.RESULT));
        }
    }

    private static @Nullable Word resultName(Action action) {
        if (action.alias() == null
                && action.request() instanceof Request.Select select
                && select.target() instanceof Target.Fixed fixed) {
            return new Word(fixed.name().simple(), fixed.name().span());
        }
        return action.alias();
    }

    private void request(Action action) {
        Request request = action.request();
        Request.Remote remote = action.remote();
        boolean local = remote == null;
        if (request instanceof Request.Select select) {
            select(select, action.alias(), local);
        } else if (request instanceof Request.Write write) {
            target(ResourceKind.TYPE, write.type(), local);
            body.expression(write.values());
            clauses(write.clauses(), null, List.of("transaction"));
        } else if (request instanceof Request.Delete delete) {
            target(ResourceKind.TYPE, delete.type(), local);
            clauses(delete.clauses(), null, List.of("transaction"));
        } else if (request instanceof Request.Publish publish) {
            publish(publish, local);
        } else if (request instanceof Request.Execute execute) {
            execute(execute, action);
        } else if (request instanceof Request.Create create) {
            ResourceKind kind = ResourceKind.valueOf(create.resource().name());
            if (local) {
                problems.created.add(kind);
            }
            body.expression(create.definition());
            clauses(create.clauses(), null, kind == ResourceKind.RULE ? List.of("active") : List.of());
        } else if (request instanceof Request.Drop drop) {
            drop(drop);
        }
        if (remote != null) {
            new QueryChecker(site, body, null).check(remote.nodes());
            body.optional(remote.within());
        }
    }

    private void select(Request.Select select, @Nullable Word alias, boolean local) {
        target(select.fromSource() ? ResourceKind.SOURCE : ResourceKind.TYPE, select.target(), local);
        Set<String> names = new HashSet<>();
        for (Request.Binding binding : select.bindings()) {
            if (!names.add(binding.name().text())) {
                problems.report(VailCode.DUPLICATE, binding.name().span(), "the SELECT has this property already");
            }
            if (binding.value() != null) {
                body.overRow(binding.value());
            }
        }
        clauses(select.clauses(), alias, select.fromSource() ? null : List.of("limit", "skip", "transaction"));
    }

    private void publish(Request.Publish publish, boolean local) {
        body.expression(publish.message());
        if (publish.channel() == Request.Channel.SERVICE && publish.target() instanceof Target.Fixed fixed) {
            String event = site.names().serviceEvent(fixed.name(), site.home().service(), local);
            site.resolutions().targets.put(fixed, event);
        } else {
            boolean source = publish.channel() == Request.Channel.SOURCE;
            target(source ? ResourceKind.SOURCE : ResourceKind.TOPIC, publish.target(), local && source);
        }
        body.optional(publish.schedule());
        body.optional(publish.using());
        site.resolutions().schedules |= local && publish.schedule() != null;
    }

    private void execute(Request.Execute execute, Action action) {
        Target procedure = execute.procedure();
        if (procedure instanceof Target.Fixed fixed) {
            Callee callee = calls.executed(fixed.name(), execute.arguments(), action.remote() != null);
            site.resolutions().callees.put(execute, callee);
            if (callee instanceof Callee.BuiltIn
                    && (execute.async() || !execute.clauses().options().isEmpty())) {
                problems.report(
                        VailCode.MISPLACED_CLAUSE, action.span(), "a built-in runs at once, and in no partition");
            }
        } else if (procedure instanceof Target.Computed computed) {
            body.expression(computed.name());
        }
        execute.arguments().values().forEach(body::expression);
        clauses(execute.clauses(), null, procedure == null ? List.of() : List.of("partitionKey"));
    }

    private void drop(Request.Drop drop) {
        ResourceKind kind = ResourceKind.valueOf(drop.resource().name());
        boolean code = kind == ResourceKind.PROCEDURE || kind == ResourceKind.RULE;
        if (code && drop.target() instanceof Target.Fixed fixed) {
            String[] nameAndVersion = fixed.name().text().split(":", 2);
            String name =
                    calls.qualified(new Word(nameAndVersion[0], fixed.name().span()));
            site.resolutions().targets.put(fixed, nameAndVersion.length == 1 ? name : name + ":" + nameAndVersion[1]);
        } else {
            target(kind, drop.target(), false);
        }
    }

    private void target(ResourceKind kind, Target target, boolean mustExist) {
        if (kind == ResourceKind.TYPE) {
            site.resolutions().usesTypes = true;
            site.resolutions().schedules |= !(target instanceof Target.Fixed fixed)
                    || fixed.name().simple().equals(Names.SCHEDULED_EVENTS);
        }
        if (target instanceof Target.Fixed fixed) {
            Word name = fixed.name();
            FileNames names = site.names();
            boolean checked = mustExist && !body.isInTry();
            site.resolutions()
                    .targets
                    .put(fixed, checked ? names.existing(kind, name) : names.qualify(kind, name.text()));
        } else if (target instanceof Target.Computed computed) {
            body.expression(computed.name());
        }
    }

    /** @param known null if any option may be given */
    private void clauses(Clauses clauses, @Nullable Word alias, @Nullable List<String> known) {
        Set<String> seen = new HashSet<>();
        for (Expression.Named option : clauses.options()) {
            Word name = option.name();
            if (!seen.add(name.text().toLowerCase(Locale.ROOT))) {
                problems.report(VailCode.BAD_OPTION, name.span(), "the option is given twice");
            } else if (known != null && known.stream().noneMatch(name.text()::equalsIgnoreCase)) {
                String hint = Wording.suggest(name.text(), known, "it takes");
                problems.report(VailCode.BAD_OPTION, name.span(), "the statement has no such option", hint);
            }
            body.expression(option.value());
        }
        new QueryChecker(site, body, alias).check(clauses.where());
    }
}
