package dev.splc.e2e.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import dev.splc.frontend.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SharedVariablesTest {
    @Test
    void instanceVariablesBelongToAnInvocationAndStaticOnesToAll() {
        assertThat(Spl.program("""
                        composite Tally(output Out; input In) {
                          param expression<int32> $start;
                          var mutable int32 s_own = $start;
                              static mutable list<int32> s_seen;
                              public static mutable rstring s_last = getSubmissionTimeValue("first", "none");
                          graph
                            stream<In> Mid = Custom(In) { logic onTuple In: { appendM(s_seen, ++s_own); submit(In, Mid); } }
                            stream<In> Out = Custom(Mid) {
                              logic onTuple Mid: { s_last += " " + (rstring)s_seen; submit({n = s_own}, Out); }
                            }
                        }
                        composite Main { graph
                          stream<int32 n> In = Beacon() { param iterations: 1u; }
                          stream<In> A = Tally(In) { param start: 10; }
                          stream<In> B = Tally(A) { param start: 20; }
                          stream<rstring s> C = Functor(B) { param filter: Tally.s_last != ""; output C: s = Tally.s_last; }
                          () as Show = Custom(C) { logic onTuple C: printStringLn(s); }
                        }
                        """).run().lines()).containsExactly("none [11] [11,21]");
    }

    @Test
    void initializersRunOnceAndInTheOrderOfTheirDependencies() {
        assertThat(Spl.program("""
                        stateful int32 announce(int32 n) { println(n); return n; }
                        composite Main {
                          var int32 s_second = announce(s_first + 1);
                              int32 s_first = announce(s_count);
                              mutable int32 s_count = 1;
                          graph
                            () as A = Custom() { logic onProcess: { s_count = 50; println([s_second, s_first]); } }
                            () as B = Custom() { logic onProcess: println([s_first, s_second, s_count]); }
                        }
                        """).run().lines()).containsExactly("1", "2", "[2,1]", "[1,2,50]");
    }

    @Test
    void valuesLeaveAndEnterByCopy() {
        assertThat(Spl.program("""
                        void grow(mutable list<int32> values, mutable int32 count) { appendM(values, count); count++; }
                        composite Main {
                          var mutable list<int32> s_list = [1]; mutable int32 s_count = 7;
                              mutable tuple<list<int32> items> s_box; mutable map<rstring, list<int32>> s_map;
                          graph
                            stream<list<int32> items> Out = Custom() { logic onProcess: {
                              list<int32> before = s_list;
                              for (int32 n in before) grow(s_list, s_count);
                              s_box.items = before;
                              s_box.items[0] = 5;
                              s_map["k"] = s_list;
                              s_map["k"][0]++;
                              while (s_count < 10) s_count += 1;
                              submit(s_box, Out);
                              println({before = before, now = s_list, entries = s_map, count = s_count});
                            } }
                            () as Keep = Custom(Out) { logic onTuple Out: { s_box.items[0] = 6; println(items); } }
                        }
                        """).run().lines())
                .containsExactly("[5]", "{before=[1],now=[1,7],entries={\"k\":[2,7]},count=10}");
    }

    @ParameterizedTest
    @EnumSource(names = {"ALL", "NONE"})
    void statementsAreAtomicAcrossThreadsThatSubmit(Options.Fusion fusion) {
        assertThat(Spl.program("""
                        composite Worker(output Out) {
                          param expression $pair;
                          graph stream<int32 n> Out = Custom() { logic onProcess: for (int32 i in range(50000)) {
                            $pair = {a = $pair.a + 1, b = $pair.b + 1};
                            submit({n = $pair.a - $pair.b}, Out);
                          } }
                        }
                        composite Main {
                          var mutable tuple<int32 a, int32 b> s_pair; mutable int32 s_torn;
                          graph
                            stream<int32 n> A = Worker() { param pair: s_pair; }
                            stream<int32 n> B = Worker() { param pair: s_pair; }
                            stream<int32 n> C = Worker() { param pair: s_pair; }
                            () as Sum = Custom(A, B, C as In) {
                              logic onTuple In: s_torn += abs(n);
                              onPunct In: if (currentPunct() == Sys.FinalMarker) println([s_pair.a, s_torn]);
                            }
                        }
                        """).fusion(fusion).realClock().run().lines()).containsExactly("[150000,0]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "public static"})
    void snapshotsHoldThem(String modifiers) {
        SaveAndRestore.assertResumes(Spl.program("""
                composite Main {
                  var %s mutable list<uint64> s_seen; float64 s_offset = random();
                  graph
                    stream<uint64 n> In = Beacon() { param iterations: 6u; output In: n = IterationCount(); }
                    stream<In> Noted = Custom(In) { logic onTuple In: { appendM(s_seen, n); submit(In, Noted); } }
                    () as Show = Custom(Noted) { logic onTuple Noted: println({seen = s_seen, offset = s_offset}); }
                }
                """.formatted(modifiers)));
    }

    @Test
    void onlyWhatUsesThemPaysForThem(@TempDir Path folder) throws IOException {
        Spl program = Spl.program("""
                composite Main {
                  var mutable int32 s_count; int32 s_limit = 3;
                  graph
                    stream<int32 n> In = Beacon() { param iterations: s_limit; }
                    () as Count = Custom(In) { logic onTuple In: s_count++; }
                }
                """);
        assertThat(String.join("", program.java().values())).containsOnlyOnce("SharedState.of(");
        try (JarFile jar = new JarFile(program.build(folder.resolve("app.jar")).toFile())) {
            assertThat(jar.stream().map(Object::toString))
                    .anyMatch(name -> name.contains("SharedState"))
                    .noneMatch(name -> name.matches(".*(keeper|sqlite|postgres).*"));
        }
    }

    @Test
    void refusesWrongDefinitions() {
        assertThat(Spl.program("""
                        composite Main {
                          var mutable int32 s_a = s_b; mutable int32 s_b = s_a;
                              mutable int32 s_c { config lifetime: forever; sizeHint: -1; sizeHint: 1; colour: red; }
                              float64 s_d = random();
                          graph () as Run = Custom() { logic onProcess: s_d = 1.0; }
                        }
                        """).check())
                .contains(
                        "`s_a` is defined in terms of itself",
                        "`lifetime` must be `eternal` or `transient`",
                        "`sizeHint` cannot be negative",
                        "config `sizeHint` is given twice",
                        "unknown config option `colour`",
                        "`s_d` is not mutable");
    }
}
