package dev.splc.vail.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class JsonTest {
    @Test
    void numbersKeepTheirKind() {
        assertThat(Json.parse("\uFEFF[1, 1.0, 1e2, 99999999999999999999]"))
                .isEqualTo(Values.array(1L, 1.0, 100.0, new BigDecimal("99999999999999999999")));
        assertThat(Json.parse("{\"é\":1}".getBytes(StandardCharsets.UTF_16))).isEqualTo(Values.object("é", 1L));
    }

    @Test
    void typesThatJsonLacksAreStrings() {
        assertThat(Json.write(Values.array(
                        new BigDecimal("1E+2"),
                        Currency.parse("EUR:1.0"),
                        Instant.ofEpochMilli(1500),
                        new Bytes(new byte[] {1}))))
                .isEqualTo("[\"100\",\"EUR:1.0\",\"1970-01-01T00:00:01.500Z\",\"AQ==\"]");
    }

    @Test
    void errorsGiveThePlaceButNotTheText() {
        assertThatThrownBy(() -> Json.parse("{\n\"token\": hunter2}"))
                .hasMessageStartingWith("the text is not JSON: something unexpected at line 2")
                .hasMessageNotContaining("hunter2");
        assertThatThrownBy(() -> Json.parse("[1,")).hasMessageEndingWith("it ends too soon");
        assertThatThrownBy(() -> Json.parse("[\"café noir\"]".getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageEndingWith("line 1 is not in UTF-8");
        assertThatThrownBy(() -> Json.parse(" ")).hasMessageEndingWith("it is empty");
        assertThatThrownBy(() -> Json.parse("1 2")).isInstanceOf(VailError.class);
        assertThatThrownBy(() -> Json.parse("[".repeat(5000))).hasMessageContaining("nested more than 500 deep");
    }
}
