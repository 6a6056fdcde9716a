package dev.splc.e2e.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;

/** A loop over {@code tokenize} or {@code range} makes no list. */
class LoopCursorTest {
    @Test
    void tokensOutliveTheirTurnAndTheirText() {
        Spl program = Spl.statements("""
                mutable rstring text = "a b,,skip a-token-of-more-than-sixteen-bytes a stop c";
                mutable list<rstring> kept = [];
                mutable map<rstring, int32> counts = {};
                for (rstring word in tokenize(text, " ,", true)) {
                  text = "";
                  if (word == "skip") continue;
                  if (word == "stop") break;
                  for (rstring part in tokenize(word, "-", false)) if (length(part) > 5) appendM(kept, part);
                  if (word in counts) counts[word]++; else counts[word] = 1;
                }
                println(kept);
                println(counts);
                """);

        assertThat(String.join("", program.java().values()))
                .contains("new Tokens(")
                .doesNotContain("tokenize(");
        assertThat(program.run().lines())
                .containsExactly("[\"sixteen\"]", "{\"a\":2,\"b\":1,\"\":1,\"a-token-of-more-than-sixteen-bytes\":1}");
    }

    @Test
    void rangesAreFixedAtTheStartAndDoNotWrap() {
        Spl program = Spl.statements("""
                mutable list<int32> seen = [7, 8];
                for (int32 i in range(seen)) appendM(seen, i);
                for (int32 i in range(5, -2, -3)) appendM(seen, i);
                for (int32 i in range(2147483640, 2147483647, 5)) appendM(seen, i);
                for (int32 i in range(-3)) appendM(seen, i);
                for (int32 i in range(2147483647)) { if (i == 1) break; appendM(seen, i); }
                println(seen);
                for (int32 i in range(1, 2, seen[2])) println(i);
                """);

        assertThat(program.run().assertFailure("has a step of 0").stdout())
                .isEqualTo("[7,8,0,1,5,2,-1,2147483640,2147483645,0]\n");
    }
}
