package dev.splc.jdbc.run;

import dev.splc.runtime.SplException;
import dev.splc.runtime.time.IsoTime;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.value.Blob;
import dev.splc.runtime.value.RString;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Calendar;
import java.util.Locale;
import java.util.TimeZone;

/** Binds SPL values to a statement's markers, one after the other. */
public final class Parameters {
    private final PreparedStatement statement;
    private final boolean hasTimesAsText;
    private final Calendar utc = Calendar.getInstance(TimeZone.getTimeZone("UTC"), Locale.ROOT);
    private int index;

    Parameters(PreparedStatement statement, boolean hasTimesAsText) {
        this.statement = statement;
        this.hasTimesAsText = hasTimesAsText;
    }

    Parameters restart() {
        index = 0;
        return this;
    }

    /** Binds NULL as one of {@link java.sql.Types}. */
    public void nothing(int sqlType) throws SQLException {
        statement.setNull(++index, sqlType);
    }

    public void bool(boolean value) throws SQLException {
        statement.setBoolean(++index, value);
    }

    public void int32(int value) throws SQLException {
        statement.setInt(++index, value);
    }

    public void int64(long value) throws SQLException {
        statement.setLong(++index, value);
    }

    public void uint32(int value) throws SQLException {
        int64(Integer.toUnsignedLong(value));
    }

    public void uint64(long value) throws SQLException {
        if (value >= 0) {
            int64(value);
        } else {
            statement.setBigDecimal(++index, new BigDecimal(Long.toUnsignedString(value)));
        }
    }

    public void float32(float value) throws SQLException {
        statement.setFloat(++index, value);
    }

    public void float64(double value) throws SQLException {
        statement.setDouble(++index, value);
    }

    /** A decimal or a number of 128 bits, by its text. */
    public void number(RString text) throws SQLException {
        try {
            statement.setBigDecimal(++index, new BigDecimal(text.toString()));
        } catch (NumberFormatException e) {
            throw new SQLDataException(
                    "parameter " + index + " is " + text + ", which SQL has no number for", "22003", e);
        }
    }

    public void rstring(RString value) throws SQLException {
        String text = value.toString();
        if (text.indexOf(0xfffd) >= 0 && !RString.of(text).equals(value)) {
            throw new SQLDataException(
                    "parameter " + (index + 1) + " is not UTF-8; bind such bytes as a blob", "22021");
        }
        ustring(text);
    }

    public void ustring(String value) throws SQLException {
        statement.setString(++index, value);
    }

    public void blob(Blob value) throws SQLException {
        statement.setBytes(++index, value.toBytes());
    }

    public void timestamp(Timestamp value) throws SQLException {
        try {
            if (hasTimesAsText) {
                ustring(IsoTime.format(value));
            } else {
                statement.setTimestamp(
                        ++index, java.sql.Timestamp.from(Instant.ofEpochSecond(value.seconds(), value.nanos())), utc);
            }
        } catch (SplException | DateTimeException | IllegalArgumentException e) {
            throw new SQLDataException("the timestamp " + value + " is outside the range of the calendar", "22008", e);
        }
    }
}
