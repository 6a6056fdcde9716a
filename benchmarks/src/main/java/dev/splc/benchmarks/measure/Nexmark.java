package dev.splc.benchmarks.measure;

import dev.splc.benchmarks.data.AuctionSite;
import dev.splc.benchmarks.harness.BenchmarkFailure;
import dev.splc.benchmarks.harness.Contest;
import dev.splc.benchmarks.harness.Engine;
import dev.splc.benchmarks.harness.Job;
import dev.splc.benchmarks.harness.Table;
import dev.splc.benchmarks.harness.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Six Nexmark queries on splc and Flink. */
final class Nexmark {
    private Nexmark() {}

    static Table measure(Workbench bench) throws IOException, InterruptedException {
        List<Engine> engines = bench.settings.engines.stream()
                .filter(engine -> engine == Engine.SPLC || engine == Engine.FLINK)
                .toList();
        if (engines.isEmpty()) {
            throw new BenchmarkFailure("nexmark runs on splc and flink, and --engines names neither");
        }
        int events = bench.settings.events;
        Path data = bench.data("nexmark-" + events, folder -> AuctionSite.write(folder, events));
        Table table = new Table(
                Table.format("Nexmark: %,d events, without start-up", events),
                "Query",
                "splc, events/s",
                "Flink, events/s",
                "splc, memory",
                "Flink, memory",
                "Ratio",
                "Target");
        for (int query : new int[] {1, 2, 3, 5, 7, 8}) {
            Job job = new Job("q" + query, bench.source("nexmark"), "Q" + query, data);
            Map<Engine, Contest.Score> scores = new Contest(bench, job).run(engines);
            Contest.Score splc = scores.get(Engine.SPLC);
            Contest.Score flink = scores.get(Engine.FLINK);
            double ratio = splc == null || flink == null ? Double.NaN : flink.workSeconds() / splc.workSeconds();
            table.row(
                    job.name(),
                    splc == null ? "" : rate(events, splc),
                    flink == null ? "" : rate(events, flink) + " (" + flink.parallelism() + ")",
                    splc == null ? "" : Table.mebibytes(splc.peakMebibytes()),
                    flink == null ? "" : Table.mebibytes(flink.peakMebibytes()),
                    Double.isNaN(ratio) ? "" : Table.times(ratio),
                    Double.isNaN(ratio) ? "" : Table.verdict("at least 5x", ratio >= 5));
        }
        return table;
    }

    private static String rate(int events, Contest.Score score) {
        return Table.format("%.2f M", events / score.workSeconds() / 1e6);
    }
}
