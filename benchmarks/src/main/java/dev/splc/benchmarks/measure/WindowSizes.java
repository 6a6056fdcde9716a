package dev.splc.benchmarks.measure;

import dev.splc.benchmarks.harness.BenchmarkFailure;
import dev.splc.benchmarks.harness.Run;
import dev.splc.benchmarks.harness.Table;
import dev.splc.benchmarks.harness.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The time per tuple in a large sliding window against a small one. */
final class WindowSizes {
    private static final int SMALL = 10;
    private static final int LARGE = 100_000;

    private WindowSizes() {}

    static Table measure(Workbench bench) throws IOException, InterruptedException {
        int tuples = bench.settings.tuples;
        if (tuples < 2 * LARGE) {
            throw new BenchmarkFailure(
                    "windows needs --tuples " + 2 * LARGE + " or more, to fill and slide the large window");
        }
        Table table = new Table(
                Table.format("Window size: time per tuple over %,d tuples", tuples),
                "Operator",
                "Window of 10",
                "Window of 100,000",
                "Ratio",
                "Target");
        for (String main : List.of("SlidingMax", "SlidingAverage", "EquiJoin")) {
            Path jar = bench.build(bench.source("windows.spl"), main);
            List<Run> runs = bench.medians(
                    bench.settings.runs,
                    List.of(command(jar, 0, SMALL), command(jar, tuples, SMALL), command(jar, tuples, LARGE)));
            boolean joins = main.equals("EquiJoin");
            expectResults(main, runs.get(1), joins ? tuples - SMALL / 2 : tuples);
            expectResults(main, runs.get(2), joins ? tuples - LARGE / 2 : tuples);
            double small = (runs.get(1).seconds() - runs.get(0).seconds()) * 1e9 / tuples;
            double large = (runs.get(2).seconds() - runs.get(0).seconds()) * 1e9 / tuples;
            table.row(
                    main,
                    Table.format("%.1f ns", small),
                    Table.format("%.1f ns", large),
                    Table.times(large / small),
                    Table.verdict("at most 2x", large <= 2 * small));
        }
        return table;
    }

    private static List<String> command(Path jar, int tuples, int size) {
        return Workbench.tool("java", "-jar", jar, "tuples=" + tuples, "size=" + size);
    }

    private static void expectResults(String main, Run run, int results) {
        if (!run.output().startsWith(results + " ")) {
            throw new BenchmarkFailure(main + " should have " + results + " results, but printed " + run.output());
        }
    }
}
