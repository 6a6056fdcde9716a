package dev.splc.e2e.uel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.cli.Main;
import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each line of a table is an expression, an arrow, and what comes of it. */
class ExpressionsTest {
    private static final String LANGUAGE = """
            true => true
            [2.5, .25, 7., 1e-3, 2.5E2, 12345678.5, 1e-4] => [2.5,0.25,7.0,0.001,250.0,12345678.5,0.0001]
            [1.7976931348623157e308, -4.9e-324, 0e999] => [1.7976931348623157E308,-4.9E-324,0.0]
            [Double("NaN"), Double("inf"), Double("-Inf")] => ["NaN","Infinity","-Infinity"]
            [2147483647, -2147483648] => [2147483647,-2147483648]
            [9223372036854775807L, -9223372036854775808L] => [9223372036854775807,-9223372036854775808]
            "it's\\t\\"é\\"\\n\\\\ $L */" => "it's\\t\\"é\\"\\n\\\\ $L */"
            (1 + 2 * 4.0) / 2 => 4.5
            -(2 + 0.5) => -2.5
            - -3 - -1 => 4
            10 - 3 - 2 => 5
            24 / 4 / 2 * 3 => 9
            [9 / 2, -9 / 2] => [4,-4]
            [8 % 3, -8 % 3, 8 % -3, -8 % -3, -9L % 3] => [2,1,-1,-2,0]
            [-5.5 % 2, 5.5 % -2, 4.0 % -2] => [0.5,-0.5,-0.0]
            -1e-20 % 1.0 < 1.0 => true
            [1 / 0.0, 1.0 % 0] => ["Infinity","NaN"]
            2147483647 + 1 => -2147483648
            2147483647 + 1L => 2147483648
            Int16(32767) + Int16(1) => -32768
            Int16(32767) + 1 => 32768
            9007199254740993L == 9007199254740992.0 => true
            "ab" + "c" => "abc"
            [4 > 6, 4 >= 4, 4 < 4.5, 4L <= 3, 4 == 4.0, 4 != 4L] => [false,true,true,false,true,false]
            ["ab" < "b", "b" < "ab", "a" < "ab", "Z" >= "a", "z" < "é", "x" != "y"] => [true,false,true,false,true,true]
            [1.5 != Double("nan"), Double("nan") == Double("nan"), 1.5 != Double("-inf")] => [true,false,true]
            [[1], [2]] => error: an item of a list
            [1, 2] == [1.0, 2.0] && [1, null] == [1, null] && [1] != [1, 2] && [0] != [null] => true
            4 > 6 || 1 < 3 => true
            ! (4 > 6) => true
            [false && 1 / 0 == 0, true || 1 / 0 == 0] => [false,true]
            true || false && false => true
            1 < 2 == 2 < 3 => true
            1 == 2 in [false] => true
            1 + 1 in [2] && 3 not in [2] => true
            -[4, 5][1] => -5
            2 < 9 ? "less" : "more" => "less"
            [true ? 1 : 1 / 0, false ? 1 / 0 : 2.5] => [1.0,2.5]
            false ? 1 : false ? 2 : 3 => 3
            false || true ? 1 : 2 => 1
            List(String)([]) => []
            List(Double)([1, null]) => [1.0,null]
            [6 in [4, 9, 6], 7 in [4, 9, 6], 6 not in [4, 9, 6], 7 not in [4, 9, 6], 4.0 in [4]] => [true,false,false,true,true]
            [[4, 9, 6][1], [4, 9, 6][-3], [4, 9, 6][Int16(2)]] => [9,4,6]
            [4, 9, 6, 1][1:2] => [9]
            [4, 9, 6, 1][1:3] => [9,6]
            [4, 9, 6, 1][2:2] => []
            [4, 9, 6, 1][3:7] => [1]
            [4, 9, 6][-2:-1] => [9]
            [4, 9, 6][-7:-1] => [4,9]
            [4, 9, 6][1:8] => [9,6]
            [4, 9, 6, 1][4:9] => []
            [4, 9, 6][2:1] => []
            [4, 9, 6][:1] + [4, 9, 6][2:] => [4,6]
            [4, 9] + [0.5] + [null] => [4.0,9.0,0.5,null]
            [String(21), String(2.0), String(-3L), String(true)] => ["21","2.0","-3","true"]
            [Double("6.25"), Double(3), Int32(-2.9), Int64(" 12 "), Int16("-7")] => [6.25,3.0,-2.0,12.0,-7.0]
            Bool("true") => true
            null => null
            [null, 8, null] => [null,8,null]
            [null in [null, 1], null not in [null, 1], null in [0], 0 in [1, null], Int32(null) in [1.0, null]] => [true,false,false,false,true]
            [null == null, 0 == null, [1, null][1] == 0, [1, null][1] == null, "" != String(null)] => [true,false,false,true,true]
            [isNull(null), isNull(1), isNull([1, null][1]), isNull(List(Int32)(null))] => [true,false,true,true]
            true ? null : "x" => null
            String(Int32(null)) => null
            Int32(["1", null][1]) => null
            List(Int32)(null) => null
            list.indicesOf([7, null, 8, null], null) => [1,3]
            3000000000 => error: out of range for Int32
            -2147483649 => error: out of range for Int32
            -(2147483648) => error: out of range for Int32
            9223372036854775808L => error: out of range for Int64
            1.8e308 => error: too large
            1e-324 => error: too near to zero
            3e-324 => error: too near to zero
            "a" - "b" => error: `-` does not take String and String
            true + true => error: does not take Bool and Bool
            true < false => error: does not take Bool and Bool
            [1] < [2] => error: does not take List(Int32)
            1 == "1" => error: cannot compare
            1 && true => error: must be Bool
            -"a" => error: must be a number
            true ? 1 : "a" => error: compatible with the first
            [] => error: needs a cast
            [1, "a"] => error: compatible with those before
            [1][0L] => error: must be Int32
            "a" in [1] => error: cannot look for
            1 in [1] == true => error: cannot compare
            null + 1 => error: cannot be null
            !null => error: cannot be null
            null < 1 => error: cannot be null
            null ? 1 : 2 => error: cannot be null
            1 in List(Int32)(null) => error: cannot be null
            [1][null] => error: cannot be null
            string.length(null) => error: cannot be null
            List(Int16)(List(Int64)(null)) => error: cannot cast
            Int32(List(Int32)(null)) => error: cannot cast
            Bool(Int64(null)) => error: cannot cast
            List(Int32)(Double(null)) => error: cannot cast
            cost => error: unknown attribute
            aggregate(calls, AllTime) => error: unknown aggregate
            """;

    private static final String FUNCTIONS = """
            [math.abs(-3), math.abs(-3L), math.min(2, 3), math.max(2, 3L), math.round(2.5), math.round(-2.5)] => [3,3,2,3,3,-3]
            [math.abs(-0.5), math.min(1, 0.5), math.floor(-1.5), math.ceil(1.2), math.sqrt(9), math.pow(2, 5)] => [0.5,0.5,-2.0,2.0,3.0,32.0]
            [math.exp(0), math.log(1), math.log10(100), math.sin(0), math.cos(0), math.tan(0), math.sign(-4), math.round(2.675, 2)] => [1.0,0.0,2.0,0.0,1.0,0.0,-1.0,2.68]
            [math.isNaN(0.0 / 0), math.isNaN(1), math.isInfinite(-1 / 0.0), math.isPositiveInfinity(-1 / 0.0), math.isNegativeInfinity(-1 / 0.0)] => [true,false,true,false,true]
            [string.length("né😀"), string.indexOf("né😀!", "!"), string.indexOf("a", "b"), string.indexOf("", "")] => [3,3,-1,0]
            [string.isEmpty(""), string.startsWith("abc", "ab"), string.startsWith("a", "ab"), string.endsWith("abc", "bc"), string.contains("abc", "x"), string.equalsIgnoreCase("É", "é")] => [true,true,false,true,false,true]
            [string.substring("né😀!", 1, -1), string.substring("abc", -2), string.substring("abc", 5), string.toUpperCase("é"), string.toLowerCase("I"), string.trim(" a ")] => ["é😀","bc","","É","i","a"]
            string.split("a,,b,", ",") + [string.join(["a", "b"], "-"), string.replace("a.b.", ".", "!")] => ["a","","b","","a-b","a!b!"]
            [string.matches("a12", "a\\\\d+"), string.matches("a12b", "a\\\\d+")] => [true,false]
            [list.size([1, null]), size(["a"]), list.indexOf([4, 5], 5.0), list.indexOf([4], null), list.sum([1, 2]), list.min([3, 1]), list.max([3, 1])] => [2,1,1,-1,3,1,3]
            [list.sum([0.5, 1]), list.average([1, 2])] => [1.5,1.5]
            [list.isEmpty([1][0:0]), list.contains(["a"], "a"), list.containsAny([1], [2, 1]), list.containsAll([1], [2, 1])] => [true,true,true,false]
            list.sort([3, null, 1]) + list.reverse([5, 6]) + list.distinct([7, 7, 8]) + list.withoutNulls([null, 9]) => [1,3,null,6,5,7,8,9]
            list.intersection(["a", "b"], ["b"]) + list.difference(["c", "d"], ["d"]) => ["b","c"]
            date.parse("2024-02-29T12:00:00Z") => 1709208000000
            date.format(date.addMonths(date.parse("2024-01-31 08:05"), 1), "yyyy-MM-dd HH:mm") => "2024-02-29 08:05"
            date.daysBetween(date.parse("28/02/2024", "dd/MM/yyyy"), date.addDays(date.parse("2024-03-01"), 1)) => 3
            [date.year(date.parse("2024-03-02")), date.month(date.parse("2024-03-02")), date.day(date.parse("2024-03-02")), date.dayOfWeek(date.parse("2024-03-02")), date.dayOfYear(date.parse("2024-03-02"))] => [2024,3,2,6,62]
            [date.hour(date.parse("2024-03-02T04:05:06")), date.minute(date.parse("2024-03-02T04:05:06")), date.second(date.parse("2024-03-02T04:05:06"))] => [4,5,6]
            [date.isWeekend(date.parse("2024-03-02")), date.startOfDay(date.parse("2024-03-02T04:05")) == date.parse("2024-03-02"), date.year(date.now()) > 2000] => [true,true,true]
            """;

    private static final String EVALUATION_ERRORS = """
            1 / 0 => division by zero in 1 / 0
            1L % 0 => division by zero in 1 % 0
            [4, 9][2] => index 2 is out of bounds for a list of size 2
            [4, 9][-3] => index -3 is out of bounds
            [1, null][1] + 1 => `[1, null][1]` is null
            (true ? null : true) && true => is null
            Int32("4.5") => cannot convert "4.5" to Int32
            Double("1d") => cannot convert "1d" to Double
            Bool("yes") => cannot convert "yes" to Bool
            Int16(40000) => 40000 is out of range for Int16
            Int64(Double("nan")) => NaN is out of range for Int64
            Int64("9223372036854775808") => out of range for Int64
            math.abs(-2147483648) => out of range for Int32
            list.min([1][0:0]) => is empty
            list.sum([1, null]) => has a null
            string.split("a", "") => is empty
            string.matches("a", "(") => is no regular expression
            date.parse("2023-02-29") => is no date
            date.parse("2023-01-01 03:00", "yyyy-MM-dd hh:mm") => `h` without `a`
            date.format(0L, "{") => is no date pattern
            date.year(9223372036854775807L) => outside the years
            date.addMonths(0L, 2147483647) => outside the years
            """;

    private static Map<String, String> table(String text) {
        Map<String, String> rows = new LinkedHashMap<>();
        text.lines().map(line -> line.split(" => ", 2)).forEach(row -> rows.put(row[0], row[1]));
        return rows;
    }

    private static Outcome eval(Collection<String> expressions) {
        return splc(Stream.concat(Stream.of("eval", "--uel", "--"), expressions.stream())
                .toList());
    }

    private static Outcome splc(List<String> words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(words, Path.of(""), out, err);
        return new Outcome(
                status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8), Map.of());
    }

    @Test
    void values() {
        Map<String, String> expected = table(LANGUAGE + FUNCTIONS);
        expected.values().removeIf(result -> result.startsWith("error: "));
        Iterator<String> printed = eval(expected.keySet()).lines().iterator();
        expected.forEach(
                (expression, value) -> assertThat(printed.next()).as(expression).isEqualTo(value));
    }

    @Test
    void compileErrors() {
        Map<String, String> expected = table(LANGUAGE);
        expected.values().removeIf(result -> !result.startsWith("error: "));
        Outcome outcome = eval(expected.keySet()).assertFailure("[E2101]");
        assertThat(outcome.stdout()).isEmpty();
        Iterator<String> errors = outcome.stderr()
                .lines()
                .filter(line -> line.contains(": error: "))
                .iterator();
        int line = 0;
        for (Map.Entry<String, String> row : expected.entrySet()) {
            assertThat(errors.next())
                    .as(row.getKey())
                    .startsWith("<expression>:" + ++line + ":")
                    .contains(row.getValue().substring("error: ".length()));
        }
    }

    @Test
    void evaluationErrors() {
        Map<String, String> expected = table(EVALUATION_ERRORS);
        StringBuilder rules = new StringBuilder();
        expected.keySet()
                .forEach(expression ->
                        rules.append("trigger t" + rules.length() + " WHEN isNull(" + expression + ")\n"));
        Iterator<String> messages =
                Spl.graph("""
                        stream<int32 n> One = Beacon() { param iterations: 1; }
                        (stream<int32 n> Fired; stream<rstring message> Errors) = spl.uel::Trigger(One) { param rules: "r.uel"; }
                        () as Print = Custom(Errors) { logic onTuple Errors: printStringLn(message); }
                        """).file("r.uel", rules.toString()).run().lines().iterator();
        expected.forEach((expression, message) ->
                assertThat(messages.next()).as(expression).contains(message));
    }

    @Test
    void anEvaluationErrorEndsEvalWithStatusOne() {
        Outcome outcome = splc(List.of("eval", "--uel", "-1", "1 / 0", "3"))
                .assertFailure("<expression>:2: error: division by zero");
        assertThat(outcome.stdout()).isEqualTo("-1\n");
    }

    @Test
    void longLiteralsAndChainsCompileAndDeepNestingIsRefused() {
        String numbers = IntStream.range(0, 20_000)
                .mapToObj(i -> String.valueOf(30_000 - i))
                .collect(Collectors.joining(",", "[", "]"));
        String words =
                IntStream.range(0, 100).mapToObj(i -> "\"w" + i + "\"").collect(Collectors.joining(",", "[", ",null]"));
        assertThat(eval(List.of(
                                "[15000 in " + numbers + ", 5 in " + numbers + "]",
                                numbers + "[1]",
                                words + "[-2:]",
                                "string.length(\"" + "😀é".repeat(20_001) + "\")",
                                "1" + " + 1".repeat(2000)))
                        .lines())
                .containsExactly("[true,false]", "29999", "[\"w99\",null]", "40002", "2001");
        eval(List.of("(".repeat(1001) + "1" + ")".repeat(1001))).assertFailure("nesting deeper than 1000 ");
        eval(List.of("!".repeat(10_001) + "true")).assertFailure("nesting deeper than 10000");
        eval(List.of("1" + "+1".repeat(10_001))).assertFailure("nesting deeper than 10000");
    }

    @Test
    void aRulesFileIsNoApplication() {
        Spl.alone("r.uel", "trigger t WHEN true").run().assertFailure("UEL runs only inside an SPL operator [E1602]");
    }
}
