package dev.splc.stdlib.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.read.Quoting;
import dev.splc.stdlib.format.write.TextRecordWriter;
import dev.splc.stdlib.format.write.WriteOptions;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CsvPropertiesTest {
    record Row(long id, String name, String price, boolean sold) {}

    @Provide
    Arbitrary<List<Row>> rows() {
        Arbitrary<String> digits =
                Arbitraries.strings().numeric().ofMinLength(1).ofMaxLength(11);
        Arbitrary<String> prices = Combinators.combine(
                        Arbitraries.of("", "-"),
                        digits,
                        digits.map(text -> "." + text).injectNull(0.2),
                        Arbitraries.of("", "", "e-7"))
                .as((sign, whole, fraction, exponent) -> sign + whole + (fraction == null ? "" : fraction) + exponent);
        Arbitrary<String> names =
                Arbitraries.strings().withChars("abcd \t\r\n\"'\\,;#=-é€\0").ofMaxLength(20);
        Arbitrary<Long> ids = Combinators.combine(
                        Arbitraries.longs(), Arbitraries.integers().between(0, 63))
                .as((bits, shift) -> bits >> shift);
        return Combinators.combine(ids, names, prices, Arbitraries.of(true, false))
                .as(Row::new)
                .list()
                .ofMaxSize(12);
    }

    @Provide
    Arbitrary<Character> separators() {
        return Arbitraries.of(',', ';', '\t', ' ');
    }

    @Property(tries = 400, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void whatIsWrittenIsReadBack(
            @ForAll("rows") List<Row> rows,
            @ForAll Quoting quoting,
            @ForAll("separators") char separator,
            @ForAll boolean quoteStrings) {
        WriteOptions options = new WriteOptions();
        options.quoting = quoting;
        options.separator = (byte) separator;
        options.quoteStrings = quoteStrings;
        TextRecordWriter<Row> writer = new TextRecordWriter<>(options, new RecordingHost()) {
            @Override
            protected void format(Row row, TextWriter out) {
                out.writeAscii("" + row.id() + separator);
                if (quoting == Quoting.SPL) {
                    out.writeQuoted(row.name());
                } else {
                    writeCell(RString.of(row.name()));
                }
                out.writeAscii(separator + row.price() + separator + row.sold());
            }
        };
        rows.forEach(writer::write);

        Reading reading = Reading.of(DataFormat.CSV, writer.buffer().toBytes(), read -> {
            read.quoting = quoting;
            read.separator = (byte) separator;
        });

        assertThat(reading.cleanRows())
                .isEqualTo(rows.stream()
                        .map(row -> Reading.row(row.id(), row.name(), Double.parseDouble(row.price()), row.sold()))
                        .toList());
    }

    @Provide
    Arbitrary<String> damagedFiles() {
        Arbitrary<String> noise =
                Arbitraries.strings().withChars("019.-+e \t\r\n\"'\\,#é").ofMaxLength(2);
        Arbitrary<String> row = Combinators.combine(
                        Arbitraries.of("12345678,Ann,1234567.25,true\n", "-1,\"a b\",0.5,false\r\n"),
                        Arbitraries.integers().between(0, 18),
                        Arbitraries.integers().between(0, 2),
                        noise)
                .as((text, at, removed, inserted) -> text.substring(0, at) + inserted + text.substring(at + removed));
        return row.list().ofMaxSize(6).map(rows -> rows.stream().collect(Collectors.joining("", "1,a,1,true\n", "")));
    }

    /** Single bytes keep every record off the quick path, so this compares the two paths. */
    @Property(tries = 1500, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void bothPathsAgreeOnDamagedFiles(@ForAll("damagedFiles") String text, @ForAll Quoting quoting) {
        Reading reading = Reading.of(DataFormat.CSV, text.getBytes(UTF_8), options -> {
            options.quoting = quoting;
            options.permissive = true;
        });
        assertThat(reading.error()).isEmpty();
        assertThat(reading.rows()).startsWith("1|a|1.0|true");
    }
}
