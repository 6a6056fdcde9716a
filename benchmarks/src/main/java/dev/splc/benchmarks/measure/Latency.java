package dev.splc.benchmarks.measure;

import dev.splc.benchmarks.harness.BenchmarkFailure;
import dev.splc.benchmarks.harness.Run;
import dev.splc.benchmarks.harness.Table;
import dev.splc.benchmarks.harness.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The delay of tuples that cross from one PE to another at a fixed rate. */
final class Latency {
    private static final int WARM_UP_SECONDS = 1;
    private static final int MEASURED_SECONDS = 2;

    private Latency() {}

    static Table measure(Workbench bench) throws IOException, InterruptedException {
        Path jar = bench.build(bench.source("latency.spl"), "Main");
        Table table = new Table("Latency across a PE boundary", "Tuples per second", "p50", "p99", "p99.9");
        for (int rate : bench.settings.rates) {
            List<long[]> runs = new ArrayList<>();
            for (int run = 0; run < bench.settings.runs; run++) {
                runs.add(sortedDelays(bench, jar, rate));
            }
            table.row(
                    Table.format("%,d", rate), percentile(runs, 0.5), percentile(runs, 0.99), percentile(runs, 0.999));
        }
        return table;
    }

    private static long[] sortedDelays(Workbench bench, Path jar, int rate) throws IOException, InterruptedException {
        int tuples = rate * (WARM_UP_SECONDS + MEASURED_SECONDS);
        String list = bench.run(
                        Workbench.tool("java", "-jar", jar, "tuples=" + tuples, "gap=" + Math.round(1e9 / rate)))
                .output();
        String[] delays = list.substring(1, list.length() - 1).split(",", -1);
        if (delays.length != tuples) {
            throw new BenchmarkFailure("latency: " + delays.length + " of " + tuples + " tuples arrived");
        }
        return Arrays.stream(delays, rate * WARM_UP_SECONDS, tuples)
                .mapToLong(Long::parseLong)
                .sorted()
                .toArray();
    }

    private static String percentile(List<long[]> runs, double fraction) {
        double nanos = Run.median(runs, sorted -> (double) sorted[(int) Math.ceil(fraction * sorted.length) - 1]);
        return Table.format("%,.1f us", nanos / 1e3);
    }
}
