package dev.splc.e2e.recovery;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Pieces of the programs under test. Every stream has one attribute, the int32 {@code n}. */
final class Programs {
    static final String PERIODIC = "@consistent(trigger = periodic, period = 2.5) ";
    static final String DRIVEN = "@consistent(trigger = operatorDriven) ";

    private Programs() {}

    static String numbers(String name, String parameters) {
        return "stream<int32 n> %s = Beacon() { param %s output %1$s: n = (int32)IterationCount(); }\n"
                .formatted(name, parameters);
    }

    /** Passes tuples on, but aborts where the condition holds. */
    static String crash(String name, String input, String condition) {
        return "stream<int32 n> %s = Custom(%s as I) { logic onTuple I: { if (%s) abort(); submit(I, %1$s); } }\n"
                .formatted(name, input, condition);
    }

    static String runningSum(String name, String input) {
        return ("stream<int32 n> %s = Custom(%s as I) { logic state: mutable int32 sum = 0;"
                        + " onTuple I: { sum += n; submit({n = sum}, %1$s); } }\n")
                .formatted(name, input);
    }

    static String write(String input, String file) {
        return write(input, file, "");
    }

    static String write(String input, String file, String parameters) {
        return "() as Write%s = FileSink(%1$s) { param file: \"%s\"; %s }\n".formatted(input, file, parameters);
    }

    static String print(String input) {
        return "() as Print%s = Custom(%1$s as I) { logic onTuple I: println(n); }\n".formatted(input);
    }

    /** The lines that {@link #runningSum} makes of 0, 1, 2 and so on. */
    static String sums(int count) {
        return lines(IntStream.range(0, count).map(n -> n * (n + 1) / 2));
    }

    static String lines(IntStream numbers) {
        return numbers.mapToObj(n -> n + "\n").collect(Collectors.joining());
    }
}
