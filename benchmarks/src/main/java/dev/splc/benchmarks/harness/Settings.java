package dev.splc.benchmarks.harness;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The engines, sizes and places that the command line chooses. */
public final class Settings {
    final Path home =
            Path.of(System.getProperty("benchmarks.home", "benchmarks")).toAbsolutePath();

    @Option(
            names = "--engines",
            split = ",",
            paramLabel = "NAME",
            description = "For files and nexmark, of ${COMPLETION-CANDIDATES}.")
    public List<Engine> engines = Stream.of(Engine.values())
            .filter(engine -> engine != Engine.SPLC_ON_FLINK)
            .toList();

    @Option(names = "--runs", paramLabel = "N", converter = Positive.class, description = "Runs behind each median.")
    public int runs = 3;

    @Option(
            names = "--peer-runs",
            paramLabel = "N",
            converter = Positive.class,
            description = "The same for Flink and Jet, at their best parallelism.")
    public int peerRuns = 1;

    @Option(
            names = "--rows",
            paramLabel = "N",
            converter = Positive.class,
            description = "Trades, and words, for files and scaling; calls for triggers.")
    public int rows = 10_000_000;

    @Option(
            names = "--keys",
            paramLabel = "N",
            converter = Positive.class,
            description = "The larger number of keys for scaling, and the keys for triggers.")
    public int keys = 1_000_000;

    @Option(
            names = "--events",
            paramLabel = "N",
            converter = Positive.class,
            description = "Events that each nexmark query reads.")
    public int events = 10_000_000;

    @Option(
            names = "--tuples",
            paramLabel = "N",
            converter = Positive.class,
            description = "Tuples for windows and allocation; parallel and correlations take a tenth.")
    public int tuples = 20_000_000;

    @Option(names = "--ticks", paramLabel = "N", converter = Positive.class, description = "Events for pattern.")
    public int ticks = 8_000_000;

    @Option(
            names = "--operators",
            paramLabel = "N",
            converter = Positive.class,
            description = "The smaller number of operators for build.")
    public int operators = 100;

    @Option(
            names = "--rates",
            split = ",",
            paramLabel = "N",
            converter = Positive.class,
            description = "Tuples per second for latency.")
    public List<Integer> rates = List.of(10_000, 100_000, 1_000_000);

    @Option(
            names = "--work",
            paramLabel = "DIR",
            description = "Where data and outputs go. Data is kept for the next run.")
    Path work = home.resolve("target/work");

    @Option(names = "--splc", paramLabel = "FILE", description = "The compiler's launcher.")
    Path splc = home.resolveSibling("splc");

    static final class Positive implements ITypeConverter<Integer> {
        private static final int MOST = 200_000_000;

        @Override
        public Integer convert(String text) {
            int number = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
            if (number < 1 || number > MOST) {
                throw new TypeConversionException("'" + text + "' is not a whole number from 1 to " + MOST);
            }
            return number;
        }
    }
}
