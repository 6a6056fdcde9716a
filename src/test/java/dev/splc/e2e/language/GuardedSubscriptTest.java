package dev.splc.e2e.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;

/** A subscript that follows {@code in} reuses its search, unless the map or the key may have changed. */
class GuardedSubscriptTest {
    @Test
    void everyKindOfUseFindsTheEntry() {
        Spl program = Spl.statements("""
                mutable map<rstring, int32> counts = {};
                mutable map<int32, tuple<int32 n, list<int32> seen>> groups = {};
                for (rstring word in tokenize("a b a sixteen-letters! a sixteen-letters! b", " ", false)) {
                  if (word in counts) counts[word]++; else counts[word] = 1;
                  if (!(word in counts)) { println("lost"); } else { counts[word] = counts[word] + 10; }
                  int32 key = length(word);
                  if (key in groups) { groups[key].n += counts[word]; appendM(groups[key].seen, 1); }
                  else groups[key] = {n = 0, seen = (list<int32>)[]};
                  if (key in groups) if (groups[key].n > 80) println(groups[key].n);
                }
                println(counts);
                println(groups);
                """);

        assertThat(program.run().assertSuccess().lines())
                .containsExactly(
                        "88",
                        "{\"a\":33,\"b\":22,\"sixteen-letters!\":22}",
                        "{1:{n=88,seen=[1,1,1,1]},16:{n=22,seen=[1]}}");
        assertThat(String.join("", program.java().values())).contains("slotOfToken(", ".slotOf(key)");
    }

    @Test
    void aChangeInBetweenIsSeen() {
        Spl program = Spl.program("""
                int32 drop(mutable map<int32, int32> m, int32 k) { removeM(m, k); return 7; }
                composite Main { graph () as Out = Custom() { logic onProcess: {
                  mutable map<int32, int32> m = {1: 10, 2: 20};
                  mutable int32 k = 1;
                  if (k in m) { k = 2; m[k]++; }
                  println(m);
                  k = 1;
                  if (k in m) { int32 seven = drop(m, k); m[k] = seven; }
                  println(m);
                  if (k in m) while (k < 3) { m[k] += 100; k++; }
                  println(m);
                } } }
                """);

        assertThat(program.run().assertSuccess().lines()).containsExactly("{1:10,2:21}", "{2:21,1:7}", "{2:121,1:107}");
    }
}
