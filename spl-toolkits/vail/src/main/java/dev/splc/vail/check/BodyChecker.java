package dev.splc.vail.check;

import dev.splc.frontend.check.Wording;
import dev.splc.frontend.source.Span;
import dev.splc.vail.ast.Expression;
import dev.splc.vail.ast.Statement;
import dev.splc.vail.ast.VailCode;
import dev.splc.vail.ast.Word;
import dev.splc.vail.check.Index.Access;
import dev.splc.vail.check.Resolutions.Reference;
import dev.splc.vail.check.Variable.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Resolves the variables of statements and expressions, and passes calls and requests on to their checkers. */
final class BodyChecker {
    private static final Set<String> EVENT_PROPERTIES = Set.of("uuid", "path", "value", "createdAt", "topic");

    private final Site site;
    private final Problems problems;
    private final Resolutions resolutions;
    private final Scope scope;
    private final CallChecker calls;
    private final RequestChecker requests;
    private final Set<String> unknown = new HashSet<>();

    /** The event or row whose properties may be named without it. */
    private @Nullable Variable subject;

    private boolean inEventCondition;
    private boolean returnExits;
    private int tryDepth;

    BodyChecker(Site site) {
        this.site = site;
        this.problems = site.problems();
        this.resolutions = site.resolutions();
        this.scope = new Scope(resolutions);
        this.calls = new CallChecker(site, this);
        this.requests = new RequestChecker(site, scope, this, calls);
    }

    /** Checks the body of a rule or procedure, which has the variables that {@code given} binds. */
    void routine(Object owner, List<Statement> body, Consumer<Scope> given) {
        scope.function(owner, () -> {
            if (!body.isEmpty()) {
                bindState(body.get(0).span());
            }
            given.accept(scope);
            statements(body, true);
        });
    }

    void eventCondition(Expression condition, @Nullable Word alias, Consumer<Scope> events) {
        inEventCondition = true;
        scope.function(condition, () -> {
            events.accept(scope);
            subject = alias == null ? null : scope.find(alias.text());
            condition(condition);
        });
    }

    /** Checks an expression of a SELECT's property, in which every free name is a property of the row. */
    void overRow(Expression value) {
        Variable outer = subject;
        scope.function(value, () -> {
            subject = scope.bind(new Word("row", value.span()), Kind.ARGUMENT, 0);
            condition(value);
        });
        subject = outer;
    }

    boolean isOverRow() {
        return subject != null && subject.kind() == Kind.ARGUMENT;
    }

    /** Whether a bare name that is no variable still means something. */
    boolean hasSubject() {
        return subject != null;
    }

    boolean isInTry() {
        return tryDepth > 0;
    }

    private void bindState(Span span) {
        for (String property : site.index().state(site.home().service(), site.access())) {
            scope.bind(new Word(property, span), Kind.STATE, 0);
        }
    }

    /** @param last whether nothing of the rule or procedure runs after these */
    void statements(List<Statement> body, boolean last) {
        for (int i = 0; i < body.size(); i++) {
            statement(body.get(i), last && i == body.size() - 1);
        }
    }

    private void statement(Statement statement, boolean last) {
        if (statement instanceof Statement.Declare declare) {
            declare(declare);
        } else if (statement instanceof Statement.Assign assign) {
            expression(assign.value());
            place(assign.place());
        } else if (statement instanceof Statement.Evaluate evaluate) {
            if (evaluate.value() instanceof Expression.Action action) {
                requests.check(action, RequestChecker.Use.STATEMENT);
            } else {
                expression(evaluate.value());
            }
        } else if (statement instanceof Statement.If choice) {
            for (Statement.Branch branch : choice.branches()) {
                condition(branch.condition());
                statements(branch.body(), last);
            }
            statements(choice.otherwise(), last);
        } else if (statement instanceof Statement.Try attempt) {
            attempt(attempt, last);
        } else if (statement instanceof Statement.For loop) {
            loop(loop.iteration());
        } else if (statement instanceof Statement.Return result) {
            expression(result.value());
            if (!last && !returnExits) {
                problems.report(
                        VailCode.EARLY_RETURN,
                        result.span(),
                        "RETURN does not end a rule or procedure: what follows it still runs",
                        "put the rest in an `else`, or keep the result in a variable and return that last");
            }
        }
    }

    private void declare(Statement.Declare declare) {
        Word name = declare.name();
        boolean mayRecurse = declare.value() instanceof Expression.Lambda;
        if (!mayRecurse) {
            optional(declare.value());
        }
        Variable earlier = scope.find(name.text());
        if (earlier != null && earlier.isProtected()) {
            String what =
                    switch (earlier.kind()) {
                        case STATE -> "state of the service";
                        case PARAMETER -> "parameter";
                        default -> "rule's own variable";
                    };
            problems.report(
                    VailCode.HIDDEN_VARIABLE,
                    name.span(),
                    "`" + name.text() + "` would hide the " + what + " of that name",
                    "choose another name, or assign it without `var`");
        }
        scope.declare(name, Kind.LOCAL);
        if (mayRecurse) {
            optional(declare.value());
        }
    }

    private void attempt(Statement.Try attempt, boolean last) {
        tryDepth++;
        statements(attempt.body(), last);
        tryDepth--;
        scope.block(false, () -> {
            scope.bind(attempt.error(), Kind.LOCAL, 0);
            statements(attempt.handler(), last);
        });
        statements(attempt.last(), last);
    }

    private void loop(Expression.Iteration loop) {
        collection(loop.collection());
        Variable earlier = scope.find(loop.variable().text());
        scope.block(false, () -> {
            if (earlier != null && !earlier.startsAsNull()) {
                scope.bind(loop.variable(), Kind.LOCAL, 0);
            } else {
                scope.declare(loop.variable(), Kind.LOCAL);
            }
            statements(loop.body(), false);
            optional(loop.until());
        });
    }

    private void collection(Expression collection) {
        if (collection instanceof Expression.Action action) {
            requests.check(action, RequestChecker.Use.COLLECTION);
        } else {
            expression(collection);
        }
    }

    /** Checks an expression where a function can only be a slip of the pen. */
    void condition(Expression condition) {
        if (condition instanceof Expression.Lambda) {
            problems.report(
                    VailCode.BAD_QUERY,
                    condition.span(),
                    "`=>` makes a function, which cannot stand here",
                    "`>=` compares");
        } else {
            expression(condition);
        }
    }

    void optional(@Nullable Expression expression) {
        if (expression != null) {
            expression(expression);
        }
    }

    void expression(Expression expression) {
        if (expression instanceof Expression.Name name) {
            name(name, false);
        } else if (expression instanceof Expression.Member member) {
            member(member);
        } else if (expression instanceof Expression.Call call) {
            calls.check(call);
        } else if (expression instanceof Expression.Step step) {
            place(step.place());
        } else if (expression instanceof Expression.Lambda lambda) {
            lambda(lambda);
        } else if (expression instanceof Expression.Transform transform) {
            transform(transform.iteration());
        } else if (expression instanceof Expression.Action action) {
            requests.check(action, RequestChecker.Use.VALUE);
        } else {
            Subexpressions.operands(expression).forEach(this::expression);
        }
    }

    private void place(Expression place) {
        if (place instanceof Expression.Name name) {
            name(name, true);
        } else {
            Subexpressions.operands(place).forEach(this::expression);
        }
    }

    private void name(Expression.Name name, boolean assigns) {
        Variable variable = variable(name.text());
        if (variable != null) {
            refer(name, variable, List.of(), assigns);
        } else if (subject != null && !assigns) {
            refer(name, subject, pathIn(subject, name.text()), false);
        } else if (unknown.add(name.text())) {
            problems.report(
                    VailCode.UNKNOWN_VARIABLE,
                    name.span(),
                    "the variable `" + name.text() + "` is not declared",
                    hintFor(name.text(), assigns));
        }
    }

    /** Null if the name is no variable here. The properties of a SELECT see only the parameters of their functions. */
    @Nullable
    Variable variable(String name) {
        Variable variable = scope.find(name);
        return subject != null && isOverRow() && variable != null && !variable.liesInside(subject) ? null : variable;
    }

    private @Nullable String hintFor(String name, boolean assigns) {
        String service = site.home().service();
        if (site.index().state(service, Access.GLOBAL).contains(name)) {
            return "it is global state of `" + service + "`, which a GLOBAL procedure sees";
        }
        if (site.index().state(service, Access.PARTITIONED).contains(name)) {
            return "it is partitioned state of `" + service + "`, which only a procedure that runs in a partition sees";
        }
        if (!assigns && (name.equals("break") || name.equals("continue"))) {
            return "VAIL has no such statement: `until` ends a loop, and `if` skips a part of it";
        }
        String near = Wording.didYouMean(name, scope.names());
        return near == null && assigns ? "declare it with `var`" : near;
    }

    /** In a WHEN clause, an event's value may be left out of a path. Anywhere, {@code newValue} is that value. */
    private void member(Expression.Member member) {
        expression(member.owner());
        Reference owner = resolutions.references.get(member.owner());
        String property = member.name().text();
        if (owner != null
                && owner.path().isEmpty()
                && owner.variable().kind() == Kind.EVENT
                && (inEventCondition || property.equals("newValue"))) {
            refer(member, owner.variable(), pathIn(owner.variable(), property), false);
        }
    }

    private static List<String> pathIn(Variable owner, String property) {
        if (owner.kind() != Kind.EVENT || EVENT_PROPERTIES.contains(property)) {
            return List.of(property);
        }
        return property.equals("newValue") ? List.of("value") : List.of("value", property);
    }

    private void refer(Expression expression, Variable variable, List<String> path, boolean assigns) {
        scope.use(variable, assigns);
        resolutions.references.put(expression, new Reference(variable, path));
    }

    private void lambda(Expression.Lambda lambda) {
        scope.function(lambda, () -> {
            for (int i = 0; i < lambda.parameters().size(); i++) {
                scope.bind(lambda.parameters().get(i), Kind.ARGUMENT, i);
            }
            functionBody(lambda.body());
        });
    }

    private void transform(Expression.Iteration iteration) {
        collection(iteration.collection());
        scope.block(true, () -> {
            scope.callback(iteration, () -> {
                scope.bind(iteration.variable(), Kind.ARGUMENT, 0);
                functionBody(iteration.body());
            });
            Expression until = iteration.until();
            if (until != null) {
                scope.callback(iteration.variable(), () -> {
                    scope.bind(iteration.variable(), Kind.ARGUMENT, 0);
                    expression(until);
                });
            }
        });
    }

    private void functionBody(List<Statement> body) {
        boolean outer = returnExits;
        returnExits = true;
        statements(body, true);
        returnExits = outer;
    }

    /** Checks a processing block or an error handler, where RETURN only gives the value. */
    void block(List<Statement> body) {
        boolean outer = returnExits;
        returnExits = false;
        statements(body, true);
        returnExits = outer;
    }
}
