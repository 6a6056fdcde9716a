package dev.splc.vail.value;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** An amount of money, with its ISO 4217 code. */
public record Currency(String code, BigDecimal amount) {
    /** The value of a text like {@code USD:12.50}, or null. */
    public static @Nullable Currency parse(String text) {
        if (text.length() < 5 || text.charAt(3) != ':' || !text.chars().limit(3).allMatch(c -> c >= 'A' && c <= 'Z')) {
            return null;
        }
        BigDecimal amount = Conversions.parseNumber(text.substring(4));
        return amount == null ? null : new Currency(text.substring(0, 3), amount);
    }

    @Override
    public String toString() {
        return code + ":" + amount.toPlainString();
    }
}
