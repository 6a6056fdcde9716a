package dev.splc.e2e.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Aggregate's output functions on the types and values that the random int32 windows do not reach. */
class OutputFunctionTest {
    private static final String LARGEST = "9223372036854775807l";

    /** A call over the values but the first, which a sliding window must forget without a trace. */
    private record Case(String type, String values, String call, String resultType, String result) {
        Case(String type, String values, String call, String result) {
            this(type, values, call, type, result);
        }
    }

    private static final List<Case> CASES = List.of(
            new Case("float64", "1e300; 1.0; 2.0; 4.5", "Sum(x)", "7.5"),
            new Case("float64", "1.0 / 0.0; 1.0; 2.0; 6.0", "Average(x)", "3"),
            new Case("float32", "9.0w; 1.5w; 2.5w", "Avg(x)", "2"),
            new Case("decimal64", "9dl; 0.1dl; 0.2dl", "Sum(x)", "0.3"),
            new Case("decimal128", "9dq; 1dq; 2dq", "Average(x)", "1.5"),
            new Case(
                    "complex64",
                    "(complex64)[9.0, 9.0]; (complex64)[1.0, 2.0]; (complex64)[3.0, 6.0]",
                    "Average(x)",
                    "(2,4)"),
            new Case("int8", "1b; 100b; 100b", "Sum(x)", "-56"),
            new Case("int8", "1b; 127b; 127b; 126b", "Average(x)", "126"),
            new Case("int32", "9; -3; -4", "Average(x)", "-3"),
            new Case("uint32", "1u; 4294967295u; 4294967293u", "Average(x)", "4294967294"),
            new Case("int64", "0l; %1$s; %1$s; %1$s - 3l".formatted(LARGEST), "Average(x)", "9223372036854775806"),
            new Case("int64", "0l; -%1$s; -%1$s; -%1$s + 1l".formatted(LARGEST), "Average(x)", "-9223372036854775806"),
            new Case(
                    "uint64",
                    "0ul; 18446744073709551615ul; 18446744073709551613ul",
                    "Average(x)",
                    "18446744073709551614"),
            new Case("int128", "(int128)1; (int128)-7; (int128)2", "Average(x)", "-2"),
            new Case(
                    "uint128",
                    "(uint128)1; ~(uint128)0; ~(uint128)2",
                    "Average(x)",
                    "340282366920938463463374607431768211454"),
            new Case("float64", "1e9; 1.0; 3.0; 5.0", "SampleStdDev(x)", "2"),
            new Case("float64", "1.0; 7.0", "SampleStdDev(x)", "0"),
            new Case("float64", "0.0; 1e9 + 1.0; 1e9 + 7.0", "PopulationStdDev(x)", "3"),
            new Case("decimal64", "0dl; 2dl; 5dl", "PopulationStdDev(x)", "1.5"),
            new Case("int32", "0; 10; 20; 60", "SampleStdDev(x)", "26"),
            new Case("uint8", "0ub; 200ub; 100ub", "PopulationStdDev(x)", "50"),
            new Case("float64", "0.0; sqrt(-1.0); 3.0; 2.0; sqrt(-1.0)", "Min(x)", "2"),
            new Case("float64", "9.0; sqrt(-1.0); 3.0; 2.0", "Max(x)", "3"),
            new Case("uint32", "0u; 4000000000u; 5u", "Max(x)", "4000000000"),
            new Case("rstring", "\"a\"; \"pear\"; \"fig\"", "Min(x)", "fig"),
            new Case("rstring", "\"a\"; \"b\"; \"\"; \"cd\"", "Sum(x)", "bcd"),
            new Case("ustring", "\"a\"u; \"b\"u; \"c\"u", "Sum(x)", "bc"),
            new Case("rstring[3]", "(rstring[3])\"a\"; (rstring[3])\"bc\"; (rstring[3])\"de\"", "Sum(x)", "bcd"),
            new Case("boolean", "true; false; true", "Collect(x)", "list<boolean>", "[false,true]"),
            new Case("float32", "1.0w; 0.5w; 0.5w", "CollectDistinct(x)", "list<float32>", "[0.5]"),
            new Case("float64", "1.0; 0.0; -0.0; sqrt(-1.0); sqrt(-1.0)", "CountDistinct(x)", "int32", "2"),
            new Case("optional<int32>", "1; null; 2; null", "CollectDistinct(x)", "list<optional<int32>>", "[null,2]"),
            new Case("optional<int32>", "1; null; 2", "Collect(x)", "list<optional<int32>>", "[null,2]"),
            new Case("optional<int32>", "1; null; 2", "First(x)", "null"),
            new Case("list<int32>", "[9]; [1]; [2]; [1]", "CountByDistinct(x)", "list<int32>", "[2,1]"),
            new Case("list<int32>", "[0, 0]; [1, 20]; [4, 10]", "Sum(x)", "[5,30]"),
            new Case("list<int32>", "[0, 0]; [1, 20]; [4, 10]", "Average(x)", "[2,15]"),
            new Case("list<float64>", "[0.0, 0.0]; [1.0, 20.0]; [4.0, 10.0]", "Min(x)", "[1,10]"),
            new Case(
                    "list<int32>[2]",
                    "(list<int32>[2])[9, 99]; (list<int32>[2])[1, 20]; (list<int32>[2])[4, 10]",
                    "Max(x)",
                    "[4,20]"),
            new Case("rstring", "\"a\"; \"b\"; \"c\"", "Any(x)", "c"),
            new Case("int32", "1; 2; 3", "First(In)", "tuple<int32 x>", "{x=2}"),
            new Case("int32", "1; 2; 3", "Collect(In)", "list<tuple<int32 x>>", "[{x=2},{x=3}]"),
            new Case("int32", "1; 0; 4", "Last(8 / x)", "2"),
            new Case("int32", "1; 2; 3", "(float64)Sum(x)", "float64", "5"),
            new Case(
                    "rstring",
                    "\"\"; \"bb\"; \"a\"; \"c\"",
                    "CollectArgMin(length(x), x)",
                    "list<rstring>",
                    "[\"a\",\"c\"]"));

    @TestFactory
    Stream<DynamicTest> tumblingAndSlidingWindowsGiveTheSameResults() {
        StringBuilder source = new StringBuilder();
        StringBuilder main = new StringBuilder("composite Main { graph\n");
        for (int i = 0; i < CASES.size(); i++) {
            source.append("composite Case%d() { graph %s }%n".formatted(i, graph(CASES.get(i), i)));
            main.append("() as C%1$d = Case%1$d() {}%n".formatted(i));
        }
        Outcome outcome = SaveAndRestore.assertResumes(Spl.program(source + main.toString() + "}"));
        return IntStream.range(0, CASES.size())
                .mapToObj(i -> DynamicTest.dynamicTest(CASES.get(i).toString(), () -> assertThat(
                                List.of(Feed.joined(outcome, "Tumbled" + i), Feed.joined(outcome, "Slid" + i)))
                        .as(CASES.get(i).toString())
                        .containsOnly(CASES.get(i).result() + " W")));
    }

    @Test
    void stateIsReadOnArrivalWhenTumblingAndAtTheTriggerWhenSliding() {
        String body = """
                = Aggregate(In) {
                  logic state: mutable int32 seen = 0; onTuple In: seen++;
                  window In: %s;
                  output %s: sum = Sum(x * seen), last = seen;
                }
                """;
        Outcome outcome = Spl.graph(Feed.words("1 2 9")
                        + "stream<int32 sum, int32 last> Tumbled " + body.formatted("tumbling, delta(x, 5)", "Tumbled")
                        + "stream<int32 sum, int32 last> Slid "
                        + body.formatted("sliding, count(2), delta(x, 5)", "Slid")
                        + Feed.print("Tumbled", "[sum, last]") + Feed.print("Slid", "[sum, last]"))
                .run();
        assertThat(Feed.joined(outcome, "Tumbled")).isEqualTo("[5,2] W");
        assertThat(Feed.joined(outcome, "Slid")).isEqualTo("[9,3] W");
    }

    @Test
    void listsOfDifferentLengthsAreAnErrorOnlyWithinOneWindow() {
        String graph = Feed.values("list<int32>", "[1]", "[2]", "[3, 4]", "[5, 6]") + Feed.print("Out", "x")
                + "stream<In> Out = Aggregate(In) { window In: WINDOW; output Out: x = Sum(x); }";
        assertThat(Feed.joined(
                        Spl.graph(graph.replace("WINDOW", "tumbling, count(2)")).run(), "Out"))
                .isEqualTo("[3] W [8,10] W");
        Spl.graph(graph.replace("WINDOW", "sliding, count(2)"))
                .run()
                .assertFailure("Out", "Main.spl:", "Sum", "a list of 2 elements follows lists of 1");
    }

    @Test
    void anOutputMayHaveHundredsOfFunctions() {
        List<Integer> indices = IntStream.range(0, 600).boxed().toList();
        String type = indices.stream().map(i -> "float64 a" + i).collect(Collectors.joining(", "));
        String calls = indices.stream()
                .map(i -> "a%1$d = Average((float64)(x + %1$d))".formatted(i))
                .collect(Collectors.joining(", "));
        Outcome outcome = Spl.graph(Feed.words("1 3 7")
                        + "stream<%s> Out = Aggregate(In) { window In: sliding, count(2); output Out: %s; }"
                                .formatted(type, calls)
                        + Feed.print("Out", "[a0, a599]"))
                .run();
        assertThat(Feed.joined(outcome, "Out")).isEqualTo("[2,601] W [5,604] W");
    }

    private static String graph(Case each, int index) {
        String[] values = each.values().split("; ", -1);
        String aggregate = "stream<%s result> %s = Aggregate(%s) { window In: %s; output %2$s: result = %s; }%n";
        String tumbled = "Tumbled" + index;
        String slid = "Slid" + index;
        return Feed.values(each.type(), values).replaceAll("\\bIn\\b", "All")
                + "stream<All> Rest = Filter(All) { logic state: mutable int32 n = 0; param filter: n++ > 0; }\n"
                + aggregate.formatted(
                        each.resultType(),
                        tumbled,
                        "Rest as In",
                        "tumbling, count(%d)".formatted(values.length - 1),
                        each.call())
                + aggregate.formatted(
                        each.resultType(),
                        slid,
                        "All as In",
                        "sliding, count(%d), count(%d)".formatted(values.length - 1, values.length),
                        each.call())
                + Feed.print(tumbled, "result")
                + Feed.print(slid, "result");
    }
}
