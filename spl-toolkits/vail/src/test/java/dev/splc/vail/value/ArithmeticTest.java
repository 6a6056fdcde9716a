package dev.splc.vail.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
    private static BigDecimal decimal(String text) {
        return new BigDecimal(text);
    }

    @Test
    void integersStayIntegersWhileTheResultIsWhole() {
        assertThat(Arithmetic.divide(18L, 3L)).isEqualTo(6L);
        assertThat(Arithmetic.divide(7L, 2L)).isEqualTo(3.5);
        assertThat(Arithmetic.remainder(-7L, 3L)).isEqualTo(-1L);
        assertThat(Arithmetic.power(3L, 4L)).isEqualTo(81L);
        assertThat(Arithmetic.power(-1L, 1001L)).isEqualTo(-1L);
        assertThat(Arithmetic.power(2L, -2L)).isEqualTo(0.25);
        assertThat(Arithmetic.add(1L, 0.5)).isEqualTo(1.5);
    }

    @Test
    void integersNeverWrap() {
        List<Supplier<Object>> overflows = List.of(
                () -> Arithmetic.add(Long.MAX_VALUE, 1L),
                () -> Arithmetic.subtract(Long.MIN_VALUE, 1L),
                () -> Arithmetic.multiply(1L << 32, 1L << 31),
                () -> Arithmetic.divide(Long.MIN_VALUE, -1L),
                () -> Arithmetic.negate(Long.MIN_VALUE),
                () -> Arithmetic.power(2L, 63L),
                () -> Arithmetic.power(2L, Long.MAX_VALUE));
        overflows.forEach(each -> assertThatThrownBy(each::get).hasMessageContaining("too large for an Integer"));
        assertThat(Arithmetic.power(-2L, 63L)).isEqualTo(Long.MIN_VALUE);
    }

    @Test
    void badOperandsAreNamed() {
        assertThatThrownBy(() -> Arithmetic.divide(5L, 0L)).hasMessage("the Integer 5 is divided by zero");
        assertThatThrownBy(() -> Arithmetic.multiply(null, "x"))
                .hasMessage("* cannot be applied to null and the String \"x\"");
        assertThatThrownBy(() -> Arithmetic.remainder(decimal("1.5"), 1L)).hasMessageContaining("% cannot be applied");
        assertThatThrownBy(() -> Arithmetic.add(Currency.parse("EUR:1"), Currency.parse("GBP:1")))
                .hasMessageContaining("EUR:1");
        assertThatThrownBy(() -> Arithmetic.power(decimal("9.9"), 1_000_000L))
                .hasMessageContaining("at most 10000 digits");
    }

    @Test
    void plusJoinsText() {
        assertThat(Arithmetic.add("n=", 2.0)).isEqualTo("n=2.0");
        assertThat(Arithmetic.add(1L, "2")).isEqualTo("12");
        assertThat(Arithmetic.add("due: ", decimal("1.50"))).isEqualTo("due: 1.50");
        assertThat(Arithmetic.add("", Values.object("a", Values.array(1L, null))))
                .isEqualTo("{\"a\":[1,null]}");
    }

    @Test
    void twoDecimalsSetTheScaleOfTheirResult() {
        assertThat(Arithmetic.add(decimal("1.5"), decimal("0.250"))).isEqualTo(decimal("1.750"));
        assertThat(Arithmetic.subtract(decimal("1.50"), decimal("2"))).isEqualTo(decimal("-0.50"));
        assertThat(Arithmetic.multiply(decimal("1.50"), decimal("2.000"))).isEqualTo(decimal("3.000000"));
        assertThat(Arithmetic.divide(decimal("20.0000"), decimal("3.00"))).isEqualTo(decimal("6.67"));
    }

    @Test
    void otherOperandsLeaveADecimalItsScale() {
        assertThat(Arithmetic.multiply(2L, decimal("1.25"))).isEqualTo(decimal("2.50"));
        assertThat(Arithmetic.multiply(decimal("1.25"), 0.1)).isEqualTo(decimal("0.125"));
        assertThat(Arithmetic.divide(decimal("10.00"), 3L)).isEqualTo(decimal("3.33"));
        assertThat(Arithmetic.add("0.5", decimal("1.25"))).isEqualTo(decimal("1.75"));
        assertThat(Arithmetic.add("EUR:2.0", Currency.parse("EUR:1.25"))).hasToString("EUR:3.25");
        assertThat(Arithmetic.divide(Currency.parse("EUR:10.00"), 4L)).hasToString("EUR:2.50");
        assertThat(Arithmetic.power(Currency.parse("EUR:1.5"), 2L)).hasToString("EUR:2.25");
        assertThat(Arithmetic.negate(Currency.parse("EUR:1.50"))).hasToString("EUR:-1.50");
    }
}
