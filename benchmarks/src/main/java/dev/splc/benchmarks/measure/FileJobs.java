package dev.splc.benchmarks.measure;

import dev.splc.benchmarks.data.Trades;
import dev.splc.benchmarks.data.Words;
import dev.splc.benchmarks.harness.Contest;
import dev.splc.benchmarks.harness.Engine;
import dev.splc.benchmarks.harness.Job;
import dev.splc.benchmarks.harness.Table;
import dev.splc.benchmarks.harness.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Filter, VWAP and word count on all engines. */
final class FileJobs {
    private static final int VOCABULARY = 50_000;

    private FileJobs() {}

    static Table measure(Workbench bench) throws IOException, InterruptedException {
        int rows = bench.settings.rows;
        long words = 2L * rows;
        Table table = new Table(
                Table.format("File jobs: %,d trades, %,d words", rows, words),
                "Job",
                "Engine",
                "Whole process",
                "Against splc",
                "Without start-up",
                "Against splc",
                "Peak memory",
                "Target");
        for (Job job : all(bench)) {
            Map<Engine, Contest.Score> scores = new Contest(bench, job).run(bench.settings.engines);
            Contest.Score splc = scores.get(Engine.SPLC);
            scores.forEach((engine, score) -> table.row(
                    job.name(),
                    engine.title + (engine.isCluster() ? " (" + score.parallelism() + ")" : ""),
                    Table.seconds(score.seconds()),
                    splc == null || engine == Engine.SPLC ? "" : Table.times(score.seconds() / splc.seconds()),
                    Table.seconds(score.workSeconds()),
                    splc == null || engine == Engine.SPLC ? "" : Table.times(score.workSeconds() / splc.workSeconds()),
                    Table.mebibytes(score.peakMebibytes()),
                    splc == null ? "" : target(engine, splc, score)));
        }
        return table;
    }

    static List<Job> all(Workbench bench) throws IOException {
        int rows = bench.settings.rows;
        long words = 2L * rows;
        Path text = bench.data("prose-" + words, folder -> Words.writeProse(folder, words, VOCABULARY));
        return List.of(
                job(bench, "filter", trades(bench, rows)),
                job(bench, "vwap", trades(bench, rows)),
                job(bench, "wordcount", text));
    }

    static Path trades(Workbench bench, long rows) throws IOException {
        return bench.data("trades-" + rows, folder -> Trades.write(folder, rows));
    }

    static Job job(Workbench bench, String name, Path data) {
        return new Job(name, bench.source(name + ".spl"), "Main", data);
    }

    private static String target(Engine engine, Contest.Score splc, Contest.Score score) {
        double ratio = splc.seconds() / score.seconds();
        return switch (engine) {
            case SPLC -> Table.verdict("at most 150 MiB", splc.peakMebibytes() <= 150);
            case PLAIN -> Table.verdict("splc takes " + Table.times(ratio) + ", at most 1.5x", ratio <= 1.5);
            case JET, SPLC_ON_FLINK, FLINK -> "";
        };
    }
}
