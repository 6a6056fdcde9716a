package dev.splc.vail.data;

import dev.splc.vail.value.Values;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A query condition whose operands have been evaluated. */
public sealed interface Condition {

    /** A comparison of a property, named by a path with dots. */
    record Compare(
            String path, QueryOperator operator, @Nullable Object operand) implements Condition {}

    /** Holds if all parts do. */
    record All(List<Condition> parts) implements Condition {}

    /** Holds if some part does. */
    record Any(List<Condition> parts) implements Condition {}

    /** The negation. */
    record Not(Condition negated) implements Condition {}

    static Condition always() {
        return new All(List.of());
    }

    static Condition compare(String path, QueryOperator operator, @Nullable Object operand) {
        return new Compare(
                path,
                operator,
                Values.copy(operator == QueryOperator.IN ? QueryOperator.candidates(operand) : operand));
    }

    static Condition and(Condition a, Condition b) {
        return new All(
                Stream.concat(a.conjuncts().stream(), b.conjuncts().stream()).toList());
    }

    static Condition or(Condition a, Condition b) {
        return new Any(Stream.of(a, b)
                .flatMap(part -> part instanceof Any any ? any.parts().stream() : Stream.of(part))
                .toList());
    }

    static Condition not(Condition condition) {
        return new Not(condition);
    }

    static Condition constant(boolean holds) {
        return holds ? always() : not(always());
    }

    /** Reads the object form, such as <code>{"size": {"$gt": 1}}</code>. */
    static Condition fromQuery(@Nullable Object query) {
        return QueryObjects.read(query);
    }

    default Map<String, @Nullable Object> toQuery() {
        return QueryObjects.write(this);
    }

    /** The conditions that must all hold. */
    default List<Condition> conjuncts() {
        return this instanceof All all ? all.parts() : List.of(this);
    }

    default boolean matches(@Nullable Object instance) {
        if (this instanceof Compare compare) {
            return compare.operator().holds(PropertyPath.read(instance, compare.path()), compare.operand());
        } else if (this instanceof All all) {
            return all.parts().stream().allMatch(part -> part.matches(instance));
        } else if (this instanceof Any any) {
            return any.parts().stream().anyMatch(part -> part.matches(instance));
        }
        return !((Not) this).negated().matches(instance);
    }

    /** The same condition with each comparison replaced. */
    default Condition map(UnaryOperator<Compare> change) {
        if (this instanceof Compare compare) {
            return change.apply(compare);
        } else if (this instanceof All all) {
            return new All(all.parts().stream().map(part -> part.map(change)).toList());
        } else if (this instanceof Any any) {
            return new Any(any.parts().stream().map(part -> part.map(change)).toList());
        }
        return not(((Not) this).negated().map(change));
    }
}
