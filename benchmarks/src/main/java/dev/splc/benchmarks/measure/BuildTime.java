package dev.splc.benchmarks.measure;

import dev.splc.benchmarks.harness.Run;
import dev.splc.benchmarks.harness.Table;
import dev.splc.benchmarks.harness.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The compiler's time against javac's, and against its own on a tenth of the operators. */
final class BuildTime {
    private BuildTime() {}

    static Table measure(Workbench bench) throws IOException, InterruptedException {
        int operators = bench.settings.operators;
        Path jar = bench.file("built.jar");
        List<String> small = bench.buildCommand(bench.source("vwap.spl"), "Main", jar);
        // The launcher may have to build the compiler first.
        bench.run(small);
        List<Run> runs = bench.medians(
                bench.settings.runs,
                List.of(
                        StartUp.compileOneLine(bench),
                        small,
                        bench.buildCommand(chain(bench, operators), "Main", jar),
                        bench.buildCommand(chain(bench, 10 * operators), "Main", jar)));
        Table table = new Table("Build time", "splc build", "Time", "Against", "Time", "Ratio", "Target");
        row(table, "vwap", runs.get(1), "javac, one line", runs.get(0), 3);
        row(
                table,
                Table.format("%,d operators", 10 * operators),
                runs.get(3),
                Table.format("%,d operators", operators),
                runs.get(2),
                10);
        return table;
    }

    private static void row(Table table, String name, Run run, String baseName, Run base, int limit) {
        double ratio = run.seconds() / base.seconds();
        table.row(
                name,
                Table.seconds(run.seconds()),
                baseName,
                Table.seconds(base.seconds()),
                Table.times(ratio),
                Table.verdict("at most " + limit + "x", ratio <= limit));
    }

    private static Path chain(Workbench bench, int operators) throws IOException {
        StringBuilder program = new StringBuilder("composite Main {\n  graph\n");
        program.append("    stream<int64 n, rstring tag> S1 = Beacon() { param iterations: 1; }\n");
        for (int i = 2; i <= operators; i++) {
            program.append(Table.format(
                    "    stream<S1> S%1$d = Functor(S%2$d) { param filter: n != %1$dl; output S%1$d: n = n * 3l + %1$dl; }\n",
                    i, i - 1));
        }
        return Files.writeString(bench.file("chain" + operators + ".spl"), program.append("}\n"));
    }
}
