package dev.splc.e2e.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import dev.splc.frontend.Options;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A source reuses the memory of its lines only if nothing can keep one. */
class ReusedLineTest {
    private static final String SOURCE =
            "stream<rstring line> In = FileSource() { param file: \"in\"; format: line; }\n";
    private static final String REUSE = "RString.refill(";
    private static final String LOOK = """
            () as Out = Custom(In) {
              logic
                state: mutable list<rstring> words = [];
                onTuple In: {
                  list<rstring> parts = tokenize(lower(trim(line, " ")), " ", false);
                  for (rstring part in parts) appendM(words, part);
                  println([length(line), findLast(line, "a", 9999), line == "abab abab abab abab" ? 1 : 0, line < "b" ? 1 : 0]);
                }
                onPunct In: if (currentPunct() == Sys.FinalMarker) println(words);
            }
            """;

    @Test
    void linesOfEveryLengthReadAsTheyDoWithoutReuse() {
        Random random = new Random(1);
        List<String> lines = Stream.generate(() -> line(random)).limit(12_000).toList();
        String text = "a long first line that leaves bytes behind\nabab abab abab abab\n" + String.join("\n", lines);
        Spl fused = Spl.graph(SOURCE + LOOK).data("in", text);
        Spl queued = Spl.graph(SOURCE + LOOK).data("in", text).fusion(Options.Fusion.NONE);

        assertThat(text).hasSizeGreaterThan(1 << 20);
        assertThat(String.join("", fused.java().values())).contains(REUSE);
        assertThat(String.join("", queued.java().values())).doesNotContain(REUSE);
        List<String> printed = fused.run().assertSuccess().lines();
        assertThat(printed.get(1)).isEqualTo("[19,17,1,1]");
        assertThat(printed).isEqualTo(queued.run().assertSuccess().lines());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "appendM(kept, line);",
                "appendM(kept, trim(line, \" \"));",
                "appendM(kept, line + \"\");",
                "appendM(kept, substring(line, 0, 99));",
                "{ tuple<rstring line> whole = In; appendM(kept, whole.line); }",
                "{ mutable list<rstring> parts = []; tokenize(line, \"::\", false, false, parts); appendM(kept, parts[0]); }"
            })
    void aKeptLineStaysAsItWas(String keep) {
        Spl program = Spl.graph(SOURCE + """
                () as Out = Custom(In) {
                  logic
                    state: mutable list<rstring> kept = [];
                    onTuple In: %s
                    onPunct In: if (currentPunct() == Sys.FinalMarker) println(kept);
                }
                """.formatted(keep));

        assertThat(program.data("in", "one\ntwo\nthree\n").run().lines())
                .containsExactly("[\"one\",\"two\",\"three\"]");
    }

    @Test
    void aLineIsFollowedThroughFiltersAndRenamingsToASink() {
        Spl program = Spl.graph(SOURCE + """
                (stream<In> Long; stream<In> Short) = Filter(In) { param filter: length(line) > 3; }
                stream<rstring text, int32 size> Sized = Functor(Long) { output Sized: text = line, size = length(line); }
                () as A = FileSink(Sized) { param file: "long"; }
                () as B = FileSink(Short) { param file: "short"; format: line; }
                """).data("in", "one\nthree\ntwo\nfour\n");
        assertThat(String.join("", program.java().values())).contains(REUSE);
        Outcome outcome = program.run().assertSuccess();
        assertThat(outcome.text("long")).isEqualTo("\"three\",5\n\"four\",4\n");
        assertThat(outcome.text("short")).isEqualTo("one\ntwo\n");
    }

    @Test
    void aLineThatIsKeptFurtherOnStaysAsItWas() {
        Spl program = Spl.graph(SOURCE + """
                (stream<In> None; stream<In> All) = Filter(In) { param filter: line == ""; }
                stream<rstring line, rstring text> Twice = Functor(All) { output Twice: text = line; }
                () as Out = Custom(Twice) {
                  logic
                    state: mutable list<rstring> kept = [];
                    onTuple Twice: appendM(kept, text);
                    onPunct Twice: if (currentPunct() == Sys.FinalMarker) println(kept);
                }
                """);
        assertThat(program.data("in", "one\ntwo\n").run().lines()).containsExactly("[\"one\",\"two\"]");
    }

    private static String line(Random random) {
        StringBuilder line = new StringBuilder();
        for (int left = random.nextInt(random.nextBoolean() ? 24 : 500); left > 0; left--) {
            line.append("abB ".charAt(random.nextInt(4)));
        }
        return line.toString();
    }
}
