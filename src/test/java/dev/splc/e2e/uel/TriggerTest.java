package dev.splc.e2e.uel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import org.junit.jupiter.api.Test;

class TriggerTest {
    private static final String PRINT = "() as Print = Custom(Out) { logic onTuple Out: println(Out); }\n";

    @Test
    void attributesOfEveryKindGoInAndOut() {
        Spl program = Spl.program("""
                type Tier = enum{low, high};
                type All = int8 tiny, uint16 small, uint32 wide, uint64 huge, float32 ratio, decimal64 price, ustring word, rstring[4] code,
                    Tier tier, timestamp when, list<uint8> bytes, set<rstring> tags, list<optional<float64>> gaps, optional<int32> none,
                    optional<list<boolean>> flags, list<int32>[3] few;
                composite Main { graph
                  stream<All> In = Beacon() { param iterations: 1; output In: tiny = -3b, small = 60000uh, wide = 4000000000u, huge = 5ul,
                      ratio = 0.5w, price = 1.25dl, word = "é"u, code = "ab", tier = low, when = (timestamp)1.5, bytes = [200ub], tags = {"a"},
                      gaps = (list<optional<float64>>)[1.0], flags = [true], few = [1]; }
                  stream<All> Out = spl.uel::Trigger(In) { param rules: "r.uel"; }
                """ + PRINT + "}").file("r.uel", """
                trigger all when "a" in tags && none == null && flags[0] then
                  tiny = tiny * 2; small = small + 1; wide = wide + 1; huge = huge / 2; ratio = ratio / 2; price = price * 2
                  word = word + tier, code = code + "c", tier = "high", when = when + 250, bytes = bytes + [1], tags = tags + ["a", "b"],
                  gaps = gaps + [null, 2], none = none, flags = flags + [false], few = few + [2];
                """);
        assertThat(program.run().lines())
                .containsExactly(
                        "{tiny=-6,small=60001,wide=4000000001,huge=2,ratio=0.25,price=2.5,word=\"élow\",code=\"abc\","
                                + "tier=high,when=(1,750000000,0),bytes=[200,1],tags={\"a\",\"b\"},gaps=[1,null,2],none=null,flags=[true,false],few=[1,2]}");
    }

    private static Spl withErrors(String outputs, String sinks) {
        return Spl.graph("stream<int32 n, optional<int32> m> In = FileSource() { param file: \"in.csv\"; }\n" + outputs
                        + " = spl.uel::Trigger(In) { param rules: \"r.uel\"; }\n" + sinks)
                .data("in.csv", "1,5\n0,null\n2,500\n")
                .file("r.uel", """
                        aggregate total = sum(10 / n)
                        trigger first WHEN m > 0
                          THEN small = m
                        trigger second WHEN true THEN small = Int32(aggregate(total, AllTime)), note = m == null ? "none" : null
                        """);
    }

    @Test
    void evaluationErrorsGoToTheirPortAndOtherRulesGoOn() {
        Spl program = withErrors(
                "(stream<rstring rule, int32 n, int8 small, optional<rstring> note> Out; stream<rstring rule, rstring message, In event> Errors)",
                "() as Print = Custom(Out; Errors) { logic onTuple Out: println(Out); onTuple Errors: println(Errors); }");
        assertThat(program.run().lines())
                .containsExactly(
                        "{rule=\"first\",n=1,small=5,note=null}",
                        "{rule=\"second\",n=1,small=10,note=null}",
                        "{rule=\"total\",message=\"r.uel:1: division by zero in 10 / 0\",event={n=0,m=null}}",
                        "{rule=\"first\",message=\"r.uel:2: `m` is null\",event={n=0,m=null}}",
                        "{rule=\"second\",n=0,small=10,note=\"none\"}",
                        "{rule=\"first\",message=\"r.uel:3: 500 is out of range for int8\",event={n=2,m=500}}",
                        "{rule=\"second\",n=2,small=15,note=null}");
    }

    @Test
    void withoutThatPortAnErrorEndsTheRun() {
        withErrors("stream<int8 small, optional<rstring> note> Out", PRINT)
                .run()
                .assertFailure(
                        "r.uel:1: error: division by zero in 10 / 0 in `total`, for {n=0,m=null}", "in operator Out");
    }

    @Test
    void profilesAndAggregatesOnTheClockSurviveASnapshot() {
        Spl program = Spl.graph("""
                        stream<rstring kind, int32 area, rstring id, optional<int32> limit> Lines = FileSource() { param file: "in.csv"; }
                        stream<Lines> Paced = Throttle(Lines) { param rate: 1.0 / 1200.0; }
                        (stream<Lines> Events; stream<Lines> Updates) = Filter(Paced) { param filter: kind == "event"; }
                        stream<int64 zone, rstring owner, optional<int32> limit, boolean gone> Profiles = Functor(Updates) {
                          output Profiles: zone = (int64)area, owner = id, gone = kind == "remove";
                        }
                        stream<optional<int32> limit, float64 hour, float64 ever> Out = spl.uel::Trigger(Events; Profiles) {
                          param rules: "r.uel"; key: area, id; profileKey: zone, owner; removeProfile: gone;
                        }
                        """ + PRINT)
                .data(
                        "in.csv",
                        "event,1,a,null\nset,1,a,7\nevent,1,a,null\nevent,2,a,null\nset,1,a,8\nevent,1,a,null\nremove,1,a,null\nevent,1,a,null\n")
                .file("r.uel", """
                        aggregate seen[id, area] = count()
                        aggregate all = count()
                        trigger t WHEN true
                          THEN limit = profile.limit, hour = aggregate(seen[id, area], Current, Hour), ever = aggregate(all, AllTime)
                        """);
        assertThat(SaveAndRestore.assertResumes(program).lines())
                .containsExactly(
                        "{limit=null,hour=1,ever=1}",
                        "{limit=7,hour=2,ever=2}",
                        "{limit=null,hour=1,ever=3}",
                        "{limit=8,hour=1,ever=4}",
                        "{limit=null,hour=1,ever=5}");
    }

    @Test
    void theStreamsEventTimeIsUsedAndNullsAreNotCounted() {
        Spl program = Spl.graph("""
                        @eventTime(eventTimeAttribute = at)
                        stream<timestamp at, optional<rstring> id, optional<int32> n> In = FileSource() { param file: "in.csv"; }
                        stream<int64 now, list<float64> found> Out = spl.uel::Trigger(In) { param rules: "r.uel"; }
                        """ + PRINT)
                .data("in.csv", "(10,0,0),a,4\n(20,0,0),a,null\n(30,0,0),null,6\n(3600,0,0),b,1\n")
                .file("r.uel", """
                        aggregate values[id] = count(n)
                        aggregate mean[id] = average(n)
                        aggregate big = count() WHEN n != null && n > 1
                        trigger t WHEN true THEN now = date.now(),
                          found = [aggregate(values["a"], Current, Hour), aggregate(mean["a"], Current, Hour), aggregate(big, Current, Day)]
                        """);
        assertThat(program.run().lines())
                .containsExactly(
                        "{now=10000,found=[1,4,1]}",
                        "{now=20000,found=[1,4,1]}",
                        "{now=30000,found=[1,4,2]}",
                        "{now=3600000,found=[0,nan,2]}");
    }
}
