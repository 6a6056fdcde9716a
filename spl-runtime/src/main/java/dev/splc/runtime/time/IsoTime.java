package dev.splc.runtime.time;

import dev.splc.runtime.SplException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Timestamps as ISO 8601 text. Parsed by hand, as readers call it per tuple and DateTimeFormatter starts slowly. */
public final class IsoTime {
    private static final int SECONDS_PER_DAY = 86_400;

    private final String text;
    private int position;
    private boolean valid = true;

    private IsoTime(String text) {
        this.text = text;
    }

    /**
     * Reads {@code 2026-01-31}, optionally followed by {@code T} or a space, {@code hh:mm[:ss[.fraction]]} and a zone
     * ({@code Z}, {@code +01}, {@code +0100} or {@code +01:00}). Without a zone the time is UTC.
     *
     * @return null if the text has another form or names a day or time that does not exist
     */
    public static @Nullable Timestamp parse(String text) {
        try {
            return new IsoTime(text).dateTime();
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    /** The time in UTC, as {@code 2026-01-31T08:00:00Z}, with 3, 6 or 9 digits of fraction if it has one. */
    public static String format(Timestamp time) {
        try {
            return Instant.ofEpochSecond(time.seconds(), time.nanos()).toString();
        } catch (DateTimeException e) {
            throw new SplException("the timestamp " + time + " is outside the range of the calendar");
        }
    }

    private @Nullable Timestamp dateTime() {
        int year = number(4, 9999);
        expect('-');
        int month = number(2, 12);
        expect('-');
        int day = number(2, 31);
        if (!valid) {
            return null;
        }
        long seconds = LocalDate.of(year, month, day).toEpochDay() * SECONDS_PER_DAY;
        int nanos = 0;
        if (accept('T') || accept('t') || accept(' ')) {
            seconds += number(2, 23) * 3600L;
            expect(':');
            seconds += number(2, 59) * 60L;
            if (accept(':')) {
                // A leap second, :60, reads as the second after it.
                seconds += number(2, 60);
                nanos = accept('.') || accept(',') ? fraction() : 0;
            }
            seconds -= zoneOffset();
        }
        return valid && position == text.length() ? Timestamp.of(seconds, nanos, 0) : null;
    }

    private int fraction() {
        valid &= atDigit();
        int nanos = 0;
        for (int unit = Timestamp.NANOS_PER_SECOND / 10; atDigit(); unit /= 10) {
            nanos += unit * (text.charAt(position++) - '0');
        }
        return nanos;
    }

    private int zoneOffset() {
        if (position == text.length() || accept('Z') || accept('z')) {
            return 0;
        }
        boolean west = accept('-');
        valid &= west || accept('+');
        int offset = number(2, 23) * 3600;
        if (accept(':') || atDigit()) {
            offset += number(2, 59) * 60;
        }
        return west ? -offset : offset;
    }

    private int number(int digits, int max) {
        int value = 0;
        for (int i = 0; i < digits && valid; i++) {
            valid = atDigit();
            value = valid ? value * 10 + text.charAt(position++) - '0' : 0;
        }
        valid &= value <= max;
        return value;
    }

    private boolean atDigit() {
        return position < text.length() && text.charAt(position) >= '0' && text.charAt(position) <= '9';
    }

    private void expect(char expected) {
        valid &= accept(expected);
    }

    private boolean accept(char expected) {
        boolean found = position < text.length() && text.charAt(position) == expected;
        position += found ? 1 : 0;
        return found;
    }
}
