package dev.splc.benchmarks;

import dev.splc.benchmarks.harness.BenchmarkFailure;
import dev.splc.benchmarks.harness.Settings;
import dev.splc.benchmarks.harness.Workbench;
import dev.splc.benchmarks.measure.Measure;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the chosen measures, and prints a Markdown table for each. */
@Command(
        name = "benchmarks/run",
        description = "Times splc against its targets and its peers. Fails if a run fails or outputs differ.",
        sortOptions = false,
        showDefaultValues = true)
public final class Main implements Callable<Integer> {
    @Option(names = "--measures", split = ",", paramLabel = "NAME", description = "Of ${COMPLETION-CANDIDATES}.")
    private List<Measure> measures = List.of(Measure.values());

    @Mixin
    private Settings settings = new Settings();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws InterruptedException {
        try {
            Workbench bench = new Workbench(settings);
            System.out.printf(
                    "%d cores, %s %s, Java %s, median of %d runs (Flink and Jet: %d)%n",
                    Runtime.getRuntime().availableProcessors(),
                    System.getProperty("os.name"),
                    System.getProperty("os.arch"),
                    Runtime.version(),
                    settings.runs,
                    settings.peerRuns);
            for (Measure measure : measures) {
                System.out.print("\n" + measure.run(bench).markdown());
            }
            return 0;
        } catch (BenchmarkFailure failure) {
            System.err.println("benchmarks: error: " + failure.getMessage());
        } catch (IOException failure) {
            System.err.println("benchmarks: error: " + failure);
        }
        return 1;
    }
}
