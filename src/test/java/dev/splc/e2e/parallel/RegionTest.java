package dev.splc.e2e.parallel;

import static dev.splc.e2e.parallel.Programs.numbers;
import static dev.splc.e2e.parallel.Programs.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import dev.splc.frontend.Options.Fusion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionTest {
    private static final String TAG = "stream<int32 n, int32 c> B = Functor(A) { output B: c = getChannel(); }\n";

    @Test
    void channelsTakeTurnsAndEndTheStreamOnce() {
        assertThat(Spl.graph(numbers(5) + "@parallel(width = 3)" + TAG + show("B", "[n, c]"))
                        .run()
                        .lines())
                .containsExactlyInAnyOrder("[0,0]", "[1,1]", "[2,2]", "[3,0]", "[4,1]", "F")
                .endsWith("F");
    }

    @Test
    void broadcastTuplesAndWindowMarkersReachEveryChannel() {
        Spl program = Spl.graph("""
                stream<int32 n> A = Custom() { logic onProcess: { submit({n = 7}, A); submit(Sys.WindowMarker, A); } }
                @parallel(width = 2, broadcast = [A])
                """ + TAG + show("B", "[n, c]"));
        assertThat(program.run().lines()).containsExactly("[7,0]", "W", "[7,1]", "W", "F");
    }

    @Test
    void theWidthMayBeGivenAtSubmission() {
        String graph = """
                @parallel(width = (int32)getSubmissionTimeValue("width"))
                () as Here = Custom() { logic onProcess: printStringLn(getThisOperatorName() + " " + getThisOperatorLogicalName()); }
                """;
        assertThat(Spl.graph(graph).arguments("width=2").run().lines()).containsExactly("Here[0] Here", "Here[1] Here");
        Outcome wrong = Spl.graph(graph).arguments("width=0").run();
        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.stderr()).contains("width of the parallel region Here", "not \"0\"");
    }

    @Test
    void nestedRegionsNumberTheirChannelsThroughout() {
        Spl program = Spl.program("""
                composite Inner(output Out; input In) { graph
                  @parallel(width = 3)
                  stream<rstring s> Out = Functor(In) { output Out: s = getThisOperatorName() + (rstring)[
                    [getChannel(), getLocalChannel(), getMaxChannels(), getLocalMaxChannels()], getAllChannels(), getAllMaxChannels()]; }
                }
                composite Main { graph %s @parallel(width = 2) stream<rstring s> B = Inner(A) {} %s }
                """.formatted(numbers(6), show("B", "s")));
        assertThat(program.run().lines())
                .hasSize(7)
                .doesNotHaveDuplicates()
                .contains("B[1].Out[4][[4,1,6,3],[4,1],[6,2]]", "B[0].Out[2][[2,2,6,3],[2,0],[6,2]]")
                .endsWith("F");
    }

    @ParameterizedTest
    @CsvSource({"ALL, real", "NONE, real", "AUTO, simulated"})
    void adjacentRegionsKeepEachKeyInOneChannel(Fusion fusion, String clock) {
        Spl program = Spl.graph(numbers(60000) + """
                @parallel(width = 2)
                stream<rstring key, int32 part> Keyed = Functor(A) { output Keyed: key = (rstring)(n % 20), part = n % 2; }
                @parallel(width = 3, partitionBy = [{port = In, attributes = [key, part]}])
                stream<int32 total, int32 c> Totals = Custom(Keyed as In) { logic
                  state: mutable map<rstring, int32> seen = {};
                  onTuple In: seen[key] = (key in seen ? seen[key] : 0) + 1;
                  onPunct In: for (rstring k in seen) submit({total = seen[k], c = getChannel()}, Totals); }
                """ + show("Totals", "[total, c]"));
        assertThat(program.fusion(fusion).arguments("--clock", clock).run().lines())
                .hasSize(21)
                .containsOnly("[3000,0]", "[3000,1]", "[3000,2]", "F");
    }

    @Test
    void eventTimeGoesByTheSlowestChannel() {
        Spl program = Spl.graph("""
                @parallel(width = 2) @eventTime(eventTimeAttribute = t, minimumGap = 0.0)
                stream<int64 t> Ticks = Beacon() {
                  param iterations: 4; initDelay: 10.0 * (float64)getChannel(); period: 1.0;
                  output Ticks: t = 500l * (int64)IterationCount(); }
                stream<int32 n> Counts = Aggregate(Ticks) { window Ticks: timeInterval, intervalDuration(1.0); output Counts: n = Count(); }
                () as Out = Custom(Counts) { logic onTuple Counts: println([n, (int32)(getSeconds(getTimestamp()) % 60l)]); }
                """);
        assertThat(program.run().lines())
                .hasSize(2)
                .allMatch(line -> line.startsWith("[4,"))
                .startsWith("[4,12]");
    }

    @ParameterizedTest
    @CsvSource({"real", "simulated"})
    void aLoopMayRunThroughARegion(String clock) {
        Spl program = Spl.graph(numbers(3000) + """
                @parallel(width = 2)
                stream<A> Next = Functor(A, Again) { output Next: n = n + 10000; }
                (stream<A> Again; stream<A> Done) = Custom(Next) { logic onTuple Next: submit(Next, n < 50000 ? 0u : 1u); }
                () as Out = Custom(Done) { logic state: mutable int32 seen = 0; onTuple Done: if (++seen == 3000) println(seen); }
                """);
        assertThat(program.arguments("--clock", clock).run().lines()).containsExactly("3000");
    }
}
