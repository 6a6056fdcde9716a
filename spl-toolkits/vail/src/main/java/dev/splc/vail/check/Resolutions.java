package dev.splc.vail.check;

import dev.splc.vail.ast.Expression;
import dev.splc.vail.ast.Request;
import dev.splc.vail.ast.Word;
import dev.splc.vail.data.Aggregate;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What the checker found the nodes of the syntax tree to mean. After an error the tables have gaps. */
public final class Resolutions {
    final IdentityHashMap<Expression, Reference> references = new IdentityHashMap<>();
    final IdentityHashMap<Word, Variable> declared = new IdentityHashMap<>();
    final IdentityHashMap<Expression, Variable> results = new IdentityHashMap<>();
    final IdentityHashMap<Object, List<Variable>> frames = new IdentityHashMap<>();
    final IdentityHashMap<Object, Callee> callees = new IdentityHashMap<>();
    final IdentityHashMap<Expression, Aggregate> aggregates = new IdentityHashMap<>();
    final IdentityHashMap<Expression, Query> queries = new IdentityHashMap<>();
    final IdentityHashMap<Request.Target, String> targets = new IdentityHashMap<>();
    boolean schedules;
    boolean usesTypes;

    /** A variable, or a property of it that is written without it. */
    public record Reference(Variable variable, List<String> path) {}

    /** Every name has one, and so has a member that is short for a longer path. */
    public Optional<Reference> reference(Expression expression) {
        return Optional.ofNullable(references.get(expression));
    }

    public Variable declaredBy(Word name) {
        return Objects.requireNonNull(declared.get(name));
    }

    /** The variable that gets the result of an action, or each of its results. */
    public Optional<Variable> result(Expression.Action action) {
        return Optional.ofNullable(results.get(action));
    }

    /** The variables of a body that becomes one Java method or lambda, given the node that is that body. */
    public List<Variable> frame(Object body) {
        return Objects.requireNonNull(frames.get(body));
    }

    public Callee callee(Expression.Call call) {
        return Objects.requireNonNull(callees.get(call));
    }

    /** Empty if the procedure is chosen at run time. */
    public Optional<Callee> callee(Request.Execute execute) {
        return Optional.ofNullable(callees.get(execute));
    }

    public Optional<Aggregate> aggregate(Expression.Call call) {
        return Optional.ofNullable(aggregates.get(call));
    }

    public Query query(Expression where) {
        return Objects.requireNonNull(queries.get(where));
    }

    public String qualifiedName(Request.Target.Fixed target) {
        return Objects.requireNonNull(targets.get(target));
    }
}
