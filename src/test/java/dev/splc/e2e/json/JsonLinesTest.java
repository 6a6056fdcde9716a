package dev.splc.e2e.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Reruns;
import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JsonLinesTest {
    private static final String ITEM = "int32 id, rstring name, list<tuple<float64 price>> lots";
    private static final String GOOD = "{\"id\":1,\"name\":\"Zoë\",\"lots\":[{\"price\":2.5}]}";
    private static final String PRINTED = "{id=1,name=\"Zoë\",lots=[{price=2.5}]}";

    private static Spl reading(String parameters) {
        return Spl.graph("stream<" + ITEM + "> Items = FileSource() { param file: \"in.jsonl\"; format: json; "
                + parameters + " }\n() as Show = Custom(Items) { logic onTuple Items: println(Items); }");
    }

    private static Outcome read(Reruns program, byte[] content) throws IOException {
        Files.write(program.path("data/in.jsonl"), content);
        return program.run();
    }

    private static Outcome read(Reruns program, String content) throws IOException {
        return read(program, content.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void everyTypeIsWrittenAsItWasRead() {
        String line = """
                {"b":true,"i8":-128,"u8":255,"u32":4294967295,"i64":-9223372036854775808,"u64":18446744073709551615,\
                "wide":-170141183460469231731687303715884105728,"f":1.1,"d":0.30000000000000004,"nan":"NaN",\
                "dec":12345678901234567890.125,"s":"a\\"\\\\\\n\\u0001é😀","u":"€","cut":"abc","e":"green",\
                "t":"2026-01-31T08:00:00.000000001Z","bytes":"00ff","x":"<a/>","c":"(1,2)","none":null,"some":3,\
                "lists":[[1],[]],"holes":[1.5,null],"tags":["b","a"],"byName":{"k":{"n":1}},"byNumber":{"7":true},\
                "type":{"in":1}}
                """;
        Outcome outcome = Spl.graph("""
                stream<boolean b, int8 i8, uint8 u8, uint32 u32, int64 i64, uint64 u64, int128 wide, float32 f, float64 d,
                       float64 nan, decimal128 dec, rstring s, ustring u, rstring[3] cut, enum{red, green} e, timestamp t,
                       blob bytes, xml x, complex64 c, optional<rstring> none, optional<int32> some, list<list<int64>> lists,
                       list<optional<float32>> holes, set<rstring> tags, map<ustring, tuple<int16 n>> byName,
                       map<int32, boolean> byNumber, tuple<int32 __in> __type> All = FileSource() {
                  param file: "in.jsonl"; format: json; prefixToIgnore: "__";
                }
                () as Out = FileSink(All) { param file: "out.jsonl"; format: json; prefixToIgnore: "__"; }
                """).data("in.jsonl", line + line).run().assertSuccess();
        assertThat(outcome.text("out.jsonl")).isEqualTo(line + line);
        assertThat(outcome.stderr()).isEmpty();
    }

    @Test
    void readsFilesAsPeopleSaveThem() throws IOException {
        try (Reruns program = new Reruns(reading("").data("in.jsonl", ""))) {
            String loose =
                    " { \"lots\" : [ {\"price\":\"2.5\"} ], \"x\":{\"id\":[9,NaN]}, \"n\\u0061me\":\"Zo\\u00eb\", \"id\":1.0e0 }\t";
            for (String end : List.of("\n", "\r\n", "\r")) {
                String text = "\ufeff" + String.join(end, GOOD, "", " ", "\ufeff" + GOOD, loose, "{\"id\":null}");
                for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
                    Outcome outcome = read(program, text.getBytes(charset));
                    assertThat(outcome.lines()).containsExactly(PRINTED, PRINTED, PRINTED, "{id=0,name=\"\",lots=[]}");
                    assertThat(outcome.stderr()).isEmpty();
                }
            }
            assertThat(read(program, "{\"ID\":1}\n{\"ID\":2}\n").stderr()).containsOnlyOnce("in.jsonl:1: no member");

            assertThat(read(program, "{\"lots\":[null]}").assertSuccess().stderr())
                    .contains("in.jsonl:1: a null in a collection");

            Map<String, String> mistakes = Map.of(
                    "{\"id\":\"x\"}",
                    "attribute id: '\"x\"' is not a value of type int32",
                    "{\"id\":2147483648}",
                    "attribute id: '2147483648' is out of range",
                    "{\"id\":1e999999999}",
                    "attribute id: '1e999999999' is out of range",
                    "{\"id\":1.5}",
                    "attribute id: '1.5' has a fraction",
                    "{\"lots\":[{},{\"price\":true}]}",
                    "attribute lots[1].price: 'true' is not",
                    "{\"id\":1,}",
                    "expected a name in double quotes at byte 9",
                    "{",
                    "one whole object on each line",
                    "[" + GOOD + "]",
                    "one whole object on each line",
                    GOOD + GOOD,
                    "expected nothing after the value",
                    "{\"x\":" + "[".repeat(100_000),
                    "nested more than 500 deep");
            for (Map.Entry<String, String> mistake : mistakes.entrySet()) {
                Outcome outcome = read(program, GOOD + "\r\n\r\n" + mistake.getKey() + "\n");
                outcome.assertFailure("in.jsonl:3: ", mistake.getValue());
                assertThat(outcome.stdout()).isEqualTo(PRINTED + "\n");
            }
            read(program, GOOD.getBytes(StandardCharsets.ISO_8859_1))
                    .assertFailure("in.jsonl:1", "is not UTF-8", "encoding");
        }
    }

    @Test
    void permissiveParsingSkipsOneLineAndResumes() {
        String text = String.join("\n", GOOD, "{\"id\":", GOOD, "{\"name\":\"" + "x".repeat(200) + "\"}", GOOD);
        Outcome outcome = SaveAndRestore.assertResumes(
                reading("parsing: permissive; maxRecordSize: 100u;").data("in.jsonl", text));
        assertThat(outcome.lines()).containsExactly(PRINTED, PRINTED, PRINTED);
        assertThat(outcome.stderr())
                .contains("in.jsonl:2: attribute id", "in.jsonl:4", "maxRecordSize", "2 malformed records");
    }

    @Test
    void aLargeFileWithManyAttributesKeepsItsOrder() {
        String attributes = IntStream.range(0, 70).mapToObj(i -> "int32 a" + i).collect(Collectors.joining(", "));
        String text = IntStream.range(0, 3000)
                .mapToObj(row -> IntStream.range(0, 70)
                        .mapToObj(i -> "\"a" + i + "\":" + (row + i))
                        .collect(Collectors.joining(",", "{", "}\n")))
                .collect(Collectors.joining());
        Outcome outcome = Spl.graph(
                        "stream<" + attributes + "> Wide = FileSource() { param file: \"in\"; format: json; }"
                                + "() as Out = FileSink(Wide) { param file: \"out\"; format: json; }")
                .data("in", text + "{\"a69\":[]}\n")
                .realClock()
                .run();
        outcome.assertFailure("in:3001: attribute a69");
        assertThat(outcome.text("out")).isEqualTo(text);
    }

    @Test
    void formatAndParseLeaveOutWhatIsSuppressedOrAssigned() {
        assertThat(Spl.graph("""
                stream<int32 n, rstring number, rstring secret> Source = Beacon() {
                  param iterations: 2; output Source: n = (int32) IterationCount(), number = "x", secret = "s";
                }
                stream<blob data> Bytes = Format(Source) { param format: json; suppress: secret; output Bytes: data = Output(); }
                stream<int32 n, int64 number, rstring secret> Again = Parse(Bytes) {
                  param format: json; output Again: number = TupleNumber();
                }
                () as Show = Custom(Again) { logic onTuple Again: println(Again); }
                """).run().lines())
                .containsExactly("{n=0,number=1,secret=\"\"}", "{n=1,number=2,secret=\"\"}");
    }

    @Test
    void travelsOverTcpAndUdp() {
        assertThat(Spl.graph("""
                stream<int32 n> Source = Beacon() { param period: 0.01; output Source: n = 7; }
                () as ToTcp = TCPSink(Source) { param role: client; name: "tcp"; format: json; flush: 1u; }
                stream<int32 n> Tcp = TCPSource() { param role: server; name: "tcp"; format: json; }
                () as ToUdp = UDPSink(Tcp) { param name: "udp"; format: json; }
                stream<int32 n> Udp = UDPSource() { param name: "udp"; format: json; }
                () as Show = Custom(Udp) { logic onTuple Udp: { println(Udp); shutdownPE(); } }
                """)
                        .realClock()
                        .arguments("--kill-after", "120")
                        .run()
                        .lines())
                .startsWith("{n=7}");
    }

    @Test
    void parametersOfOtherFormatsAreRefused() {
        assertThat(reading("separator: \";\";").check()).contains("separator does not apply to format json");
        assertThat(Spl.graph("stream<int32 n> S = FileSource() { param file: \"f\"; prefixToIgnore: \"_\"; }")
                        .check())
                .contains("prefixToIgnore does not apply to format csv");
    }
}
