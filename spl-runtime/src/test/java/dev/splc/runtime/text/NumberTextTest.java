package dev.splc.runtime.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
    private static String text(Consumer<TextWriter> writing) {
        TextWriter out = new TextWriter();
        writing.accept(out);
        return out.toString();
    }

    /** C's %g by its definition. */
    private static String expected(double value, int precision) {
        BigDecimal rounded = new BigDecimal(value)
                .round(new MathContext(precision, RoundingMode.HALF_EVEN))
                .stripTrailingZeros();
        int exponent = rounded.precision() - 1 - rounded.scale();
        return exponent >= -4 && exponent < precision
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + String.format(Locale.ROOT, "e%+03d", exponent);
    }

    private static void checkWriting(double value) {
        float single = (float) value;
        if (Double.isFinite(value) && value != 0) {
            assertThat(text(out -> out.writeDouble(value))).isEqualTo(expected(value, 15));
        }
        if (Float.isFinite(single) && single != 0) {
            assertThat(text(out -> out.writeFloat(single))).isEqualTo(expected(single, 6));
        }
    }

    @Property(tries = 300, seed = "1")
    void writesFloatsAsTheirExactValueRounds(@ForAll long seed) {
        Random random = new Random(seed);
        checkWriting(Double.longBitsToDouble(random.nextLong()));
        for (int exponent = -30; exponent <= 30; exponent++) {
            checkWriting(random.nextDouble() * Math.pow(10, exponent));
            checkWriting(Double.parseDouble(random.nextLong(1_000_000_000_000_000L) + "5e" + exponent));
            checkWriting(Double.parseDouble(random.nextInt(1_000_000) + "5e" + exponent));
        }
    }

    @Test
    void writesFloatsAroundEveryPowerOfTenAndTwo() {
        for (int exponent = -1074; exponent <= 1023; exponent++) {
            for (double power : new double[] {Double.parseDouble("1e" + exponent), Math.scalb(1.0, exponent)}) {
                checkWriting(Math.nextDown(power));
                checkWriting(power);
                checkWriting(Math.nextUp(power));
                checkWriting(Math.nextDown((float) power));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"nan,nan", "-NaN,-nan", "INF,inf", "-inf,-inf", "-0.0,-0", "0,0", "12.50,12.5", "25e-6,2.5e-05"})
    void readsAndWritesSpecialValuesInFiles(String input, String output) {
        TextReader in = new TextReader(input.getBytes(UTF_8), 0, input.length());
        in.allowNonFinite(true);
        assertThat(text(out -> out.writeDouble(in.readDouble()))).isEqualTo(output);
    }

    @Property(tries = 300, seed = "1")
    void integersAgreeWithJava(@ForAll long value) {
        assertThat(text(out -> out.writeLong(value))).isEqualTo(Long.toString(value));
        byte[] unsigned = Long.toUnsignedString(value).getBytes(UTF_8);
        assertThat(text(out -> out.writeUnsignedLong(value)).getBytes(UTF_8)).isEqualTo(unsigned);
        assertThat(NumberParser.parseUnsignedLong(unsigned, 0, unsigned.length)).isEqualTo(value);
    }

    @Property(tries = 300, seed = "1")
    void parsesDecimalsAsJavaDoes(@ForAll long seed) {
        String digits = Long.toString(new Random(seed).nextLong(1_000_000_000_000_000_000L, Long.MAX_VALUE));
        for (int length = 1; length <= digits.length(); length++) {
            for (int point = 0; point <= length; point++) {
                String number = digits.substring(0, point) + "." + digits.substring(point, length);
                byte[] field = ("," + number + ",").getBytes(UTF_8);
                assertThat(NumberParser.parseDouble(field, 1, field.length - 1)).isEqualTo(Double.parseDouble(number));
                assertThat(NumberParser.parseFloat(field, 1, field.length - 1)).isEqualTo(Float.parseFloat(number));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "e3", "2e+", "2.5d", "0x10p0", "1.2.3", " 4", "Infinity"})
    void rejectsWhatIsNotADecimalNumber(String field) {
        assertThatThrownBy(() -> NumberParser.parseDouble(field.getBytes(UTF_8), 0, field.length()))
                .isInstanceOf(MalformedTextException.class);
    }
}
