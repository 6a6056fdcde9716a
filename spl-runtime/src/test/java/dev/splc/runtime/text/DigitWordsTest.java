package dev.splc.runtime.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DigitWordsTest {
    @Test
    void everyGroupOfFourDigitsIsRightInEveryPlace() {
        for (long scale = 1; scale <= 1_000_000_000_000L; scale *= 10_000) {
            for (long group = 0; group < 10_000; group++) {
                assertWritten(group * scale);
                assertWritten(9_000_000_000_000_000_000L + group * scale + (scale - 1));
            }
        }
    }

    @Test
    void everyLengthIsRight() {
        LongStream.iterate(1, power -> power * 10).limit(19).forEach(power -> {
            assertWritten(power - 1);
            assertWritten(power);
        });
        assertWritten(Long.MAX_VALUE);
    }

    private static void assertWritten(long value) {
        byte[] bytes = new byte[1 + DigitWords.ROOM];
        int end = DigitWords.put(bytes, 1, value);
        assertThat(new String(bytes, 1, end - 1, StandardCharsets.US_ASCII)).isEqualTo(Long.toString(value));
    }
}
