package dev.splc.e2e.utility;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pieces of SPL for the tests of the utility operators. */
final class Programs {
    /** Seconds since the start of the simulated clock. */
    static final String NOW = "(rstring) (round((getTimestampInSecs() - 1767225600.0) * 1000.0) / 1000.0)";

    private Programs() {}

    /** A Beacon of the given tuples, with safe points between them, and a window marker after the last. */
    static String source(String stream, String attributes, String parameters, String... tuples) {
        return """
                stream<int32 position> %1$sTicks = Beacon() {
                  param iterations: %4$d; %3$s
                  output %1$sTicks: position = (int32) IterationCount();
                }
                stream<%2$s> %1$s = Custom(%1$sTicks) {
                  logic state: list<tuple<%2$s>> items = [%5$s];
                  onTuple %1$sTicks: submit(items[position], %1$s);
                  onPunct %1$sTicks: if (currentPunct() == Sys.WindowMarker) submit(Sys.WindowMarker, %1$s);
                }
                """.formatted(stream, attributes, parameters, tuples.length, String.join(", ", tuples));
    }

    /** A {@link #source} of {@code int32 n}. */
    static String numbers(String stream, String parameters, int... values) {
        return source(
                stream,
                "int32 n",
                parameters,
                IntStream.of(values).mapToObj(n -> "{n=" + n + "}").toArray(String[]::new));
    }

    /** Prints the value of each tuple, W for a window marker and F for the final one. */
    static String show(String stream, String value) {
        return show(stream, value, "\"\"");
    }

    /** As {@link #show}, with {@code @} and the time after each. */
    static String showTimed(String stream, String value) {
        return show(stream, value, "\"@\" + " + NOW);
    }

    /** Prints the tuples alone, each after the name of its stream. */
    static String showTagged(String value, String... streams) {
        return Stream.of(streams)
                .map(stream ->
                        "() as Show%1$s = Custom(%1$s) { logic onTuple %1$s: printStringLn(\"%1$s\" + (rstring) (%2$s)); }\n"
                                .formatted(stream, value))
                .collect(Collectors.joining());
    }

    /** The lines of standard output, joined by blanks. */
    static String printed(Outcome outcome) {
        return String.join(" ", outcome.lines());
    }

    static String printed(String graph) {
        return printed(Spl.graph(graph).run());
    }

    /** As {@link #printed}, having checked that the run resumes from each snapshot. */
    static String resumed(String graph) {
        return printed(SaveAndRestore.assertResumes(Spl.graph(graph)));
    }

    private static String show(String stream, String value, String suffix) {
        return """
                () as Show%1$s = Custom(%1$s) {
                  logic onTuple %1$s: printStringLn((rstring) (%2$s) + %3$s);
                  onPunct %1$s: printStringLn((currentPunct() == Sys.WindowMarker ? "W" : "F") + %3$s);
                }
                """.formatted(stream, value, suffix);
    }
}
