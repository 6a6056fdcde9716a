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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The benchmarks of the EventScript paper, and the memory of an idle group. */
final class Scripts {
    private static final int WARM_UP_ROUNDS = 5;
    private static final int ROUNDS = WARM_UP_ROUNDS + 30;
    private static final int LATENCY_ROUNDS = 20;
    private static final int EVENTS_PER_ROUND = 1_000_000;
    private static final int IDLE_GROUPS = 1_000_000;
    private static final Pattern COLLECTED = Pattern.compile("System\\.gc\\(\\)\\) \\d+M->(\\d+)M");

    private final Workbench bench;
    private final Path jar;
    private final Table table = new Table("EventScript: rounds of a million events", "Script", "Result", "Target");

    /** The nanoseconds per event of the first round and of those after the warm-up, and the sum of what was emitted. */
    private record Rounds(double first, double warm, long sum) {}

    private Scripts(Workbench bench) throws IOException, InterruptedException {
        this.bench = bench;
        jar = bench.build(bench.source("eventscript"), "Single");
    }

    static Table measure(Workbench bench) throws IOException, InterruptedException {
        Scripts scripts = new Scripts(bench);
        scripts.throughput("baseline", "baseline", 0);
        scripts.throughput("event creation", "creation", 0);
        scripts.throughput("filter, none pass", "none", 0);
        scripts.throughput("filter, half pass", "half", 3.5);
        scripts.throughput("filter, all pass", "all", 7);
        scripts.slidingAverage();
        scripts.latency();
        scripts.groups();
        scripts.memory();
        return scripts.table;
    }

    private void throughput(String title, String name, double emittedPerEvent)
            throws IOException, InterruptedException {
        Rounds rounds = rounds(script(name, ROUNDS));
        if (rounds.sum() != Math.round(emittedPerEvent * ROUNDS * EVENTS_PER_ROUND)) {
            throw new BenchmarkFailure(title + ": the emitted values sum to " + rounds.sum());
        }
        table.row(title, rate(rounds), "");
    }

    private void slidingAverage() throws IOException, InterruptedException {
        Rounds script = rounds(script("average", ROUNDS));
        Rounds plain = rounds(Workbench.tool(
                "java", "-cp", bench.classes(), "dev.splc.benchmarks.peer.plain.SlidingAverage", ROUNDS));
        if (script.sum() != plain.sum()) {
            throw new BenchmarkFailure("the averages sum to " + script.sum() + ", and in plain Java to " + plain.sum());
        }
        double ratio = script.warm() / plain.warm();
        table.row("sliding average in plain Java", rate(plain), "");
        table.row(
                "sliding average",
                rate(script) + ", " + Table.times(ratio) + " the time",
                Table.verdict("within 2x", ratio <= 2));
    }

    private void latency() throws IOException, InterruptedException {
        for (int stages : new int[] {1, 10, 50}) {
            double nanos =
                    (double) rounds(script("latency" + stages, LATENCY_ROUNDS)).sum()
                            / LATENCY_ROUNDS
                            / EVENTS_PER_ROUND;
            table.row("mean latency, pipeline of " + stages, Table.format("%.0f ns", nanos), "");
        }
    }

    private void groups() throws IOException, InterruptedException {
        for (int groups = 1; groups <= EVENTS_PER_ROUND; groups *= 10) {
            List<String> command = script("groups", ROUNDS);
            command.add("groups=" + groups);
            Rounds rounds = rounds(command);
            table.row(
                    Table.format("groups: %,d", groups),
                    Table.format(
                            "%.1f ns an event; %.0f ns in the first round, which starts them",
                            rounds.warm(), rounds.first()),
                    "");
        }
    }

    private void memory() throws IOException, InterruptedException {
        Path memory = bench.build(bench.source("eventscript"), "Memory");
        for (String name : List.of("idle", "waiting")) {
            double bytes =
                    (double) (heapInUse(memory, name, 1 + IDLE_GROUPS) - heapInUse(memory, name, 1)) / IDLE_GROUPS;
            table.row(
                    name.equals("idle")
                            ? "idle group with one variable"
                            : "the same with a string key, a timer and expiry",
                    Table.format("%.0f bytes", bytes),
                    Table.verdict("at most 200", bytes <= 200));
        }
    }

    private long heapInUse(Path memory, String name, int groups) throws IOException, InterruptedException {
        String log = bench.run(Workbench.tool(
                        "java",
                        "-XX:+UseSerialGC",
                        "-XX:MarkSweepDeadRatio=0",
                        "-Xlog:gc",
                        "-jar",
                        memory,
                        "case=" + name,
                        "groups=" + groups))
                .output();
        Matcher collections = COLLECTED.matcher(log);
        return collections
                .results()
                .map(each -> Long.parseLong(each.group(1)) << 20)
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new BenchmarkFailure("the JVM did not log a collection:\n" + log));
    }

    private List<String> script(String name, int rounds) {
        return Workbench.tool("java", "-jar", jar, "case=" + name, "rounds=" + rounds);
    }

    private Rounds rounds(List<String> command) throws IOException, InterruptedException {
        List<Rounds> runs = new ArrayList<>();
        for (int run = 0; run < bench.settings.runs; run++) {
            List<String> lines = bench.run(command).output().lines().toList();
            double[] nanos = lines.stream()
                    .filter(line -> !line.startsWith("sum "))
                    .mapToDouble(line -> Double.parseDouble(line) / EVENTS_PER_ROUND)
                    .toArray();
            long sum = nanos.length < lines.size()
                    ? Long.parseLong(lines.get(nanos.length).substring("sum ".length()))
                    : 0;
            runs.add(new Rounds(
                    nanos[0],
                    Arrays.stream(nanos).skip(WARM_UP_ROUNDS).average().orElseThrow(),
                    sum));
        }
        return new Rounds(Run.median(runs, Rounds::first), Run.median(runs, Rounds::warm), (long)
                Run.median(runs, each -> (double) each.sum()));
    }

    private static String rate(Rounds rounds) {
        return Table.format("%,.0f M events/s", 1e3 / rounds.warm());
    }
}
