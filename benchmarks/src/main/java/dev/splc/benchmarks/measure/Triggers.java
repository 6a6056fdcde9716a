package dev.splc.benchmarks.measure;

import dev.splc.benchmarks.data.CallRecords;
import dev.splc.benchmarks.harness.Contest;
import dev.splc.benchmarks.harness.Engine;
import dev.splc.benchmarks.harness.Table;
import dev.splc.benchmarks.harness.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Twenty UEL triggers with profiles and aggregates, against the same logic in plain Java. */
final class Triggers {
    private Triggers() {}

    static Table measure(Workbench bench) throws IOException, InterruptedException {
        int keys = bench.settings.keys;
        int calls = bench.settings.rows;
        Path data = bench.data("calls-" + keys + "-" + calls, folder -> CallRecords.write(folder, keys, calls));
        Map<Engine, Contest.Score> scores =
                new Contest(bench, FileJobs.job(bench, "triggers", data)).run(List.of(Engine.SPLC, Engine.PLAIN));
        double ratio = Objects.requireNonNull(scores.get(Engine.SPLC)).seconds()
                / Objects.requireNonNull(scores.get(Engine.PLAIN)).seconds();
        Table table = new Table(
                Table.format("UEL: 20 triggers, %,d keys, %,d calls", keys, calls),
                "Engine",
                "Whole process",
                "Peak memory",
                "Target");
        scores.forEach((engine, score) -> table.row(
                engine.title,
                Table.seconds(score.seconds()),
                Table.mebibytes(score.peakMebibytes()),
                engine == Engine.PLAIN
                        ? Table.verdict("splc takes " + Table.times(ratio) + ", at most 2x", ratio <= 2)
                        : ""));
        return table;
    }
}
