package dev.splc.stdlib.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.io.BulkInput;
import dev.splc.stdlib.format.read.Quoting;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReaderTest {
    private static final String CLEAN = "1,Zoë,2.5,true\n2,Bo,-10,false\n";
    private static final List<String> ROWS = List.of("1|Zoë|2.5|true", "2|Bo|-10.0|false");
    private static final String FIRST = "1,Ann,2.5,true\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "1,Zoë,2.5,true\r\n2,Bo,-10,false\r\n",
                "1,Zoë,2.5,true\r2,Bo,-10,false\r",
                "1,Zoë,2.5,true\n2,Bo,-10,false",
                "\n \t\n1,Zoë,2.5,true\n\r\n# a comment\n2,Bo,-10,false\n\n",
                " 1 , Zoë, 2.5 , true \n+2\t,\tBo,-1e1,false ",
                "\"1\",\"Zoë\",\"2.5\",\"TRUE\"\n\" 2\" , 'Bo' ,\"-10\",False\n",
                "\uFEFF1,Zo\u00eb,2.5,true\n\uFEFF2,Bo,-10,false\n",
                "sep=,\r\n1,\"Zo\\u00eb\",2.5,true\n2,Bo,-10.,FALSE\n"
            })
    void readsTheSameHoweverItWasSaved(String text) {
        assertThat(Reading.csv(text).cleanRows()).isEqualTo(ROWS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkDecidesTheEncoding(String encoding) {
        byte[] bytes = ("\uFEFF" + CLEAN).getBytes(Charset.forName(encoding));
        assertThat(Reading.of(DataFormat.CSV, bytes, options -> {}).cleanRows()).isEqualTo(ROWS);
        assertThat(Reading.of(DataFormat.CSV, bytes, options -> options.encoding(RString.of("windows-1252")))
                        .cleanRows())
                .isEqualTo(ROWS);
    }

    static Stream<Arguments> strings() {
        return Stream.of(
                Arguments.of("\"5\"\" nail, \\\"steel\\\"\"", "5\" nail, \"steel\""),
                Arguments.of("\"two\r\nlines\"", "two\nlines"),
                Arguments.of("'tis", "'tis"),
                Arguments.of("'tis O'Neil", "'tis O'Neil"),
                Arguments.of("'a,b'", "a,b"),
                Arguments.of("5\" C:\\dir ", "5\" C:\\dir "),
                Arguments.of("\"\\ud83d\\ude00\\t\\0\"", "😀\t\0"),
                Arguments.of("a\tb", "a\tb"),
                Arguments.of("", ""));
    }

    @ParameterizedTest
    @MethodSource("strings")
    void readsStrings(String field, String value) {
        String row = "7," + field + ",1,true\n";
        assertThat(Reading.csv(row + row).cleanRows())
                .containsExactly("7|" + value + "|1.0|true", "7|" + value + "|1.0|true");
    }

    @Test
    void tabAndSpaceSeparate() {
        assertThat(Reading.csv("1\t\t2.5\ttrue\n2\t a b\t\t\n", options -> options.separator = '\t')
                        .cleanRows())
                .containsExactly("1||2.5|true", "2|a b|0.0|false");
        assertThat(Reading.csv("1 Zoë 2.5 true\n2   \"Bo\"  -10 false  \n", options -> options.separator = ' ')
                        .cleanRows())
                .isEqualTo(ROWS);
    }

    @Test
    void rfc4180HasNoEscapesCommentsOrApostrophes() {
        assertThat(Reading.csv("1,\"C:\\new\\\",1,true\n2, 'a',1,true\n", options -> options.quoting = Quoting.RFC4180)
                        .cleanRows())
                .containsExactly("1|C:\\new\\|1.0|true", "2| 'a'|1.0|true");
        assertThat(Reading.csv("#N/A,a,1,true\n", options -> options.quoting = Quoting.RFC4180)
                        .error())
                .startsWith("in:1: attribute id: '#N/A'");
    }

    @Test
    void readsDecimalCommas() {
        Reading reading = Reading.csv("1;Zoë;2,5;true\n2;Bo;-10,0;false\n3;x;1.000;true\n", options -> {
            options.separator = ';';
            options.decimalComma = true;
        });
        assertThat(reading.rows()).isEqualTo(ROWS);
        assertThat(reading.error()).contains("in:3: attribute price: '1.000'", "decimalComma");
    }

    @Test
    void skipsHeaders() {
        assertThat(Reading.csv("\nid,\"first\nname\",price,sold\n" + CLEAN, options -> options.hasHeaderLine(true))
                        .cleanRows())
                .isEqualTo(ROWS);
        assertThat(Reading.csv("\"Title\r\n\r\nid,name\r\n" + CLEAN, options -> options.hasHeaderLine(3))
                        .cleanRows())
                .isEqualTo(ROWS);
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of("id,name,price,sold\n", "in:1: attribute id: 'id'", "hasHeaderLine: true"),
                Arguments.of("Sales report\n", "in:1: 'Sales report' has 1 field instead of 4", "hasHeaderLine"),
                Arguments.of("1;Ann;2,5;true\n", "in:1: '1;Ann;2,5;true' has 2 fields", "separator: \";\""),
                Arguments.of("\"1\"\t\"Ann\"\t2\ttrue\n", "in:1: attribute id", "separator: \"\\t\""),
                Arguments.of("sep=;\n", "in:1: 'sep=;'", "separator: \";\""),
                Arguments.of(FIRST + "2,Bo,2,5,true\n", "in:2: '2,Bo,2,5,true' has 5 fields", "decimal comma"),
                Arguments.of(FIRST + "2,Bo,\"2,5\",true\n", "in:2: attribute price: '2,5'", "decimalComma: true"),
                Arguments.of(FIRST + "2,Bo,\"1,234.5\",true\n", "in:2: attribute price", "separators of thousands"),
                Arguments.of(FIRST + "2,Bo,1,true,\n", "in:2:", "ignoreExtraCSVValues"),
                Arguments.of(FIRST + "2,Bo\n", "in:2: '2,Bo' has 2 fields", "none for attribute price"),
                Arguments.of(FIRST + "2,\"C:\\data\",1,true\n", "in:2: attribute name", "quoting: rfc4180"),
                Arguments.of(FIRST + "2,\"C:\\\",1,true\n" + FIRST, "in:2: attribute name", "quoting: rfc4180"),
                Arguments.of(FIRST + "2,\"a\nb\",1,true\r\n3,c,1,yes\n", "in:4: attribute sold: 'yes'", "boolean"),
                Arguments.of(FIRST + "9223372036854775808,a,1,true\n", "in:2: attribute id", "out of range"),
                Arguments.of(FIRST + "1.5,a,1,true\n", "in:2: attribute id: '1.5'", "int64"),
                Arguments.of(FIRST + "--1,a,1,true\n", "in:2: attribute id: '--1'", "int64"),
                Arguments.of(FIRST + "1,a,1e999,true\n", "in:2: attribute price: '1e999'", "float64"),
                Arguments.of(FIRST + "1,a,\u001b[2J,true\n", "in:2: attribute price", "'\\x1b[2J'"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void namesThePlaceAndTheRemedy(String text, String start, String remedy) {
        assertThat(Reading.csv(text).error()).startsWith(start).contains(remedy);
    }

    @Test
    void otherEncodingsAreNotGuessed() {
        byte[] legacy = (FIRST + CLEAN).getBytes(ISO_8859_1);
        assertThat(Reading.of(DataFormat.CSV, legacy, options -> {}).error())
                .startsWith("in:2: attribute name: 'Zo\\xeb' is not UTF-8")
                .contains("encoding");
        assertThat(Reading.of(DataFormat.CSV, legacy, options -> options.encoding(RString.of("binary")))
                        .cleanRows())
                .hasSize(3);
        assertThat(Reading.of(DataFormat.CSV, CLEAN.getBytes(UTF_16LE), options -> {})
                        .error())
                .contains("in:1", "encoding: \"UTF-16LE\"");
    }

    @Test
    void warnsWhereItHasToChoose() {
        Reading blank = Reading.csv(",,,\n" + CLEAN + ",,,\n");
        assertThat(blank.rows()).isEqualTo(ROWS);
        assertThat(blank.warnings()).singleElement().asString().contains("in:1", "defaultTuple");
        assertThat(Reading.csv("price,name,id,sold\n" + CLEAN, options -> options.hasHeaderLine(true))
                        .warnings())
                .singleElement()
                .asString()
                .contains("in:1", "another order", "columns");
    }

    @Test
    void permissiveReportsTheFirstRejectsAndATotal() {
        String text = "bad\n".repeat(11) + "1,Zoë,2.5,true\n3,\"open,1,true\n2,Bo,-10,false\n";
        Reading reading = Reading.csv(text, options -> options.permissive = true);
        assertThat(reading.rows()).isEqualTo(ROWS);
        assertThat(reading.warnings()).hasSize(11).endsWith("12 malformed records were skipped in total");
        assertThat(reading.warnings().get(9)).startsWith("in:10: 'bad'");
    }

    @Test
    void anOversizeRecordIsRefusedWithoutBeingReadWhole() {
        AtomicLong served = new AtomicLong();
        BulkInput endless = new BulkInput() {
            @Override
            public int read(byte[] into, int offset, int length) {
                Arrays.fill(into, offset, offset + length, (byte) 'x');
                served.addAndGet(length);
                return length;
            }
        };
        assertThat(Reading.from(DataFormat.CSV, endless, options -> options.maxRecordSize(100_000))
                        .error())
                .contains("in:1", "longer than 100000 bytes", "maxRecordSize");
        assertThat(served).hasValueLessThan(101_000);
    }

    @Test
    void permissiveGoesOnAfterAnOversizeRecord() {
        Reading reading = Reading.csv("1,Zoë,2.5,true\n3," + "x".repeat(200) + ",1,true\n2,Bo,-10,false", options -> {
            options.permissive = true;
            options.maxRecordSize(100);
        });
        assertThat(reading.rows()).isEqualTo(ROWS);
        assertThat(reading.warnings().get(0)).startsWith("in:2: the record");
    }
}
