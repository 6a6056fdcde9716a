package dev.splc.frontend.graph;

import dev.splc.frontend.ir.Expr;
import dev.splc.runtime.PublicApi;
import dev.splc.runtime.pe.Catching;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the annotations on an invocation, and on the composites around it, say about running it.
 *
 * @param regions the parallel regions around it, the outermost first
 */
@PublicApi
public record Execution(
        List<ParallelRegion> regions,
        @Nullable Catch catching,
        @Nullable Threading threading,
        List<View> views) {

    public static final Execution PLAIN = new Execution(List.of(), null, null, List.of());

    /** A {@code @catch}. */
    public record Catch(Catching exceptions, boolean tupleTrace, boolean stackTrace) {}

    /**
     * A {@code @threading}.
     *
     * @param scope the outside-in name of the instance that it is on
     * @param threads at most so many of the scope's input ports get a thread of their own
     */
    public record Threading(String scope, String model, int threads) {}

    /**
     * A {@code @view} of an output port.
     *
     * @param name an rstring
     * @param sampleSize the most tuples to take in a second
     * @param bufferSize how many samples to keep; 0 if that is not limited, as for {@code bufferSeconds}
     * @param automatic whether sampling starts with the run, and not when someone first looks
     */
    public record View(
            Expr name,
            int port,
            String description,
            List<String> attributes,
            int sampleSize,
            int bufferSize,
            double bufferSeconds,
            @Nullable Filter filter,
            boolean automatic) {}

    /** A regular expression for the whole of an rstring attribute. */
    public record Filter(String attribute, String expression) {}

    /** The index of the innermost region; -1 outside all. */
    public int region() {
        return regions.isEmpty() ? -1 : regions.get(regions.size() - 1).index();
    }

    public Execution withViews(List<View> newViews) {
        return new Execution(regions, catching, threading, newViews);
    }
}
