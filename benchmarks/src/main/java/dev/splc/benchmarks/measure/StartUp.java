package dev.splc.benchmarks.measure;

import dev.splc.benchmarks.harness.Run;
import dev.splc.benchmarks.harness.Table;
import dev.splc.benchmarks.harness.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A small application's whole run against a bare JVM's, and the size of its jar. */
final class StartUp {
    /** These runs are short, and so vary more. */
    private static final int RUNS_FACTOR = 7;

    private StartUp() {}

    static Table measure(Workbench bench) throws IOException, InterruptedException {
        bench.run(compileOneLine(bench));
        Path jar = bench.build(bench.source("vwap.spl"), "Main");
        List<Run> runs = bench.medians(
                RUNS_FACTOR * bench.settings.runs,
                List.of(
                        Workbench.tool("java", "-cp", bench.file("bare"), "Bare"),
                        Workbench.tool(
                                "java",
                                "-jar",
                                jar,
                                "--data-directory",
                                FileJobs.trades(bench, 10),
                                "result=" + bench.file("result.csv"))));
        double bare = runs.get(0).seconds();
        double application = runs.get(1).seconds();
        long bytes = Files.size(jar);
        Table table = new Table("Start-up: vwap on ten rows", "Figure", "splc", "Bare JVM", "Ratio", "Target");
        table.row(
                "whole process",
                Table.format("%.0f ms", application * 1e3),
                Table.format("%.0f ms", bare * 1e3),
                Table.times(application / bare),
                Table.verdict("at most 3x", application <= 3 * bare));
        table.row(
                "jar", Table.format("%.2f MB", bytes / 1e6), "", "", Table.verdict("at most 2 MB", bytes <= 2_000_000));
        return table;
    }

    /** Writes a class that does nothing, and returns the command that compiles it. */
    static List<String> compileOneLine(Workbench bench) throws IOException {
        Path source = Files.createDirectories(bench.file("bare")).resolve("Bare.java");
        Files.writeString(source, "public class Bare { public static void main(String[] arguments) {} }\n");
        return Workbench.tool("javac", source);
    }
}
