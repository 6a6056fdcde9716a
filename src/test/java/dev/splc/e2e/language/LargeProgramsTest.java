package dev.splc.e2e.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Programs whose plain translation would meet a limit of javac or the JVM. */
class LargeProgramsTest {
    @Test
    void tupleOf500Attributes() {
        String source = """
                type Wide = %s;
                type Reversed = %s;
                composite Main { graph
                  stream<Wide> Made = Custom() { logic onProcess: {
                    mutable int32 n = 1;
                    mutable Wide wide = {%s};
                    Wide before = wide;
                    appendM(wide.a499, 0);
                    println(before == wide);
                    println((Wide)(rstring)wide == wide);
                    println((Wide)(xml)wide == wide);
                    println(((Reversed)before).a499);
                    println(before in {wide, before});
                    submit(wide, Made);
                  } }
                  stream<Wide> Changed = Functor(Made) { output Changed: %s; }
                  () as Sink = Custom(Changed) { logic onTuple Changed: { println(a498); println(a499); } }
                }
                """.formatted(
                        join(500, ", ", LargeProgramsTest::attribute),
                        join(500, ", ", i -> attribute(499 - i)),
                        join(500, ", ", i -> "a" + i + (i % 2 == 0 ? " = n + " + i : " = [n, " + i + "]")),
                        join(500, ", ", i -> "a" + i + " = a" + i + " * 2"));

        assertThat(Spl.program(source).run().lines())
                .containsExactly("false", "true", "true", "[1,499]", "true", "998", "[2,998,0]");
    }

    @Test
    void constantLiteralsOf50000Elements() {
        String statements =
                """
                mutable list<int64> numbers = [%s];
                numbers[0] = 7l;
                println(sum(numbers));
                list<rstring> words = [%s];
                println(words[49999]);
                """.formatted(join(50_000, ",", i -> (i + 100_000) + "l"), join(50_000, ",", i -> "\"w" + i + "\""));

        assertThat(Spl.statements(statements).run().lines()).containsExactly("6249875007", "\"w49999\"");
    }

    @Test
    void literalOf50000ElementsThatIsNotConstant() {
        String statements = "mutable int64 n = 5l; list<int64> l = [%s, n]; println(l[49998:]);"
                .formatted(join(49_999, ",", i -> (i + 100_000) + "l"));

        assertThat(Spl.statements(statements).run().lines()).containsExactly("[149998,5]");
    }

    @Test
    void stringsOf100Kilobytes() {
        String text = "é€x😀".repeat(10_000);

        assertThat(Spl.statements("printStringLn(\"%1$s\"); printStringLn(\"%1$s\"u);".formatted(text))
                        .run()
                        .lines())
                .containsExactly(text, text);
    }

    @Test
    void functionOf5000StatementsWithJumpsAcrossItsParts() {
        String source = """
                int32 count(mutable int32 rounds, list<int32> items) {
                  mutable int32 v0 = 0;
                  for (int32 item in items) {
                    rounds++;
                    if (item == 1) { continue; }
                    %s
                    v0 = v5000;
                    if (item == 3) { break; }
                    if (item == 4) { return -v0; }
                  }
                  return v0;
                }
                composite Main { graph () as Run = Custom() { logic onProcess: {
                  mutable int32 rounds = 0;
                  println(count(rounds, [1, 2, 3, 2]));
                  println(count(rounds, [4, 2]));
                  println(rounds);
                } } }
                """.formatted(join(5000, "\n", i -> "int32 v" + (i + 1) + " = v" + i + " + 1;"));

        assertThat(Spl.program(source).run().lines()).containsExactly("10000", "-5000", "4");
    }

    @Test
    void logicOf5000StatementsKeepsItsLineNumbers() {
        String graph = """
                stream<int32 n> In = Custom() { logic onProcess: { submit({n = 0}, In); submit({n = 1}, In); } }
                () as Run = Custom(In) { logic state: mutable list<int32> sums = [0]; onTuple In: {
                %s
                if (n == 0) { println(sums); return; }
                println(sums[n]);
                } }
                """.formatted(join(5000, "\n", i -> "sums[0] += " + i + ";"));

        Outcome outcome = Spl.graph(graph).run().assertFailure("Main.spl:5004", "index 1");
        assertThat(outcome.stdout()).isEqualTo("[12497500]\n");
    }

    @Test
    void sumsOf2000Terms() {
        String graph = """
                stream<int32 n> In = Custom() { logic onProcess: { mutable int32 n = 1; submit({n = %1$s}, In); } }
                stream<In> Out = Functor(In) { param filter: %1$s > 0; output Out: n = %1$s; }
                () as Sink = Custom(Out) { logic onTuple Out: println(n); }
                """.formatted(join(2000, " + ", i -> "n"));

        assertThat(Spl.graph(graph).run().lines()).containsExactly("4000000");
        assertThat(Spl.statements("mutable rstring s = \"ab\"; printStringLn(" + join(2000, " + ", i -> "s") + ");")
                        .run()
                        .lines())
                .containsExactly("ab".repeat(2000));
    }

    @Test
    void ladderOf1000Rungs() {
        String source = """
                rstring name(int32 n) { %s else { return "none"; } }
                composite Main { graph () as Run = Custom() { logic onProcess: {
                  for (int32 n in [0, 500, 999, 1000]) { printStringLn(name(n)); }
                } } }
                """.formatted(join(1000, " else ", i -> "if (n == %1$d) { return \"n%1$d\"; }".formatted(i)));

        assertThat(Spl.program(source).run().lines()).containsExactly("n0", "n500", "n999", "none");
    }

    @Test
    void functionOf600Parameters() {
        String source = """
                int64 add(mutable int64 calls, %s) { calls++; println(calls); return %s; }
                composite Main { graph () as Run = Custom() { logic onProcess: {
                  mutable int64 calls = 0l;
                  println(add(calls, %s));
                  println(add(calls, %s));
                } } }
                """.formatted(
                        join(600, ", ", i -> "int64 p" + i),
                        join(600, " + ", i -> "p" + i),
                        join(600, ", ", i -> i + "l"),
                        join(600, ", ", i -> "calls"));

        assertThat(Spl.program(source).run().lines()).containsExactly("1", "179700", "2", "1200");
    }

    @Test
    void thousandsOfFunctionsAndConstants() {
        String source = join(3000, "\n", i -> "int32 f%1$d(int32 at) { return length(\"c%1$d\") + [%1$d, 1][at]; }"
                        .formatted(i))
                + "composite Main { graph () as Run = Custom() { logic onProcess: { mutable int32 total = 0;"
                + join(3000, "\n", i -> "total += f" + i + "(1);")
                + "println(total); } } }";

        assertThat(Spl.program(source).run().lines()).containsExactly("16890");
    }

    private static String attribute(int index) {
        return (index % 2 == 0 ? "int32" : "list<int32>") + " a" + index;
    }

    private static String join(int count, String separator, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
    }
}
