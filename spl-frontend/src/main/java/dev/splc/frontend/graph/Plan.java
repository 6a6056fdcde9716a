package dev.splc.frontend.graph;

import dev.splc.runtime.pe.Congestion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where an application's operators run.
 *
 * @param regions by their index
 */
public record Plan(List<Pe> pes, List<ParallelRegion> regions, List<ThreadedPort> threadedPorts) {

    /**
     * A processing element as placement sees it. It holds one {@link Program.Partition} for each parallel region that
     * its operators lie in.
     *
     * @param region the region for each of whose channels there is such a PE; -1 if there is only one
     * @param host where its config asks for it to run
     */
    public record Pe(
            List<Integer> operators, int region, @Nullable String host) {}

    /** An input port with a queue and a thread, wherever its streams come from. */
    public record ThreadedPort(int operator, int port, Congestion congestion, int capacity) {}
}
