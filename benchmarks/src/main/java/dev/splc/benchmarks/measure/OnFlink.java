package dev.splc.benchmarks.measure;

import dev.splc.benchmarks.harness.Contest;
import dev.splc.benchmarks.harness.Engine;
import dev.splc.benchmarks.harness.Job;
import dev.splc.benchmarks.harness.Table;
import dev.splc.benchmarks.harness.Workbench;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The file jobs as job jars and as programs written for Flink, each in a process with its own mini-cluster. */
final class OnFlink {
    private OnFlink() {}

    static Table measure(Workbench bench) throws IOException, InterruptedException {
        Table table = new Table(
                Table.format("SPL on Flink: %,d trades, %,d words", bench.settings.rows, 2L * bench.settings.rows),
                "Job",
                "splc on Flink",
                "Flink",
                "Target");
        for (Job job : FileJobs.all(bench)) {
            Map<Engine, Contest.Score> scores =
                    new Contest(bench, job).run(List.of(Engine.SPLC_ON_FLINK, Engine.FLINK));
            Contest.Score splc = Objects.requireNonNull(scores.get(Engine.SPLC_ON_FLINK));
            Contest.Score flink = Objects.requireNonNull(scores.get(Engine.FLINK));
            double ratio = splc.seconds() / flink.seconds();
            table.row(
                    job.name(),
                    Table.seconds(splc.seconds()),
                    Table.seconds(flink.seconds()) + " (" + flink.parallelism() + ")",
                    Table.verdict("splc takes " + Table.times(ratio) + ", at most 1x", ratio <= 1));
        }
        return table;
    }
}
