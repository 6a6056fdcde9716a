package dev.splc.e2e.language;

import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;

class SubmitTest {
    @Test
    void computedPortsAndPunctuation() {
        Annotated.program("""
                composite Main { graph
                  (stream<int32 a, int32 b> First; stream<int32 b, int32 a> Second) = Custom() { logic onProcess: {
                    for (uint32 port in [1u, 0u]) { submit({a = (int32)port, b = 2}, port); submit(Sys.WindowMarker, port); }
                    mutable tuple<int32 c, int32 b, int32 a> wide = {c = 3, b = 4, a = 5};
                    submit((tuple<int32 a, int32 b>)wide, First);
                  } }
                  stream<First> Relayed = Custom(First) { logic
                    onTuple First: submit(First, Relayed);
                    onPunct First: { if (currentPunct() == Sys.WindowMarker) { submit(currentPunct(), Relayed); } }
                  }
                  () as Sink = Custom(Relayed; Second) { logic
                    onTuple Relayed: println(Relayed);
                    onPunct Relayed: { if (currentPunct() == Sys.WindowMarker) { println(0); } }
                    onTuple Second: println(Second);
                    onPunct Second: { if (currentPunct() == Sys.WindowMarker) { println(1); } }
                  }
                }
                // => {b=2,a=1}
                // => 1
                // => {a=0,b=2}
                // => 0
                // => {a=5,b=4}
                """);
    }

    @Test
    void aComputedPortMustTakeTheTuple() {
        Spl.graph("""
                        (stream<int32 n> A; stream<rstring s> B) = Custom() { logic onProcess: {
                          mutable uint32 port = 1u; submit({n = 1}, port);
                        } }
                        """).run().assertFailure("Main.spl:2", "no output port", "1");
    }

    @Test
    void functionsReachTheContextOfTheirCaller() {
        Annotated.statements("void inner() { println(1); } void outer(int32 context) { inner(); }", """
                outer(0); // => 1
                println(getSubmissionTimeValue("one", "a")); // => "a"
                mutable list<rstring> l = getSubmissionTimeListValue("many", ["b"]); appendM(l, "c");
                println(getSubmissionTimeListValue("many", ["b"])); // => ["b"]
                println(length(getApplicationDir()) > 0); // => true
                """);
    }
}
