package dev.splc.vail.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The explicit conversions, which go a little further than the automatic ones of {@link VailType}. */
public final class Conversions {
    /** The most digits that a Decimal has on either side of its point. */
    public static final int MAX_DIGITS = 10_000;

    private static final Pattern NUMBER = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,4})?");
    private static final Pattern DATE = Pattern.compile("[+-]?\\d{4,}-\\d\\d-\\d\\d(?:[Tt].*)?");

    private Conversions() {}

    static boolean isScalar(Object value) {
        return value instanceof String
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Instant
                || value instanceof Currency
                || value instanceof ResourceReference;
    }

    /** The number that a text spells, or null. */
    static @Nullable BigDecimal parseNumber(String text) {
        String trimmed = text.strip();
        return trimmed.length() <= MAX_DIGITS && NUMBER.matcher(trimmed).matches() ? new BigDecimal(trimmed) : null;
    }

    /** The time that a text spells in ISO 8601, or null. Without a zone it is in UTC. */
    static @Nullable Instant parseDate(String text) {
        String trimmed = text.strip();
        if (!DATE.matcher(trimmed).matches()) {
            return null;
        }
        try {
            if (trimmed.indexOf('T') < 0 && trimmed.indexOf('t') < 0) {
                return LocalDate.parse(trimmed).atStartOfDay(ZoneOffset.UTC).toInstant();
            }
            String withColon = trimmed.replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2");
            TemporalAccessor time =
                    DateTimeFormatter.ISO_DATE_TIME.parseBest(withColon, Instant::from, LocalDateTime::from);
            return time instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : (Instant) time;
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** A fraction is cut off, but a String must spell an Integer. */
    public static long toInteger(@Nullable Object value) {
        try {
            if (value instanceof Long whole) {
                return whole;
            }
            if (value instanceof String text) {
                return Long.parseLong(text.strip());
            }
            if (value instanceof Instant time) {
                return time.toEpochMilli();
            }
            BigDecimal number =
                    value instanceof Double real && Double.isFinite(real) ? new BigDecimal(real) : numberOf(value);
            if (number != null) {
                return number.toBigInteger().longValueExact();
            }
        } catch (NumberFormatException | ArithmeticException e) {
            throw failure(value, VailType.INTEGER);
        }
        throw failure(value, VailType.INTEGER);
    }

    public static double toReal(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        BigDecimal number = numberOf(value);
        if (number == null || Double.isInfinite(number.doubleValue())) {
            throw failure(value, VailType.REAL);
        }
        return number.doubleValue();
    }

    /** With all the digits that the value has. */
    public static BigDecimal toDecimal(@Nullable Object value) {
        BigDecimal number = numberOf(value);
        if (number == null) {
            throw failure(value, VailType.DECIMAL);
        }
        return number;
    }

    private static @Nullable BigDecimal numberOf(@Nullable Object value) {
        if (value instanceof BigDecimal decimal) {
            return decimal;
        }
        if (value instanceof Long whole) {
            return BigDecimal.valueOf(whole);
        }
        if (value instanceof Double real) {
            return Double.isFinite(real) ? BigDecimal.valueOf(real) : null;
        }
        if (value instanceof Currency money) {
            return money.amount();
        }
        return value instanceof String text ? parseNumber(text) : null;
    }

    public static BigDecimal scaled(BigDecimal number, long scale) {
        if (scale < 0 || scale > MAX_DIGITS) {
            throw new VailError(
                    VailError.LIMIT, "the scale of a Decimal is from 0 to " + MAX_DIGITS + ", not " + scale);
        }
        return number.setScale((int) scale, RoundingMode.HALF_UP);
    }

    /** With all the digits that the value has. */
    public static Currency toCurrency(@Nullable Object value) {
        Object money = value instanceof String text ? Currency.parse(text.strip()) : value;
        if (money instanceof Currency currency) {
            return currency;
        }
        throw failure(value, VailType.CURRENCY);
    }

    public static Currency toCurrency(@Nullable Object value, long scale) {
        Currency money = toCurrency(value);
        return new Currency(money.code(), scaled(money.amount(), scale));
    }

    public static boolean toBoolean(@Nullable Object value) {
        if (value instanceof Boolean truth) {
            return truth;
        }
        if (value instanceof String text) {
            return text.equalsIgnoreCase("true");
        }
        if ((value instanceof Long || value instanceof Double)
                && Values.key(value) instanceof Long whole
                && (whole == 0 || whole == 1)) {
            return whole == 1;
        }
        throw failure(value, VailType.BOOLEAN);
    }

    /** From ISO 8601 text or from epoch milliseconds. */
    public static Instant toDate(@Nullable Object value) {
        if (value instanceof Long millis) {
            return Instant.ofEpochMilli(millis);
        }
        if ((value instanceof String text ? parseDate(text) : value) instanceof Instant time) {
            return time;
        }
        throw failure(value, VailType.DATE_TIME);
    }

    /** From the text or the object that stands for a reference. */
    public static ResourceReference toReference(@Nullable Object value) {
        if (value instanceof Map<?, ?> object
                && object.get("resource") instanceof String resource
                && object.get("resourceId") != null) {
            return new ResourceReference(resource, Values.text(object.get("resourceId")));
        }
        if ((value instanceof String text ? ResourceReference.parse(text) : value)
                instanceof ResourceReference reference) {
            return reference;
        }
        throw failure(value, VailType.RESOURCE_REFERENCE);
    }

    static VailError failure(@Nullable Object value, Object type) {
        return new VailError(VailError.CONVERSION, Values.describe(value) + " cannot be converted to " + type);
    }
}
