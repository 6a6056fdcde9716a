package dev.splc.e2e.eventscript;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import dev.splc.eventscript.diagnostic.EventScriptCode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts inside an SPL graph. */
class OperatorTest {
    private static Spl graph(String invocations, String script) {
        return Spl.program("use spl.eventscript::EventScript;\ncomposite Main { graph " + invocations + "}")
                .file("x.es", script);
    }

    private static String print(String stream) {
        return "() as Print%1$s = Custom(%1$s) { logic onTuple %1$s: println(%1$s); }\n".formatted(stream);
    }

    @Test
    void portsMapToEventsByNameAndAttributesToFields() {
        Outcome outcome = graph("""
                        (stream<boolean unused, ustring name, list<tuple<uint8 n>> parts, enum{red} tint, map<int32, rstring> extra> Orders;
                         stream<float32 value, int32 other> Rate) = Custom() {
                          logic onProcess: {
                            submit({value = 0.5w, other = 0}, Rate);
                            submit({unused = true, name = "é"u, parts = [{n = 200ub}], tint = red, extra = {1: "x"}}, Orders);
                            submit({value = 0.5w, other = 0}, Rate);
                          }
                        }
                        (stream<map<int32, rstring> extra, ustring name, list<int16> sizes, float32 price> Priced as Bill;
                         stream<rstring text> Wrong; stream<int32 n> Done; stream<rstring message, int32 n> Faults)
                            = EventScript(Orders as Order; Rate) { param script: "x.es"; }
                        """ + print("Priced") + print("Wrong") + print("Done") + print("Faults"), """
                        in double Rate, {string name; {long n;}[] parts; string tint; object extra;} Order
                        out {} Done, {string name; long[] sizes; double price; object extra;} Bill, object Wrong
                        Rate(rate) Order(o) {
                          n = o.parts[0].n;
                          !>Bill({name: o.name + o.tint, sizes: [n, n * n], price: n * rate, extra: o.extra});
                          !>Wrong(o.extra); !>Done({});
                        }
                        """)
                .run();
        assertThat(outcome.assertSuccess().lines())
                .containsExactly(
                        "{message=\"x.es:2:71: 40000 does not fit an attribute of type int16\",n=0}",
                        "{extra={1:\"x\"},name=\"éred\",sizes=[200,0],price=100}",
                        "{message=\"x.es:2:84: an object that did not come as rstring cannot leave as that\",n=0}",
                        "{text=\"\"}",
                        "{n=0}",
                        "{message=\"x.es: unexpected event Rate; no more events are expected\",n=0}");
    }

    @Test
    void withoutAPortTheFirstErrorsAreWarningsAndAllAreCounted() {
        Outcome outcome = graph("""
                        stream<int32 n> A = Beacon() { param iterations: 26u; }
                        () as Once = EventScript(A) { param script: "x.es"; }
                        """, "in {} A  A()").run().assertSuccess();
        assertThat(outcome.stderr().lines().filter(line -> line.contains("unexpected event A")))
                .hasSize(10);
        assertThat(outcome.stderr()).contains("x.es raised 25 errors");
    }

    @Test
    void externalFunctionsAreSplNativeOrOfTheJdk() {
        Outcome outcome = graph("""
                        stream<int64 n> A = Beacon() { param iterations: 2u; output A: n = (int64)IterationCount(); }
                        (stream<rstring s> S; stream<rstring message> Errors) = EventScript(A) { param script: "x.es"; }
                        """ + print("S") + print("Errors"), """
                        function long pick(long[] from, long at)
                        function string shout(string) = upper;
                        string twice(string text) = text::twice;
                        function string hex(long) = java.lang.Long.toHexString
                        function void printStringLn(string)
                        in long A out string S
                        ( A(n) { printStringLn("call"); !>S(twice(shout(hex(pick([171], n))))); } )*
                        """)
                .file("pick.spl", "int32 pick(list<int64> from, int64 at) { return (int32)from[at]; }")
                .file("impl/java/src/text/Texts.java", """
                        package text;
                        import dev.splc.runtime.*;
                        import dev.splc.runtime.value.RString;
                        @SplNamespace("text")
                        public final class Texts {
                            @SplFunction("rstring twice(rstring text)")
                            public static RString twice(RString text) { return text.concat(text); }
                        }
                        """)
                .run();
        assertThat(outcome.assertSuccess().lines())
                .hasSize(5)
                .startsWith("call", "{s=\"ABAB\"}", "call")
                .endsWith("{s=\"00\"}");
        assertThat(outcome.lines().get(3)).contains("x.es:7:53: the function pick failed: ");
    }

    /** The checkpoint was written by the release that introduced the format, and is never made anew. */
    @Test
    void savedStateOfFormatVersion1Resumes(@TempDir Path folder) throws IOException {
        Spl program = Spl.program(new String(stored("Main.spl"), StandardCharsets.UTF_8))
                .file("x.es", stored("x.es"));
        List<String> undisturbed = program.run().assertSuccess().lines();
        Files.write(folder.resolve("checkpoint-0000000003.ckpt"), stored("checkpoint.ckpt"));
        List<String> resumed = program.arguments("--checkpoint-dir", folder.toString())
                .run()
                .assertSuccess()
                .lines();
        assertThat(resumed).isNotEmpty().hasSizeLessThan(undisturbed.size());
        assertThat(undisturbed).endsWith(resumed.toArray(String[]::new));
    }

    private static byte[] stored(String name) throws IOException {
        try (InputStream in = OperatorTest.class.getResourceAsStream("format-1/" + name)) {
            return in.readAllBytes();
        }
    }

    @Test
    void everyCodeHasASnapshot() throws IOException {
        String snapshots = Files.readString(Path.of("diagnostics/eventscript.txt"));
        assertThat(EventScriptCode.values()).allMatch(code -> snapshots.contains("[" + code.id() + "]"));
    }

    @Test
    void aScriptWithoutInputsIsASourceOnTheRealClock() {
        Outcome outcome = graph(
                        "stream<int64 n> Tick = EventScript() { param script: \"x.es\"; }" + print("Tick"),
                        "out long Tick { n = 0; } (elapse[1 milliseconds]() { n++; !>Tick(n); }){3}")
                .realClock()
                .run();
        assertThat(outcome.assertSuccess().lines()).containsExactly("{n=1}", "{n=2}", "{n=3}");
    }

    @Test
    void aPipelineWithExpiringGroupsIsSavedAndRestored() {
        Spl program = graph("""
                        stream<int64 key> A = Beacon() {
                          param iterations: 12u; period: 1.0;
                          output A: key = IterationCount() % 4ul == 0ul ? 7l : 1l;
                        }
                        stream<int64 sum> Sum = EventScript(A) { param script: "x.es", "y.es"; idleTimeOut: 3.0; }
                        """ + print("Sum"), "in long A group(A) out long Pair  (A() A() { !>Pair(group[0]); })*")
                .file(
                        "y.es",
                        "in long Pair out long Sum { s = 100; !>Sum(s); } (Pair(n) { s += n; } | elapse[2500 milliseconds]() { !>Sum(s); })*");
        assertThat(SaveAndRestore.assertResumes(program).lines())
                .containsExactly("{sum=100}", "{sum=101}", "{sum=103}");
    }
}
