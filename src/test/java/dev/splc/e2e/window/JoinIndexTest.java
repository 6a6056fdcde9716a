package dev.splc.e2e.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Joins whose indexes grow, collide and empty again, against the same joins without an index. */
class JoinIndexTest {
    private static final List<String> WINDOWS = List.of(
            "window L: sliding, count(300); R: sliding, count(7); param",
            "window L: sliding, delta(at, 200l); R: sliding, delta(at, 90l); param",
            "window L: sliding, count(20), partitioned, partitionCount(5); R: sliding, count(150);"
                    + " param partitionByLHS: L.part;");

    @Test
    void anIndexChangesNoResult() {
        StringBuilder graph = new StringBuilder("""
                stream<int64 n> Numbers = Beacon() { param iterations: 3000; output Numbers: n = (int64)IterationCount(); }
                stream<int64 n, int64 at, int64 key, int64 part> L = Functor(Numbers) {
                  output L: at = n + n / 700l * 500l - n % 5l * 9l, key = n * n % 401l, part = n / 4l * 5l % 7l;
                }
                stream<L> R = Functor(L) { output R: key = n * 31l % 397l; }
                """);
        for (int i = 0; i < WINDOWS.size(); i++) {
            graph.append(join("Attributes" + i, WINDOWS.get(i), "L.key == R.key"))
                    .append(join("Computed" + i, WINDOWS.get(i), "(rstring)L.key == (rstring)R.key"))
                    .append(join("Scanned" + i, WINDOWS.get(i), "L.key <= R.key && L.key >= R.key"));
        }
        Outcome outcome = Spl.graph(graph.toString()).run();
        for (int i = 0; i < WINDOWS.size(); i++) {
            List<String> scanned = Feed.printed(outcome, "Scanned" + i);
            assertThat(scanned).hasSizeGreaterThan(1000);
            assertThat(Feed.printed(outcome, "Attributes" + i)).isEqualTo(scanned);
            assertThat(Feed.printed(outcome, "Computed" + i)).isEqualTo(scanned);
        }
    }

    @Test
    void aResultKeepsItsTupleAfterTheWindowHasReusedThePlace() {
        Outcome outcome = Spl.graph("""
                stream<int32 n> L = Beacon() { param iterations: 4; output L: n = (int32)IterationCount(); }
                stream<L> R = Functor(L) { output R: n = -1; }
                stream<tuple<int32 n> gone> Pairs = Join(L; R) {
                  window L: sliding, count(1); R: sliding, count(0);
                  param match: L.n == R.n; algorithm: leftOuter;
                  output Pairs: gone = L;
                }
                stream<list<tuple<int32 n>> all> Out = Aggregate(Pairs) {
                  window Pairs: tumbling, count(3);
                  output Out: all = Collect(gone);
                }
                """ + Feed.print("Out", "all")).run();
        assertThat(Feed.joined(outcome, "Out")).isEqualTo("[{n=0},{n=1},{n=2}] W");
    }

    @Test
    void aWindowOfSeveralPagesSlides() {
        Outcome outcome =
                Spl.graph("""
                stream<int64 n, rstring text> L = Beacon() {
                  param iterations: 700000;
                  output L: n = (int64)IterationCount(), text = (rstring)(IterationCount() % 7ul);
                }
                stream<int64 wanted> R = Custom(L) {
                  logic onTuple L: if (n == 699999l) for (int32 i in range(7)) submit({wanted = (int64)i * 110000l}, R);
                }
                stream<L> Out = Join(L; R) {
                  window L: sliding, count(550000); R: sliding, count(0);
                  param match: n == wanted;
                }
                """ + Feed.print("Out", "(rstring)n + \":\" + text")).run();
        assertThat(Feed.printed(outcome, "Out"))
                .filteredOn(line -> !line.equals("W"))
                .containsExactly("220000:4", "330000:6", "440000:1", "550000:3", "660000:5");
    }

    @Test
    void everyKindOfAttributeComesBackAsItWasHeld() {
        String numbered = IntStream.range(0, 40).mapToObj(i -> "int32 a" + i).collect(Collectors.joining(", "));
        Spl program = Spl.graph("""
                stream<int32 n, boolean b, uint32 u, float32 f, float64 d, decimal64 m, enum{x, y} e, rstring[3] r,
                       ustring s, timestamp t, optional<int8> o, list<int32> l, blob z, tuple<int32 i> p, %s> L = Beacon() {
                  param iterations: 3;
                  output L: n = (int32)IterationCount(), b = true, u = 4000000000u, f = -1.5w, d = -0.25, m = 1.25dl, e = y,
                    r = (rstring[3])"abc", s = "u"u, t = createTimestamp(5l, 6u), l = [(int32)IterationCount()],
                    o = IterationCount() == 0ul ? (optional<int8>)null : (optional<int8>)-3b,
                    z = (blob)[1ub], p = {i = 7}, a39 = 39;
                }
                stream<int32 wanted> R = Functor(L) { output R: wanted = n - 1; }
                stream<L> Out = Join(L; R) { window L: sliding, count(2); R: sliding, count(0); param match: n == wanted; }
                """.formatted(numbered) + Feed.print("L", "L") + Feed.print("Out", "Out"));
        Outcome outcome = SaveAndRestore.assertResumes(program);
        assertThat(Feed.printed(outcome, "Out"))
                .filteredOn(line -> !line.equals("W"))
                .hasSize(2)
                .isEqualTo(Feed.printed(outcome, "L").subList(0, 2));
    }

    private static String join(String name, String windows, String match) {
        return """
                stream<int64 left, int64 right> %1$s = Join(L; R) {
                  %2$s match: %3$s; algorithm: outer;
                  output %1$s: left = L.n, right = R.n;
                }
                """.formatted(name, windows, match) + Feed.print(name, name);
    }
}
