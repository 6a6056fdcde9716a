package dev.splc.frontend.plan;

import dev.splc.frontend.Options;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.Program;
import java.util.List;

/** Groups operators into partitions. */
public final class Partitioner {
    private Partitioner() {}

    public static List<Program.Partition> partition(List<OperatorInstance> operators, Options.Fusion fusion) {
        List<Integer> all = operators.stream().map(OperatorInstance::index).toList();
        return fusion == Options.Fusion.ALL
                ? List.of(new Program.Partition(all))
                : all.stream()
                        .map(index -> new Program.Partition(List.of(index)))
                        .toList();
    }
}
