package dev.splc.benchmarks.measure;

import dev.splc.benchmarks.data.Words;
import dev.splc.benchmarks.harness.BenchmarkFailure;
import dev.splc.benchmarks.harness.Contest;
import dev.splc.benchmarks.harness.Engine;
import dev.splc.benchmarks.harness.Table;
import dev.splc.benchmarks.harness.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Time and memory with ten times the rows, and with ten times the keys. */
final class Scaling {
    private Scaling() {}

    static Table measure(Workbench bench) throws IOException, InterruptedException {
        long rows = bench.settings.rows;
        int keys = bench.settings.keys;
        if (keys < 10 || keys > rows) {
            throw new BenchmarkFailure("scaling needs --keys between 10 and --rows, which is " + rows);
        }
        Table table = new Table("Scaling: whole process", "Job", "Figure", "Before", "Ten times", "Ratio", "Target");
        compare(
                table,
                Table.format("vwap, from %,d rows", rows),
                score(bench, "vwap", FileJobs.trades(bench, rows)),
                score(bench, "vwap", FileJobs.trades(bench, 10 * rows)),
                1.1);
        compare(
                table,
                Table.format("wordcount of %,d words, from %,d keys", rows, keys / 10),
                score(bench, "wordcount", words(bench, rows, keys / 10)),
                score(bench, "wordcount", words(bench, rows, keys)),
                11);
        return table;
    }

    private static Path words(Workbench bench, long words, int keys) throws IOException {
        return bench.data("keys-" + words + "-" + keys, folder -> Words.writeUniform(folder, words, keys));
    }

    private static Contest.Score score(Workbench bench, String job, Path data)
            throws IOException, InterruptedException {
        return Objects.requireNonNull(new Contest(bench, FileJobs.job(bench, job, data))
                .run(List.of(Engine.SPLC))
                .get(Engine.SPLC));
    }

    private static void compare(Table table, String job, Contest.Score small, Contest.Score large, double memoryLimit) {
        double time = large.seconds() / small.seconds();
        double memory = large.peakMebibytes() / small.peakMebibytes();
        table.row(
                job,
                "time",
                Table.seconds(small.seconds()),
                Table.seconds(large.seconds()),
                Table.times(time),
                Table.verdict("at most 11x", time <= 11));
        table.row(
                job,
                "memory",
                Table.mebibytes(small.peakMebibytes()),
                Table.mebibytes(large.peakMebibytes()),
                Table.times(memory),
                Table.verdict(Table.format("at most %.1fx", memoryLimit), memory <= memoryLimit));
    }
}
