package dev.splc.e2e.adapter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileFormatsTest {
    private static final String EVERY_TYPE = """
            boolean b, int8 i8, int16 i16, int32 i32, int64 i64, uint8 u8, uint16 u16, uint32 u32, uint64 u64, \
            float32 f32, float64 f64, decimal64 d, complex64 c, timestamp t, rstring r, ustring u, rstring[4] short, \
            blob bytes, enum{red, green} color, xml x, list<rstring> l, set<int32> s, map<rstring, int32> m, \
            tuple<int32 a, rstring z> nested, optional<int32> oi, optional<rstring> os""";
    private static final String EVERY_VALUE = """
            true,-128,-32768,-2147483648,-9223372036854775808,255,65535,4294967295,18446744073709551615,\
            0.5,-1e+100,2.5,(1,-2.5),(1500000000,5000,0),"a,\\"b\\"\\n","Zoë","abcd",\
            00ff,green,"<a b=\\"1\\"/>"x,["]",","],{1,2},{"k":1},{a=1,z="}"},null,"null"
            false,1,2,3,4,5,6,7,8,\
            1.5,2.25,-3,(0,0),(1,2,3),"","plain","ab",\
            1a,red,"<b/>"x,[],{},{},{a=0,z=""},7,null
            """.repeat(2);

    static Spl copy(String schema, String readWith, String writeWith) {
        return Spl.graph("""
                stream<%s> In = FileSource() { param file: "in"; %s }
                () as Out = FileSink(In) { param file: "out"; %s }
                """.formatted(schema, readWith, writeWith));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "format: csv; separator: \";\";",
                "format: txt; encoding: \"UTF-16\"; compression: zlib;",
                "format: bin; compression: bzip2;",
                "format: csv, compressed; quoting: rfc4180;",
                "quoting: spreadsheet; hasDelayField: true;"
            })
    void everyTypeSurvivesAFormat(String parameters) {
        Outcome outcome = Spl.graph("""
                        stream<%1$s> In = FileSource() { param file: "in"; }
                        stream<rstring name> Closed = FileSink(In) { param file: "between"; %2$s }
                        stream<In> Again = FileSource(Closed) { param %2$s }
                        () as Out = FileSink(Again) { param file: "out"; }
                        """.formatted(EVERY_TYPE, parameters))
                .data("in", EVERY_VALUE)
                .run()
                .assertSuccess();
        assertThat(outcome.text("out")).isEqualTo(EVERY_VALUE);
        assertThat(outcome.stderr()).isEmpty();
    }

    @Test
    void writesEachFormat() {
        Outcome outcome =
                Spl.graph("""
                        stream<int32 n, rstring s, list<boolean> l> In = FileSource() { param file: "in"; }
                        () as A = FileSink(In) { param file: "raw"; quoteStrings: false; separator: "\\t"; }
                        () as B = FileSink(In) { param file: "txt"; format: txt; suppress: l; writePunctuations: true; }
                        () as C = FileSink(In) { param file: "bin"; format: bin; writePunctuations: true; }
                        () as D = FileSink(In) { param file: "line"; format: line; suppress: n, l; eolMarker: "\\r\\n"; }
                        () as E = FileSink(In) { param file: "rfc"; quoting: rfc4180; }
                        () as F = FileSink(In) { param file: "sheet"; quoting: spreadsheet; quoteStrings: false; }
                        """).data("in", "-2,=\"\\,[true,false]\n").run().assertSuccess();
        assertThat(outcome.text("raw")).isEqualTo("-2\t=\"\\\t[true,false]\n");
        assertThat(outcome.text("txt")).isEqualTo("""
                        {n=-2,s="=\\"\\\\"}
                        Punctuation received: WindowMarker
                        Punctuation received: FinalMarker
                        """);
        assertThat(HexFormat.of().formatHex(outcome.bytes("bin"))).isEqualTo("00fffffffe033d225c0201000102");
        assertThat(outcome.text("line")).isEqualTo("=\"\\\r\n");
        assertThat(outcome.text("rfc")).isEqualTo("-2,\"=\"\"\\\",\"[true,false]\"\n");
        assertThat(outcome.text("sheet")).isEqualTo("-2,\"'=\"\"\\\",\"[true,false]\"\n");
    }

    @Test
    void readsBlocks() {
        Outcome outcome = Spl.graph("""
                        stream<blob b> Small = FileSource() { param file: "in"; format: block; blockSize: 2u; }
                        stream<blob b> Whole = FileSource() { param file: "in"; format: block; }
                        () as A = FileSink(Small) { param file: "small"; }
                        () as B = FileSink(Whole) { param file: "whole"; }
                        () as C = FileSink(Small) { param file: "joined"; format: block; }
                        """).data("in", "abcde").run().assertSuccess();
        assertThat(outcome.text("small")).isEqualTo("6162\n6364\n65\n");
        assertThat(outcome.text("whole")).isEqualTo("6162636465\n");
        assertThat(outcome.text("joined")).isEqualTo("abcde");
    }

    @Test
    void delaysAreServedAndWritten() {
        Outcome outcome = copy(
                        "int32 a, int32 b",
                        "hasDelayField: true; separator: \";\"; initDelay: 10.0;",
                        "hasDelayField: true;")
                .data("in", "1.5,1;2\n0,3;4\n3600,5;6\n")
                .run();
        assertThat(outcome.assertSuccess().text("out")).isEqualTo("11.5,1,2\n0,3,4\n3600,5,6\n");
    }

    @Test
    void binCarriesPunctuation() {
        Outcome outcome = copy("uint8 a", "format: bin; readPunctuations: true;", "writePunctuations: true;")
                .data("in", new byte[] {0, 7, 1, 0, 8, 2})
                .run();
        assertThat(outcome.assertSuccess().text("out"))
                .isEqualTo("7\nPunctuation received: WindowMarker\n8\nPunctuation received: FinalMarker\n");
    }

    @Test
    void truncatedBinNamesTheAttribute() {
        copy("uint8 a, int32 b", "format: bin;", "")
                .data("in", new byte[] {1, 0, 0, 0, 2, 3, 0})
                .run()
                .assertFailure("in, byte 5: attribute b: the input ends inside a record");
    }

    @Test
    void convertsEncodings() {
        Outcome outcome = copy("rstring s", "encoding: \"ISO-8859-1\";", "encoding: \"UTF-16\"; append: true;")
                .data("in", "Zoë\n".getBytes(ISO_8859_1))
                .data("out", "first\n".getBytes(UTF_16))
                .run();
        assertThat(outcome.assertSuccess().bytes("out")).isEqualTo("first\n\"Zoë\"\n".getBytes(UTF_16));
    }

    @Test
    void aCharacterThatTheEncodingLacksIsFatal() {
        Outcome outcome = copy("rstring s", "", "encoding: \"US-ASCII\";")
                .data("in", "Ann\nZoë\n")
                .run()
                .assertFailure("out: the encoding US-ASCII has no character 'ë'");
        assertThat(outcome.text("out")).isEqualTo("\"Ann\"\n");
    }

    @Test
    void picksColumnsAndDefaults() {
        Outcome outcome = copy(
                        "int32 a, rstring b, int32 c",
                        "columns: [4], [2, 1]; defaultTuple: {a = -1, b = \"none\", c = -3};",
                        "")
                .data("in", "1,x,\"skip,ped\",4,extra\n,,,\n")
                .run();
        assertThat(outcome.assertSuccess().text("out")).isEqualTo("4,\"x\",1\n-1,\"none\",-3\n");
    }

    @Test
    void computedColumnsAreCheckedAtTheStart() {
        Spl fitting = copy("int32 a, int32 b, int32 c", "columns: irange(2, 3), [5];", "");
        assertThat(fitting.data("in", "1,2,3,4,5\n").run().assertSuccess().text("out"))
                .isEqualTo("2,3,5\n");
        copy("int32 a", "columns: irange(2, 3);", "").run().assertFailure("columns lists 2 columns", "Main.spl:1");
    }

    @Test
    void quickNumbersKeepToTheirRanges() {
        String good = "-128,255,4294967295,16777217,0.1\n";
        Outcome outcome = copy("int8 a, uint8 b, uint32 c, float32 d, float32 e", "parsing: permissive;", "")
                .data("in", good + "-129,0,0,0,0\n0,256,0,0,0\n0,-1,0,0,0\n0,0,4294967296,0,0\n0,0,0,1e39,0\n" + good)
                .run()
                .assertSuccess();
        assertThat(outcome.text("out")).isEqualTo("-128,255,4294967295,1.67772e+07,0.1\n".repeat(2));
        assertThat(outcome.stderr()).contains("in:2: attribute a: '-129'", "out of range", "5 malformed records");
    }

    @Test
    void fiveHundredAttributesCompile() {
        String schema = IntStream.range(0, 500)
                .mapToObj(i -> (i % 2 == 0 ? "int32 a" : "optional<rstring> a") + i)
                .collect(Collectors.joining(", "));
        String rows = IntStream.range(0, 500)
                .mapToObj(i -> i % 2 == 0 ? "" + i : "\"s" + i + "\"")
                .collect(Collectors.joining(",", "", "\n"))
                .repeat(3);
        assertThat(copy(schema, "", "").data("in", rows).run().assertSuccess().text("out"))
                .isEqualTo(rows);
    }

    @Test
    void aMalformedRowStopsTheRunAndKeepsEarlierOutput() {
        Outcome outcome = copy("int32 id, float64 price", "", "")
                .data("in", "1,2.5\n2,3.5\n\n3,n/a\n")
                .run()
                .assertFailure("in:4: attribute price: 'n/a' cannot be read as float64", "Main.spl:1");
        assertThat(outcome.text("out")).isEqualTo("1,2.5\n2,3.5\n");
    }

    @Test
    void formatAndParseMeetInBlobs() {
        Outcome outcome = Spl.graph("""
                        stream<int32 n, rstring s> In = FileSource() { param file: "in"; }
                        stream<blob b, int32 n> Formatted = Format(In) { param format: txt; output Formatted: b = Output(); }
                        stream<blob b> Bytes = Custom(Formatted) {
                          logic onTuple Formatted: { submit({b = b[0:5]}, Bytes); submit({b = b[5:]}, Bytes); }
                        }
                        stream<int64 number, int32 n, rstring s> Parsed = Parse(Bytes) {
                          param format: txt; output Parsed: number = TupleNumber();
                        }
                        stream<blob b> Marked = Format(Parsed) { param writePunctuations: true; output Marked: b = Output(); }
                        () as Out = FileSink(Marked) { param file: "out"; format: block; }
                        """).data("in", "5,a\n6,b\n").run();
        assertThat(outcome.assertSuccess().text("out")).isEqualTo("""
                        1,5,"a"
                        2,6,"b"
                        Punctuation received: WindowMarker
                        Punctuation received: FinalMarker
                        """);
    }
}
