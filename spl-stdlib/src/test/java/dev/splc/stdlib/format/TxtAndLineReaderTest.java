package dev.splc.stdlib.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TxtAndLineReaderTest {
    private static Reading read(DataFormat format, String text) {
        return Reading.of(format, text.getBytes(UTF_8), options -> {});
    }

    @Test
    void tuplesMayShareAndSpanLines() {
        String text = "# c\r\n{id=1,name=\"}\",price=2.5,sold=true} { id = 2 ,\r\n name='b', price=nan, sold=FALSE\n}";
        assertThat(read(DataFormat.TXT, text).cleanRows()).containsExactly("1|}|2.5|true", "2|b|NaN|false");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    {name="a",id=1,price=1,sold=true}     | expected id=
                    {id=1,name=a,price=1,sold=true}       | a quoted string for attribute name
                    {id=1,name="a",price=,sold=true}      | a value for attribute price
                    {id=1,name="a",price=x,sold=true}     | attribute price: 'x'
                    {id=1,name="a"}                       | a comma and attribute price
                    {id=1,name="a",price=1,sold=true,z=1} | the } that ends the tuple
                    {id=1,name="a,price=1,sold=true}      | never closed
                    1,a,1,true                            | expected a tuple like {id=...}
                    """)
    void malformedTuplesAreLocated(String text, String message) {
        assertThat(read(DataFormat.TXT, "\n" + text + "\n").error())
                .startsWith("in:2: ")
                .contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void anyLineEndEndsALine(String end) {
        String text = String.join(end, "a", "", "# é\tb ", "last");
        assertThat(read(DataFormat.LINE, text).cleanRows()).containsExactly("a", "", "# é\tb ", "last");
        assertThat(Reading.of(DataFormat.LINE, (text + end).getBytes(UTF_16), options -> {})
                        .cleanRows())
                .containsExactly("a", "", "# é\tb ", "last");
    }

    @Test
    void aGivenMarkerIsTheOnlyLineEnd() {
        assertThat(Reading.of(
                                DataFormat.LINE,
                                "a\r\n;b;;;;c;".getBytes(UTF_8),
                                options -> options.eolMarker = new byte[] {';', ';'})
                        .cleanRows())
                .containsExactly("a\r\n;b", "", "c;");
    }

    @Test
    void aLineInAnotherEncodingPassesWithOneWarning() {
        Reading reading = Reading.of(DataFormat.LINE, "a\nZoë\nZoë\n".getBytes(ISO_8859_1), options -> {});
        assertThat(reading.rows()).hasSize(3);
        assertThat(reading.warnings()).singleElement().asString().contains("in:2", "encoding");
    }
}
