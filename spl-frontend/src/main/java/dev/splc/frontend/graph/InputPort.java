package dev.splc.frontend.graph;

import dev.splc.frontend.ir.Stmt;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.TupleType;
import dev.splc.runtime.PublicApi;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An input port of an operator instance.
 *
 * @param sources the output ports that feed it; one whose type orders the attributes differently needs a conversion
 * @param historyDepth the largest age at which its history is read
 * @param tupleChanged whether the logic changes the input tuple, and so needs a copy of its own
 */
@PublicApi
public record InputPort(
        int index,
        String name,
        TupleType type,
        List<Source> sources,
        @Nullable Window window,
        @Nullable Stmt onTuple,
        @Nullable Stmt onPunct,
        int historyDepth,
        boolean tupleChanged,
        Span span) {

    /**
     * An output port, by the index of its operator and its own.
     *
     * @param entries the parallel regions that its stream enters on the way here, the outermost first
     */
    public record Source(int operator, int port, List<ParallelRegion.Entry> entries) {

        public Source(int operator, int port) {
            this(operator, port, List.of());
        }

        /** The regions around the sender whose channels all send to each one of the receiver's. */
        public List<ParallelRegion> mergedRegions(OperatorInstance sender, OperatorInstance receiver) {
            List<ParallelRegion> regions = sender.execution().regions();
            return regions.subList(receiver.execution().regions().size() - entries.size(), regions.size());
        }
    }
}
