package dev.splc.runtime.value;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.runtime.SplException;
import dev.splc.runtime.number.Decimal64Type;
import dev.splc.runtime.number.Decimal64s;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The casts that do not box agree with the descriptors, which fold constants. */
class StringCastsTest {
    private static List<String> texts() {
        List<String> texts = new ArrayList<>(List.of(
                "|-|-0|0|.|5.|.5|-.5|1.2.3|+1| 1|010|0x1f|1e3|127|128|-128|-129|255|256|-1|2147483648|4294967295|4294967296|nan|inf"
                        .split("\\|")));
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            String digits = Long.toString(random.nextLong() >> random.nextInt(64));
            texts.add(digits);
            texts.add(new StringBuilder(digits)
                    .insert(1 + random.nextInt(digits.length()), '.')
                    .toString());
        }
        return texts;
    }

    private static String outcome(Supplier<?> cast) {
        try {
            return cast.get().toString();
        } catch (SplException e) {
            return e.getMessage();
        }
    }

    @Test
    void stringsCastAsTheyParse() {
        for (String each : texts()) {
            RString text = RString.of(each);
            for (IntType type : List.of(IntType.INT8, IntType.UINT8, IntType.INT32, IntType.UINT32)) {
                assertThat(outcome(() -> StringCasts.toInt(type, text))).isEqualTo(outcome(() -> type.parse(text)));
            }
            for (LongType type : List.of(LongType.INT64, LongType.UINT64)) {
                assertThat(outcome(() -> StringCasts.toLong(type, text))).isEqualTo(outcome(() -> type.parse(text)));
            }
            assertThat(outcome(() -> StringCasts.toDouble(Float64Type.INSTANCE, text)))
                    .isEqualTo(outcome(() -> Float64Type.INSTANCE.parse(text)));
            assertThat(outcome(() -> StringCasts.toFloat(Float32Type.INSTANCE, text)))
                    .isEqualTo(outcome(() -> Float32Type.INSTANCE.parse(text)));
        }
    }

    @Test
    void decimalsBecomeIntegersAsTheyConvert() {
        for (String text : List.of(
                "0", "-0.9", "12.99", "-300.5", "9999999999999999", "1e30", "-987e18", "1e-30", "nan", "-inf")) {
            long value = Decimal64s.parse(text);
            assertThat(Decimal64s.toInteger(LongType.UINT64, value))
                    .isEqualTo(LongType.UINT64.convert(Decimal64Type.INSTANCE, value));
            assertThat(IntType.INT8.narrow((int) Decimal64s.toInteger(IntType.INT8, value)))
                    .isEqualTo(IntType.INT8.convert(Decimal64Type.INSTANCE, value));
        }
    }
}
