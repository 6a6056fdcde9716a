package dev.splc.e2e.window;

import dev.splc.e2e.harness.Outcome;
import java.util.List;
import java.util.stream.Stream;

/** Writes the sources and sinks around an operator under test. The sources have safe points, for snapshots. */
final class Feed {
    /** The attributes of the stream that {@link #steps} makes. */
    static final String TYPE = "int32 id, rstring key, int32 group, int32 x, int32 v";

    /** In place of a value: a window marker. */
    static final String MARKER = "W";

    /** In place of a value: nothing happens at this step. */
    static final String PAUSE = ".";

    private Feed() {}

    /**
     * A stream with one step each half second, from 0.25 s on, so that none coincides with a timer of whole seconds.
     *
     * @param items tuple literals, {@link #MARKER} or {@link #PAUSE}
     */
    static String stream(String name, String type, List<String> items) {
        StringBuilder cases = new StringBuilder();
        for (int step = 0; step < items.size(); step++) {
            String item = items.get(step);
            if (!item.equals(PAUSE)) {
                String value = item.equals(MARKER) ? "Sys.WindowMarker" : item;
                cases.append("if (step == %d) submit(%s, %s);%n".formatted(step, value, name));
            }
        }
        return """
                stream<int32 step> %1$sClock = Beacon() {
                  param iterations: %3$du; period: 0.5; initDelay: 0.25;
                  output %1$sClock: step = (int32)IterationCount();
                }
                stream<%2$s> %1$s = Custom(%1$sClock) { logic onTuple %1$sClock: { %4$s } }
                """.formatted(name, type, items.size(), cases);
    }

    static String steps(String name, List<Step> steps) {
        return stream(name, TYPE, steps.stream().map(Step::literal).toList());
    }

    /** The stream {@code In} from words: a number is {@code x}, and a letter before it is {@code key}. */
    static String words(String words) {
        return stream(
                "In",
                "rstring key, int32 x",
                Stream.of(words.split(" ", -1))
                        .map(word -> word.equals(MARKER) || word.equals(PAUSE)
                                ? word
                                : word.replaceFirst("([a-z]*)(.*)", "{key = \"$1\", x = $2}"))
                        .toList());
    }

    /** The stream {@code In} with the one attribute {@code x}. */
    static String values(String type, String... values) {
        return stream(
                "In",
                type + " x",
                Stream.of(values).map(value -> "{x = " + value + "}").toList());
    }

    /** A sink that prints the stream's name before the value of an expression for each tuple, and before each marker. */
    static String print(String stream, String expression) {
        return """
                () as %1$sPrinter = Custom(%1$s) {
                  logic onTuple %1$s: printStringLn("%1$s " + (rstring)(%2$s));
                        onPunct %1$s: if (currentPunct() == Sys.WindowMarker) printStringLn("%1$s W");
                }
                """.formatted(stream, expression);
    }

    /** What {@link #print} printed for one stream. */
    static List<String> printed(Outcome outcome, String stream) {
        return outcome.lines().stream()
                .filter(line -> line.startsWith(stream + " "))
                .map(line -> line.substring(stream.length() + 1))
                .toList();
    }

    static String joined(Outcome outcome, String stream) {
        return String.join(" ", printed(outcome, stream));
    }
}
