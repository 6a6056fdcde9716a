package dev.splc.benchmarks.measure;

import dev.splc.benchmarks.harness.BenchmarkFailure;
import dev.splc.benchmarks.harness.Run;
import dev.splc.benchmarks.harness.Table;
import dev.splc.benchmarks.harness.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The time per event of a VAIL rule with many pending correlations against one with few. */
final class Correlations {
    private static final int FEW = 100;
    private static final int MANY = 100_000;

    private Correlations() {}

    static Table measure(Workbench bench) throws IOException, InterruptedException {
        int pairs = bench.settings.tuples / 10;
        if (pairs < 10 * MANY) {
            throw new BenchmarkFailure(
                    "correlations needs --tuples " + 100 * MANY + " or more, so that filling counts little");
        }
        Path jar = bench.build(bench.source("correlations"), "Main");
        List<Run> runs = bench.medians(
                bench.settings.runs,
                List.of(command(jar, 0, FEW), command(jar, pairs, FEW), command(jar, pairs, MANY)));
        double few = nanosPerEvent(runs.get(0), runs.get(1), pairs, FEW);
        double many = nanosPerEvent(runs.get(0), runs.get(2), pairs, MANY);
        Table table = new Table(
                Table.format("VAIL correlations: time per event over %,d events", 2 * pairs),
                "100 pending",
                "100,000 pending",
                "Ratio",
                "Target");
        table.row(
                Table.format("%.0f ns", few),
                Table.format("%.0f ns", many),
                Table.times(many / few),
                Table.verdict("at most 2x", many <= 2 * few));
        return table;
    }

    private static List<String> command(Path jar, int pairs, int pending) {
        return Workbench.tool("java", "-jar", jar, "pairs=" + pairs, "pending=" + pending);
    }

    private static double nanosPerEvent(Run idle, Run run, int pairs, int pending) {
        long answered = (long) pairs - pending;
        String expected = answered + " " + answered * pending;
        if (!run.output().equals(expected)) {
            throw new BenchmarkFailure("correlations should print " + expected + ", but printed " + run.output());
        }
        return (run.seconds() - idle.seconds()) * 1e9 / (2.0 * pairs);
    }
}
