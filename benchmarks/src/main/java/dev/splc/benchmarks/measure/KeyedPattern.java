package dev.splc.benchmarks.measure;

import dev.splc.benchmarks.harness.BenchmarkFailure;
import dev.splc.benchmarks.harness.Run;
import dev.splc.benchmarks.harness.Table;
import dev.splc.benchmarks.harness.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** A pattern of three steps over 10,000 keys, in EventScript, Esper and Flink CEP. Each engine makes the same events. */
final class KeyedPattern {
    private static final String PEERS = "dev.splc.benchmarks.peer.";

    /** Flink reads only this part of the events, or it would take minutes. */
    private static final int FLINK_DIVISOR = 8;

    private final Workbench bench;

    /** The count and the checksum of splc's matches, by the number of events. */
    private final Map<Integer, String> matches = new HashMap<>();

    private KeyedPattern(Workbench bench) {
        this.bench = bench;
    }

    static Table measure(Workbench bench) throws IOException, InterruptedException {
        return new KeyedPattern(bench).table(bench.settings.ticks);
    }

    private Table table(int events) throws IOException, InterruptedException {
        Path jar = bench.build(bench.source("eventscript"), "Pattern");
        int runs = bench.settings.runs;
        int fewer = events / FLINK_DIVISOR;
        double splc = rate("splc", events, runs, Workbench.tool("java", "-jar", jar, "events=" + events));
        double esper = rate("Esper", events, runs, peer("esper", "EsperMain", events));
        rate("splc", fewer, 1, Workbench.tool("java", "-jar", jar, "events=" + fewer));
        double flink = 0;
        for (int parallelism : new TreeSet<>(List.of(1, Runtime.getRuntime().availableProcessors()))) {
            List<String> command = peer("flink", "CepMain", fewer);
            command.add(Integer.toString(parallelism));
            flink = Math.max(flink, rate("Flink", fewer, bench.settings.peerRuns, command));
        }
        double ratio = splc / Math.max(esper, flink);
        Table table = new Table(
                Table.format(
                        "A keyed pattern of three steps: %,d events (Flink: %,d), the first quarter to warm up",
                        events, fewer),
                "splc, events/s",
                "Esper, events/s",
                "Flink CEP, events/s",
                "Ratio",
                "Target");
        table.row(
                millions(splc),
                millions(esper),
                millions(flink),
                Table.times(ratio),
                Table.verdict("at least 5x the faster", ratio >= 5));
        return table;
    }

    private List<String> peer(String engine, String main, int events) {
        return Workbench.tool("java", "-cp", bench.classesAnd(engine), PEERS + engine + "." + main, events);
    }

    /** An engine prints its nanoseconds, and then its matches. */
    private double rate(String engine, int events, int runs, List<String> command)
            throws IOException, InterruptedException {
        List<Long> nanos = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            List<String> lines = bench.run(command).output().lines().toList();
            String agreed = matches.computeIfAbsent(events, key -> lines.get(1));
            if (agreed.startsWith("0 ")) {
                throw new BenchmarkFailure("pattern: nothing matched; is --ticks too small?");
            } else if (!agreed.equals(lines.get(1))) {
                throw new BenchmarkFailure(
                        "pattern: the matches of " + engine + " are " + lines.get(1) + ", and those of splc " + agreed);
            }
            nanos.add(Long.parseLong(lines.get(0)));
        }
        return (events - events / 4.0) * 1e9 / Run.median(nanos, Long::doubleValue);
    }

    private static String millions(double rate) {
        return Table.format("%.2f M", rate / 1e6);
    }
}
