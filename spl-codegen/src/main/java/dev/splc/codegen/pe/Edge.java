package dev.splc.codegen.pe;

import dev.splc.frontend.graph.ParallelRegion;
import java.util.List;

/**
 * A stream's way from one output port to one input port, by the indices of operators and ports.
 *
 * @param entries the parallel regions that it enters, the outermost first
 */
record Edge(int from, int fromPort, int to, int toPort, List<ParallelRegion.Entry> entries) {}
