package dev.splc.vail.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VailTypeTest {
    private static final Map<String, Object> SOURCES = Map.of(
            "text",
            "1",
            "integer",
            1L,
            "real",
            1.0,
            "decimal",
            new BigDecimal("1.005"),
            "truth",
            true,
            "money",
            Currency.parse("EUR:1.005"),
            "time",
            Instant.ofEpochMilli(1),
            "object",
            Values.object());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text    | 1 1 1.0 1.00 - false -
            integer | 1 1 1.0 1.00 - true 1970-01-01T00:00:00.001Z
            real    | 1.0 - 1.0 1.00 - true -
            decimal | 1.005 - 1.005 1.01 - - -
            truth   | true - - - - true -
            money   | EUR:1.005 - 1.005 1.01 EUR:1.01 - -
            time    | 1970-01-01T00:00:00.001Z 1 - - - - 1970-01-01T00:00:00.001Z
            object  | - - - - - - -
            """)
    void convertsAutomatically(String source, String results) {
        StringJoiner actual = new StringJoiner(" ");
        for (VailType type : Arrays.copyOf(VailType.values(), 7)) {
            try {
                Object converted = type.convert(SOURCES.get(source), 2);
                assertThat(Values.typeName(converted)).isEqualTo(type.toString());
                actual.add(Values.text(converted));
            } catch (VailError e) {
                assertThat(e).hasMessageEndingWith("cannot be converted to " + type);
                actual.add("-");
            }
        }
        assertThat(actual).hasToString(results);
    }

    @Test
    void objectsBecomeGeometryAndReferences() {
        assertThat(VailType.GEO_JSON.convert(Json.parse("{\"type\":\"Point\",\"coordinates\":[1,2,3]}")))
                .isInstanceOf(GeoJson.class);
        assertThatThrownBy(() -> VailType.GEO_JSON.convert(Json.parse("{\"type\":\"point\",\"coordinates\":[1,2]}")))
                .hasMessageContaining("its type");
        assertThatThrownBy(
                        () -> VailType.GEO_JSON.convert(Json.parse("{\"type\":\"LineString\",\"coordinates\":[1,2]}")))
                .hasMessageContaining("a position");
        assertThat(VailType.RESOURCE_REFERENCE.convert(Values.object("resource", "topics", "resourceId", "a/b")))
                .isEqualTo(VailType.RESOURCE_REFERENCE.convert("/topics/a/b"));
    }

    @Test
    void anArrayThatNeedsNoConversionStaysItself() {
        List<Object> numbers = Values.array(1L, null);
        assertThat(VailType.INTEGER.convertArray(numbers, 0)).isSameAs(numbers);
        assertThat(VailType.REAL.convertArray(numbers, 0)).isEqualTo(Values.array(1.0, null));
        assertThatThrownBy(() -> VailType.REAL.convertArray(1L, 0)).hasMessageEndingWith("Real Array");
    }
}
