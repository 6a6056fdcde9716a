package dev.splc.json.read;

import dev.splc.runtime.SplException;
import dev.splc.runtime.time.IsoTime;
import dev.splc.runtime.time.Timestamp;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Dates and times in JSON strings. */
public final class TimeText {
    private TimeText() {}

    /** Apart, since a formatter is slow to load. */
    private static final class Ctime {
        static final DateTimeFormatter FORM = DateTimeFormatter.ofPattern("EEE MMM ppd HH:mm:ss uuuu", Locale.ENGLISH);
    }

    /** The form of the SPL function of this name. */
    public static String ctime(Timestamp time, ZoneId zone) {
        try {
            return Ctime.FORM.format(Instant.ofEpochSecond(time.seconds()).atZone(zone));
        } catch (DateTimeException e) {
            throw new SplException("the timestamp " + time + " is outside the range of the calendar");
        }
    }

    /** Takes ISO 8601 and the form of {@link #ctime}; null for any other text. */
    static @Nullable Timestamp parse(String text, ZoneId zone) {
        if (text.isEmpty() || !Character.isLetter(text.charAt(0))) {
            return IsoTime.parse(text);
        }
        try {
            return Timestamp.of(
                    LocalDateTime.parse(text, Ctime.FORM).atZone(zone).toEpochSecond(), 0, 0);
        } catch (DateTimeException anotherForm) {
            return null;
        }
    }
}
