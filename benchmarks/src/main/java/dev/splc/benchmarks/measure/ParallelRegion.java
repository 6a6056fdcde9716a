package dev.splc.benchmarks.measure;

import dev.splc.benchmarks.harness.BenchmarkFailure;
import dev.splc.benchmarks.harness.Run;
import dev.splc.benchmarks.harness.Table;
import dev.splc.benchmarks.harness.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A CPU-bound parallel region of two channels against one. */
final class ParallelRegion {
    private static final int ROUNDS = 1000;

    private ParallelRegion() {}

    static Table measure(Workbench bench) throws IOException, InterruptedException {
        int tuples = Math.max(1, bench.settings.tuples / 10);
        Path jar = bench.build(bench.source("parallel.spl"), "Main");
        List<Run> runs = bench.medians(bench.settings.runs, List.of(command(jar, tuples, 1), command(jar, tuples, 2)));
        Run one = runs.get(0);
        Run two = runs.get(1);
        if (!one.output().equals(two.output())) {
            throw new BenchmarkFailure("parallel: the checksums " + one.output() + " and " + two.output() + " differ");
        }
        double gain = one.seconds() / two.seconds();
        Table table = new Table(
                Table.format("Parallel region: %,d tuples, whole process", tuples),
                "Steps per tuple",
                "Width 1",
                "Width 2",
                "Gain",
                "Target");
        table.row(
                Table.format("%,d", ROUNDS),
                Table.seconds(one.seconds()),
                Table.seconds(two.seconds()),
                Table.times(gain),
                Table.verdict("at least 1.7x", gain >= 1.7));
        return table;
    }

    private static List<String> command(Path jar, int tuples, int width) {
        return Workbench.tool("java", "-jar", jar, "tuples=" + tuples, "width=" + width, "rounds=" + ROUNDS);
    }
}
