package dev.splc.vail.check;

import dev.splc.vail.ast.Declaration;
import dev.splc.vail.ast.Expression;
import dev.splc.vail.ast.Trigger;
import dev.splc.vail.resource.ResourceKind;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A checked VAIL program.
 *
 * @param created the kinds of resources that it may make as it runs
 * @param schedules whether it may schedule events, which are stored
 * @param usesTypes whether it has a statement on the instances of a type
 */
public record Program(
        List<Procedure> procedures,
        List<Rule> rules,
        Resolutions resolutions,
        Set<ResourceKind> created,
        boolean schedules,
        boolean usesTypes) {

    /** Whether it makes rules or procedures at run time, and so may do anything. */
    public boolean needsCompiler() {
        return created.contains(ResourceKind.RULE) || created.contains(ResourceKind.PROCEDURE);
    }

    /** Where a rule or procedure belongs. The package is empty if there is none. */
    public record Home(
            String qualifiedName,
            String packageName,
            @Nullable String service) {}

    /** The defaults are by the name of their parameter. */
    public record Procedure(
            Declaration.Procedure syntax,
            Home home,
            String description,
            Map<String, @Nullable Object> options,
            Map<String, @Nullable Object> defaults) {}

    public record Rule(
            Declaration.Rule syntax,
            Home home,
            When when,
            int slots,
            @Nullable Object activation) {}

    /** A trigger with its paths qualified, its intervals in milliseconds, and a slot for each alias. */
    public sealed interface When {
        record Event(String path, int slot, @Nullable Expression where) implements When {}

        record Merge(When left, When right, @Nullable Expression constraint) implements When {}

        record Correlation(
                When left,
                Trigger.Order order,
                When right,
                long within,
                @Nullable Constraint constraint) implements When {}

        record Expectation(When events, boolean every, long interval) implements When {}

        record Change(String operation, String type) implements When {}
    }

    public record Constraint(Expression condition, List<Equality> equalities) {}

    /** A conjunct that can be indexed: each side reads only the events of its side of the correlation. */
    public record Equality(Expression left, Expression right) {}
}
