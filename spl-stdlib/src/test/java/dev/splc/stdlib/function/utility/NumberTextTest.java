package dev.splc.stdlib.function.utility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splc.runtime.value.IntRef;
import dev.splc.runtime.value.LongRef;
import dev.splc.runtime.value.RString;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
    private static final NumberStyle C = new NumberStyle(null);

    @ParameterizedTest
    @CsvSource({
        "' -12x', 10, -12, 4",
        "0x1F, 0, 31, 4",
        "0x, 16, 0, 1",
        "017, 0, 15, 3",
        "zz, 36, 1295, 2",
        "-, 10, 0, 0",
        "1, 1, 0, 0",
        "-9223372036854775808, 10, -9223372036854775808, 20",
        "99999999999999999999, 10, 9223372036854775807, 20"
    })
    void integersAreReadAsCReadsThem(String text, int base, long expected, int consumed) {
        IntRef count = new IntRef();
        assertThat(NumberTextFunctions.strtoll(RString.of(text), base, count)).isEqualTo(expected);
        assertThat(count.getInt()).isEqualTo(consumed);
    }

    @ParameterizedTest
    @CsvSource({
        "1.5e3x, 1500, 5",
        "1e+, 1, 1",
        ".5f, 0.5, 2",
        "., 0, 0",
        "0x1.8p1, 3, 7",
        "0x10, 16, 4",
        "-INFINITY, -Infinity, 9"
    })
    void floatsAreReadAsCReadsThem(String text, double expected, int consumed) {
        IntRef count = new IntRef();
        assertThat(NumberTextFunctions.strtod(RString.of(text), count)).isEqualTo(expected);
        assertThat(count.getInt()).isEqualTo(consumed);
    }

    @Test
    void parseNumberLeavesItsResultAloneOnFailure() {
        LongRef number = new LongRef(7);
        assertThat(NumberTextFunctions.parseInteger(number, RString.of("9223372036854775808")))
                .isEqualTo(-1);
        assertThat(number.getLong()).isEqualTo(7);
        assertThat(NumberTextFunctions.strtoull(RString.of("18446744073709551614"), 10))
                .isEqualTo(-2);
    }

    @Test
    void numbersAreRoundedFromTheirBinaryValue() {
        assertThat(List.of(0.0, 100000.0, 999999.5, 0.00001234, -1234.5678))
                .map(C::general)
                .containsExactly("0", "100000", "1e+06", "1.234e-05", "-1234.57");
        assertThat(C.withPrecision(2.675, 6, 2, false)).isEqualTo("  2.67");
        assertThat(C.withPrecision(-0.0, 0, 2, true)).isEqualTo("-0.00e+00");
        assertThatThrownBy(() -> C.integer(1, -1)).hasMessageContaining("width 4294967295");
    }

    @Test
    void groupingFollowsTheEnvironment() {
        Locale german = NumberStyle.localeOf("LC_NUMERIC", Map.of("LANG", "en_US.UTF-8", "LC_NUMERIC", "de_DE.UTF-8"));
        assertThat(new NumberStyle(german).withPrecision(-1234567.891, 0, 2, false))
                .isEqualTo("-1.234.567,89");
        assertThat(NumberStyle.localeOf("LC_NUMERIC", Map.of("LANG", "C.UTF-8")))
                .isNull();
        assertThat(C.integer(Long.MIN_VALUE, 0)).isEqualTo("-9223372036854775808");
    }
}
