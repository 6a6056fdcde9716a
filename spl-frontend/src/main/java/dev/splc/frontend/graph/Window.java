package dev.splc.frontend.graph;

import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.Span;
import dev.splc.runtime.PublicApi;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked window clause. Sizes mention no attribute, but need not be constants.
 *
 * @param trigger present exactly if the window is sliding
 * @param partitionKeys empty unless the window is {@code partitioned} or {@code perGroup}
 */
@PublicApi
public record Window(
        Kind kind,
        Policy eviction,
        @Nullable Policy trigger,
        List<Expr> partitionKeys,
        @Nullable PartitionEviction partitionEviction,
        Span span) {

    /** How a window moves. */
    public enum Kind {
        TUMBLING,
        SLIDING,
        TIME_INTERVAL
    }

    /** When tuples leave a window, or when it fires. */
    public sealed interface Policy {}

    /** The size is an int32. */
    public record Count(Expr size) implements Policy {}

    /** The seconds are a float64. */
    public record Time(Expr seconds) implements Policy {}

    /** The limit has the attribute's type, or is float64 seconds for a timestamp. */
    public record Delta(Expr attribute, Expr limit) implements Policy {}

    /** Until the next window marker. */
    public record Punctuation() implements Policy {}

    /** Event-time panes; all four are float64 seconds. */
    public record Interval(Expr duration, Expr creationPeriod, Expr discardAge, Expr offset) implements Policy {}

    /** When whole partitions go; the limit is float64 seconds for an age and an int32 otherwise. */
    public record PartitionEviction(Measure measure, Expr limit) {}

    /** What a {@link PartitionEviction} limits. */
    public enum Measure {
        PARTITION_AGE,
        PARTITION_COUNT,
        TUPLE_COUNT
    }

    public boolean partitioned() {
        return !partitionKeys.isEmpty();
    }
}
