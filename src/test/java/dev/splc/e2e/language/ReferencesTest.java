package dev.splc.e2e.language;

import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;

/** Parameters are by reference. */
class ReferencesTest {
    private static final String FUNCTIONS = """
            type Box = int32 n, list<int32> l;
            void bump(mutable int32 n) { n++; }
            void bumpBoth(mutable int32 a, mutable int32 b) { bump(a); bump(b); }
            int32 bumpAndSee(mutable int32 changed, int32 seen) { changed++; return seen; }
            int32 relay(mutable int32 changed, int32 seen) { return bumpAndSee(changed, seen); }
            void reset(mutable list<int32> l) { l = [0]; }
            void resetIndirectly(mutable list<int32> l) { reset(l); }
            list<int32> resetAndSee(mutable Box box, list<int32> seen) { box = {n = 0, l = [9]}; return seen; }
            void unused(mutable int32 n) {}
            """;

    @Test
    void scalarsAttributesAndElements() {
        Annotated.statements(FUNCTIONS, """
                mutable int32 i = 0; mutable Box box = {n = 10, l = [20]}; mutable map<rstring, Box> m = {"k": box};
                bump(i); bump(box.n); bump(box.l[i - 1]); bumpBoth(m["k"].n, m["k"].l[0]); bump(i + 1);
                println(i); // => 1
                println(box); // => {n=11,l=[21]}
                println(m); // => {"k":{n=11,l=[21]}}
                resetIndirectly(box.l); println(box); // => {n=11,l=[0]}
                """);
    }

    @Test
    void aliases() {
        Annotated.statements(FUNCTIONS, """
                mutable int32 i = 0; bumpBoth(i, i); println(i); // => 2
                println(relay(i, i)); // => 3
                println(relay(i, i + 0)); // => 3
                mutable list<int32> l = [0, 0]; mutable int32 at = 1;
                println(bumpAndSee(l[1], l[at])); // => 1
                println(bumpAndSee(l[0], l[at])); // => 1
                mutable Box box = {n = 1, l = [1]}; println(resetAndSee(box, box.l)); // => [9]
                """);
    }

    @Test
    void nativeFunctions() {
        Annotated.statements("void exchange(mutable list<int32> a, mutable list<int32> b) { swap(a, b); }", """
                mutable list<int32> a = [1], b = [2]; exchange(a, b); appendM(a, 3);
                println([a, b]); // => [[2,3],[1]]
                swap(a[0], a[1]); concatM(a, a); println(a); // => [3,2,3,2]
                mutable list<list<int32>> nested = [a]; appendM(nested, nested[0]); nested[1][0] = 0;
                println(nested); // => [[3,2,3,2],[0,2,3,2]]
                mutable tuple<int64 n> t = {}; parseNumber(t.n, "42"); println(t); // => {n=42}
                """);
    }

    @Test
    void stateAndInputTuples() {
        Annotated.program(FUNCTIONS + """
                        composite Main { graph
                          stream<Box> In = Custom() { logic onProcess: { submit({n = 1, l = [1]}, In); } }
                          stream<Box> Out = Custom(In) { logic state: mutable Box other = {n = 5, l = [5]};
                            onTuple In: { swap(In, other); bump(n); appendM(other.l, 0); submit(In, Out); submit(other, Out); }
                          }
                          stream<Box> Counted = Functor(Out) { logic state: mutable int32 count = 0;
                            output Counted: n = 10 * n + bumpAndSee(count, count);
                          }
                          () as Sink = Custom(Counted) { logic onTuple Counted: println(Counted); }
                          // => {n=61,l=[5]}
                          // => {n=12,l=[1,0]}
                          () as Witness = Custom(In) { logic onTuple In: println(In); } // => {n=1,l=[1]}
                        }
                        """);
    }

    @Test
    void aMissingElementFailsAtTheCall() {
        Spl.program(FUNCTIONS + "composite Main { graph () as Run = Custom() { logic onProcess: {\n"
                        + "mutable list<int32> l = [];\nunused(l[3]); } } }")
                .run()
                .assertFailure("Main.spl:12", "index 3");
    }
}
