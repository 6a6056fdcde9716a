package dev.splc.uel.model;

import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.GuestProgram;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A rules file, checked against one invocation.
 *
 * @param aggregates those that are read
 * @param errorOutput a filler for each attribute of the error port, if there is one
 * @param profileKeys what finds a profile's key on port 1, if there is one
 */
public record RuleSet(
        List<AggregateRule> aggregates, List<TriggerRule> triggers, List<Filler> errorOutput, List<Expr> profileKeys)
        implements GuestProgram {
    /** Triggers keep nothing, so a checkpoint outlives any change to them that needs the same buckets. */
    @Override
    public String stateShape() {
        Stream<String> buckets = aggregates.stream().map(each -> each.definition() + " " + each.buckets());
        Stream<String> keys = profileKeys.stream().map(key -> key.type().toString());
        return Stream.concat(buckets, keys).collect(Collectors.joining("\n"));
    }
}
