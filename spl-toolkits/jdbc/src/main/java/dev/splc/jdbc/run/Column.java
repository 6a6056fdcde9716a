package dev.splc.jdbc.run;

import dev.splc.runtime.SplException;
import dev.splc.runtime.time.IsoTime;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.value.Blob;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.ValueType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Calendar;
import java.util.Locale;
import java.util.TimeZone;

/** One column of the current row, as an SPL value. Drivers differ on values that do not fit, so that is checked here. */
public final class Column {
    private static final int LONGEST_EXCERPT = 60;
    private static final int LARGEST_EXPONENT = 400;

    private final ResultSet rows;
    private final int index;
    private final String label;
    private final boolean hasTimesAsText;
    private Object value = "";

    Column(ResultSet rows, int index, String label, boolean hasTimesAsText) {
        this.rows = rows;
        this.index = index;
        this.label = label;
        this.hasTimesAsText = hasTimesAsText;
    }

    /** Precedes the other methods; false for NULL. */
    public boolean load() throws SQLException {
        Object loaded = rows.getObject(index);
        value = loaded == null ? "" : loaded;
        return loaded != null;
    }

    public boolean bool() throws SQLException {
        return switch (value.toString().strip().toLowerCase(Locale.ROOT)) {
            case "true", "t", "1" -> true;
            case "false", "f", "0" -> false;
            default -> throw misfit("boolean");
        };
    }

    public long integer(long lowest, long highest, String type) throws SQLException {
        try {
            long whole = value instanceof Long || value instanceof Integer
                    ? ((Number) value).longValue()
                    : exact(type).longValueExact();
            if (whole >= lowest && whole <= highest) {
                return whole;
            }
        } catch (ArithmeticException e) {
            throw misfit(type);
        }
        throw misfit(type);
    }

    public long uint64() throws SQLException {
        BigDecimal number = exact("uint64");
        BigInteger whole = number.toBigInteger();
        if (number.signum() < 0 || whole.bitLength() > Long.SIZE || number.compareTo(new BigDecimal(whole)) != 0) {
            throw misfit("uint64");
        }
        return whole.longValue();
    }

    public double float64() throws SQLException {
        return value instanceof Number number
                ? number.doubleValue()
                : exact("float64").doubleValue();
    }

    public float float32() throws SQLException {
        double wide = float64();
        if (Double.isFinite(wide) && Float.isInfinite((float) wide)) {
            throw misfit("float32");
        }
        return (float) wide;
    }

    public String ustring() throws SQLException {
        return value instanceof String text ? text : rows.getString(index);
    }

    public RString rstring() throws SQLException {
        return value instanceof byte[] bytes ? RString.of(bytes) : RString.of(ustring());
    }

    public RString rstring(int bound) throws SQLException {
        RString text = rstring();
        if (text.length() > bound) {
            throw misfit("rstring[" + bound + "]");
        }
        return text;
    }

    public Blob blob() throws SQLException {
        return Blob.owning(value instanceof byte[] bytes ? bytes : rows.getBytes(index));
    }

    public Timestamp timestamp() throws SQLException {
        if (value instanceof Number seconds) {
            return Timestamp.ofSeconds(seconds.doubleValue());
        } else if (value instanceof String || hasTimesAsText) {
            Timestamp time = IsoTime.parse(ustring());
            if (time == null) {
                throw misfit("timestamp");
            }
            return time;
        }
        Instant time = rows.getTimestamp(index, Calendar.getInstance(TimeZone.getTimeZone("UTC"), Locale.ROOT))
                .toInstant();
        return Timestamp.of(time.getEpochSecond(), time.getNano(), 0);
    }

    /** Any other type, as a cast from the column's text. */
    public <T> T parsed(ValueType<T> type) throws SQLException {
        try {
            return type.parse(rstring());
        } catch (SplException e) {
            throw misfit(type.name());
        }
    }

    private BigDecimal exact(String type) throws SQLException {
        try {
            BigDecimal number = new BigDecimal(
                    value instanceof Boolean flag
                            ? (flag ? "1" : "0")
                            : value.toString().strip());
            if (Math.abs((long) number.scale()) <= LARGEST_EXPONENT) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw misfit(type);
        }
        throw misfit(type);
    }

    private SQLException misfit(String type) throws SQLException {
        String text = ustring();
        String shown = text.length() > LONGEST_EXCERPT ? text.substring(0, LONGEST_EXCERPT) + "..." : text;
        return new SQLDataException(
                "column " + label + " has '" + shown + "', which is no value of type " + type, "22018");
    }
}
