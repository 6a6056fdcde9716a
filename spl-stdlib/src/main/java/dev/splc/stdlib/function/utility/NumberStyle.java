package dev.splc.stdlib.function.utility;

import dev.splc.runtime.SplException;
import dev.splc.runtime.value.Float64Type;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * C's {@code %'d}, {@code %'g}, {@code %'f} and {@code %'e}. Java's Formatter will not do: it rounds the shortest
 * decimal text of a double, not its value.
 *
 * @param locale null for the C locale, which groups no digits
 */
record NumberStyle(@Nullable Locale locale) {
    static final NumberStyle CURRENT = new NumberStyle(localeOf("LC_NUMERIC", System.getenv()));

    private static final int GENERAL_DIGITS = 6;
    private static final int LARGEST_FIELD = 1_000_000;

    /** The locale that POSIX's variables give for a category. Java's default cannot tell the C locale from English. */
    static @Nullable Locale localeOf(String category, Map<String, String> environment) {
        for (String variable : List.of("LC_ALL", category, "LANG")) {
            String setting = environment.getOrDefault(variable, "");
            if (!setting.isEmpty()) {
                return localeNamed(setting);
            }
        }
        return null;
    }

    /** For a name such as {@code de_DE.UTF-8}; null for the C locale. */
    static @Nullable Locale localeNamed(String setting) {
        String name = setting.split("[.@]", -1)[0];
        return name.equals("C") || name.equals("POSIX") ? null : Locale.forLanguageTag(name.replace('_', '-'));
    }

    String integer(long value, int width) {
        return padded((value < 0 ? "-" : "") + plain(BigDecimal.valueOf(value).abs()), width);
    }

    String general(double value) {
        if (!Double.isFinite(value)) {
            return Float64Type.INSTANCE.describe(value);
        }
        BigDecimal rounded = significant(value, GENERAL_DIGITS).stripTrailingZeros();
        int exponent = exponent(rounded);
        return sign(value)
                + (exponent < -4 || exponent >= GENERAL_DIGITS
                        ? scientific(rounded, rounded.precision() - 1)
                        : plain(rounded));
    }

    String withPrecision(double value, int width, int precision, boolean scientific) {
        requireSensible("precision", precision);
        if (!Double.isFinite(value)) {
            return padded(Float64Type.INSTANCE.describe(value), width);
        }
        String magnitude = scientific
                ? scientific(significant(value, precision + 1), precision)
                : plain(new BigDecimal(Math.abs(value)).setScale(precision, RoundingMode.HALF_EVEN));
        return padded(sign(value) + magnitude, width);
    }

    private static BigDecimal significant(double value, int digits) {
        return new BigDecimal(Math.abs(value), new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    private static int exponent(BigDecimal magnitude) {
        return magnitude.precision() - magnitude.scale() - 1;
    }

    private static String sign(double value) {
        return Double.compare(value, 0.0) < 0 ? "-" : "";
    }

    private String scientific(BigDecimal magnitude, int fractionDigits) {
        int exponent = exponent(magnitude);
        return plain(magnitude.scaleByPowerOfTen(-exponent).setScale(fractionDigits, RoundingMode.UNNECESSARY))
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    private String plain(BigDecimal magnitude) {
        StringBuilder text = new StringBuilder(magnitude.toPlainString());
        if (locale != null) {
            DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
            int point = text.indexOf(".");
            if (point >= 0) {
                text.setCharAt(point, symbols.getDecimalSeparator());
            }
            for (int at = (point < 0 ? text.length() : point) - 3; at > 0; at -= 3) {
                text.insert(at, symbols.getGroupingSeparator());
            }
        }
        return text.toString();
    }

    private static String padded(String text, int width) {
        requireSensible("width", width);
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    private static void requireSensible(String what, int size) {
        if (size < 0 || size > LARGEST_FIELD) {
            throw new SplException(
                    "formatNumber: the " + what + " " + Integer.toUnsignedString(size) + " is above " + LARGEST_FIELD);
        }
    }
}
