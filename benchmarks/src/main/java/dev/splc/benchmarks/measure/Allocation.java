package dev.splc.benchmarks.measure;

import dev.splc.benchmarks.harness.BenchmarkFailure;
import dev.splc.benchmarks.harness.Table;
import dev.splc.benchmarks.harness.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The bytes that a chain of Functors allocates, read off a heap that is never collected. */
final class Allocation {
    private static final Pattern HEAP_USED = Pattern.compile("(\\d+)([BKMG]) \\([^)]*\\) used");

    /** One object of 16 bytes in 1,600 tuples would exceed this. */
    private static final double NEGLIGIBLE_BYTES = 0.01;

    private Allocation() {}

    static Table measure(Workbench bench) throws IOException, InterruptedException {
        int tuples = bench.settings.tuples;
        Path jar = bench.build(bench.source("chain.spl"), "Main");
        long once = allocated(bench, jar, tuples);
        long twice = allocated(bench, jar, 2 * tuples);
        double perTuple = (double) (twice - once) / tuples;
        Table table = new Table(
                "Allocation: five fused Functors",
                Table.format("%,d tuples", tuples),
                "Twice as many",
                "Per further tuple",
                "Target");
        table.row(
                Table.format("%,d KiB", once / 1024),
                Table.format("%,d KiB", twice / 1024),
                Table.format("%.3f bytes", perTuple),
                Table.verdict("none", perTuple < NEGLIGIBLE_BYTES));
        return table;
    }

    private static long allocated(Workbench bench, Path jar, int tuples) throws IOException, InterruptedException {
        String log = bench.run(Workbench.tool(
                        "java",
                        "-XX:+UnlockExperimentalVMOptions",
                        "-XX:+UseEpsilonGC",
                        "-XX:-UseTLAB",
                        "-Xlog:gc",
                        "-jar",
                        jar,
                        "tuples=" + tuples))
                .output();
        MatchResult atExit = HEAP_USED
                .matcher(log)
                .results()
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new BenchmarkFailure("the JVM did not log its use of the heap:\n" + log));
        return Long.parseLong(atExit.group(1)) << (10 * "BKMG".indexOf(atExit.group(2)));
    }
}
