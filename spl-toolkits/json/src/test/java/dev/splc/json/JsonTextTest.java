package dev.splc.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splc.json.read.Fault;
import dev.splc.json.read.JsonDocument;
import dev.splc.json.read.JsonException;
import dev.splc.json.read.JsonInput;
import dev.splc.json.read.Manner;
import dev.splc.json.write.JsonOutput;
import dev.splc.json.write.TimeStyle;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.value.RString;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTextTest {
    private static RString written(Consumer<JsonOutput> writer) {
        JsonOutput out = new JsonOutput(TimeStyle.SECONDS, ZoneOffset.UTC);
        writer.accept(out);
        return out.text();
    }

    private static JsonInput reading(RString text) {
        JsonInput in = new JsonInput(Manner.RECORD, "", ZoneOffset.UTC);
        in.begin(text.toBytes(), 0, text.length());
        return in;
    }

    @ParameterizedTest
    @CsvSource({
        "0.0",
        "-0.0",
        "100.0",
        "0.001",
        "0.000001",
        "1e-7",
        "123456.789",
        "2e23",
        "5e-324",
        "1.7976931348623157e308",
        "100000000000000000000.0"
    })
    void floatsHaveTheFewestDigits(String text) {
        assertThat(written(out -> out.float64(Double.parseDouble(text)))).hasToString(text);
    }

    @Test
    void valuesReadBackExactly() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            double wide =
                    i % 2 == 0 ? Double.longBitsToDouble(random.nextLong()) : random.nextInt() / Math.pow(10, i % 13);
            float narrow = i % 2 == 0 ? Float.intBitsToFloat(random.nextInt()) : (float) wide;
            byte[] bytes = new byte[i % 20];
            random.nextBytes(bytes);
            Timestamp time = Timestamp.of(random.nextInt(), random.nextInt(Timestamp.NANOS_PER_SECOND), 0);
            assertThat(reading(written(out -> out.float64(wide))).float64()).isEqualTo(Double.valueOf(wide));
            assertThat(reading(written(out -> out.float32(narrow))).float32()).isEqualTo(Float.valueOf(narrow));
            assertThat(reading(written(out -> out.rstring(RString.of(bytes)))).rstring())
                    .isEqualTo(RString.of(bytes));
            assertThat(reading(written(out -> out.timestamp(time))).timestamp()).isEqualTo(time);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ' '            | DOCUMENT_EMPTY                  | 1
            [1,]           | VALUE_INVALID                   | 3
            [NaN]          | VALUE_INVALID                   | 1
            [-]            | VALUE_INVALID                   | 2
            {a:1}          | KEY_MISSING                     | 1
            {"a":01}       | OBJECT_COMMA_OR_BRACKET_MISSING | 6
            [1 2]          | ARRAY_COMMA_OR_BRACKET_MISSING  | 3
            "\\u12"        | UNICODE_ESCAPE_INVALID          | 5
            "\\ud800x"     | UNICODE_SURROGATE_INVALID       | 1
            "\\q"          | STRING_ESCAPE_INVALID           | 1
            "a             | STRING_QUOTATION_MISSING        | 2
            "a\tb"         | STRING_INVALID_ENCODING         | 2
            1.             | NUMBER_MISS_FRACTION            | 2
            1e+            | NUMBER_MISS_EXPONENT            | 3
            """)
    void faultsAreNamedAndPlaced(String text, Fault fault, int offset) {
        assertThatThrownBy(() -> new JsonDocument().parse(text.getBytes(StandardCharsets.UTF_8)))
                .isInstanceOfSatisfying(JsonException.class, e -> assertThat(List.of(e.fault(), e.offset()))
                        .isEqualTo(List.of(fault, offset)));
    }

    @Test
    void surrogatesArePairedOrReplaced() {
        JsonInput in = reading(RString.of("\"\\ud83d\\ude00\\ud83d\\u0041\""));
        assertThat(in.ustring()).isEqualTo("😀\ufffdA");
        assertThat(in.remark()).contains("surrogate");
    }
}
