package dev.splc.e2e.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How XMLParse reads documents: in pieces, in encodings, and when they are faulty. */
class XmlInputTest {
    private static final String SHOW = """
            () as Show = Custom(Out) {
              logic onTuple Out: printStringLn(_text + k);
              onPunct Out: if (currentPunct() == Sys.WindowMarker) printStringLn("W");
            }""";
    private static final String PARSE =
            "stream<rstring _text, rstring k> Out = XMLParse(In) { param trigger: \"/r/a\"; flatten: attributes; %s }\n"
                    + SHOW;
    private static final String DOCUMENTS = """
            <?xml version="1.0" encoding="%1$s"?>
            <!-- a > b --><!DOCTYPE r SYSTEM "absent.dtd" [<!ENTITY e "]>"><!-- ' > --><?p > ?>]>
            <r><?note >?><a k='>&amp;\u00e9'>caf\u00e9<b>no</b> &lt;&#x41;&#66;]]<!-- c --><![CDATA[<x>]]]></a><a/></r>
            <!-- between -->
            <?xml version='1.0' encoding='%1$s'?><r><a>two</a></r>\r
            """;
    private static final List<String> EXPECTED = List.of("caf\u00e9 <AB]]<x>]>&\u00e9", "", "W", "two", "W");

    private static Spl blocks(byte[] xml, int size, String parameters) {
        return Spl.graph("stream<blob b> In = FileSource() { param file: \"in\"; format: block; blockSize: " + size
                        + "u; }" + PARSE.formatted(parameters))
                .data("in", xml);
    }

    private static Spl lines(String xml, String parameters) {
        return Spl.graph("stream<rstring s> In = FileSource() { param file: \"in\"; format: line; }"
                        + PARSE.formatted(parameters))
                .data("in", xml);
    }

    private static byte[] documents(String encoding) {
        return DOCUMENTS.formatted(encoding).getBytes(Charset.forName(encoding));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16", "UTF-16LE", "UTF-32LE"})
    void readsDocumentsCutAnywhere(String encoding) {
        Outcome outcome = Spl.graph("""
                stream<blob b> File = FileSource() { param file: "in"; format: block; }
                stream<blob b> In = Custom(File) {
                  logic onTuple File: {
                    list<uint8> all = (list<uint8>) b;
                    for (int32 length in range(1, 41)) {
                      for (int32 from in range(0, size(all), length)) submit({b = (blob) all[from : from + length]}, In);
                      submit(Sys.WindowMarker, In);
                    }
                  }
                }
                """ + PARSE.formatted(""))
                .data("in", documents(encoding))
                .run();
        assertThat(outcome.lines())
                .isEqualTo(Collections.nCopies(40, EXPECTED).stream()
                        .flatMap(List::stream)
                        .toList());
        assertThat(outcome.stderr()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, 1", "UTF-8, 7", "ISO-8859-1, 13", "UTF-16, 23"})
    void resumesInMidDocument(String encoding, int blockSize) {
        assertThat(SaveAndRestore.assertResumes(blocks(documents(encoding), blockSize, ""))
                        .lines())
                .isEqualTo(EXPECTED);
    }

    @Test
    void aUstringIsAlreadyDecoded() {
        assertThat(Spl.graph("""
                stream<ustring u> In = Beacon() {
                  param iterations: 1;
                  output In: u = "<?xml version='1.0' encoding='ISO-8859-1'?><r><a>\u00e9</a></r>"u;
                }
                """ + PARSE.formatted("")).run().lines()).containsExactly("\u00e9", "W");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            <r>|<a></b></r> # input tuple 1, line 2 of the document: Unexpected end tag
            plain text # input tuple 1, line 1 of the document: text stands outside the root element
            <?xml version='1.0' encoding='Klingon'?><r/> # the encoding "Klingon" is unknown
            <?xml version='1.0' encoding='UTF-16'?><r/> # names the encoding UTF-16, but is not written in it
            <!DOCTYPE r [<!ENTITY e SYSTEM 'in'>]><r><a>&e;</a></r> # &e; is not one of the five predefined entities
            """)
    void malformedXmlIsFatal(String xml, String message) {
        Outcome outcome = blocks(xml.replace('|', '\n').getBytes(StandardCharsets.UTF_8), 1000, "")
                .run()
                .assertFailure(message, "Main.spl:1: error");
        assertThat(outcome.stdout()).isEmpty();
    }

    @Test
    void permissiveParsingGoesOnWithTheNextDocument() {
        Outcome outcome = SaveAndRestore.assertResumes(
                lines("<r><a>1</a>\n<a>2</b>\n<a>3</a>\n</r>\n<r><a>4</a></r>\n", "parsing: permissive;"));
        assertThat(outcome.lines()).containsExactly("1", "W", "4", "W");
        assertThat(outcome.stderr()).contains("skipped the rest of input tuple 2");
    }

    @Test
    void manyFaultsGiveAFewWarningsAndATotal() {
        Outcome outcome =
                lines("<r></a>\n".repeat(30), "parsing: permissive;").run().assertSuccess();
        assertThat(outcome.stderr().lines()).hasSize(11).last().asString().contains("30 tuples in all were invalid");
    }

    @Test
    void punctuationEndsAnUnfinishedDocumentWithAWarning() {
        Outcome outcome = Spl.graph("""
                stream<rstring s> In = Custom() { logic onProcess: {
                  submit({s = "<r><a>1</a><a>2"}, In); submit(Sys.WindowMarker, In); submit({s = "<r><a>3</a></r>"}, In);
                } }
                stream<rstring _text, int64 k> Counted = XMLParse(In) {
                  logic state: mutable int64 invalid = -1; onTuple In: getCustomMetricValue("nInvalidTuples", invalid);
                  param trigger: "/r/a"; output Counted: k = invalid;
                }
                stream<rstring _text, rstring k> Out = Functor(Counted) { output Out: k = "/" + (rstring) k; }
                """ + SHOW).run();
        assertThat(outcome.lines()).containsExactly("1/0", "3/1", "W");
        assertThat(outcome.stderr()).containsOnlyOnce("punctuation came before the end of the document");
    }

    @Test
    void xmlParseHugeLiftsTheLimits() {
        String deep = "<r>" + "<b>".repeat(256) + "</b>".repeat(256) + "</r>";
        String wide = "<r><b>" + "x".repeat(10_000_001) + "</b></r>";
        for (String xml : List.of(deep, wide)) {
            byte[] bytes = xml.getBytes(StandardCharsets.UTF_8);
            blocks(bytes, 1 << 20, "").run().assertFailure("xmlParseHuge: true lifts this limit");
            assertThat(blocks(bytes, 1 << 20, "xmlParseHuge: true;").run().lines())
                    .containsExactly("W");
        }
    }
}
