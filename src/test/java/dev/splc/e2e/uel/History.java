package dev.splc.e2e.uel;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;

/** The model of the aggregates: it keeps every event, and finds where a window begins by walking the calendar. */
final class History {
    /** The time is in milliseconds since 1970. */
    record Event(long time, int key, int value) {}

    private final ZoneId zone;
    private final List<Event> events = new ArrayList<>();

    History(ZoneId zone) {
        this.zone = zone;
    }

    void add(Event event) {
        events.add(event);
    }

    /** Count, sum, average, minimum and maximum, as of the key's latest event. */
    List<Double> statistics(int key, String window) {
        List<Event> own = events.stream().filter(event -> event.key() == key).toList();
        long from = start(window, own.stream().mapToLong(Event::time).max().orElseThrow());
        IntSummaryStatistics values = own.stream()
                .filter(event -> event.time() >= from)
                .mapToInt(Event::value)
                .summaryStatistics();
        return List.of(
                (double) values.getCount(),
                (double) values.getSum(),
                values.getAverage(),
                (double) values.getMin(),
                (double) values.getMax());
    }

    long start(String window, long now) {
        String[] words = window.split(", ", -1);
        if (words[0].equals("AllTime")) {
            return Long.MIN_VALUE;
        } else if (words[0].equals("Current")) {
            return floor(words[1], now);
        }
        int length = Integer.parseInt(words[1]);
        return switch (words[2]) {
            case "Minute" -> back("Ten", length / 10, now);
            case "Hour" -> length == 1 ? back("Ten", 6, now) : back("Hour", length, now);
            case "Day" -> length == 1 ? back("Hour", 24, now) : back("Day", length, now);
            case "Month" -> length == 1 ? back("Day", 30, now) : back("Month", length, now);
            default -> back("Month", 12, now);
        };
    }

    private long back(String unit, int count, long now) {
        long start = floor(unit, now);
        boolean isHalfPast = floor(unit, now + (now - start)) != start;
        for (int i = isHalfPast ? 1 : 0; i < count; i++) {
            start = floor(unit, start - 1);
        }
        return start;
    }

    private long floor(String unit, long time) {
        ZonedDateTime local = Instant.ofEpochMilli(time).atZone(zone);
        LocalDate day = local.toLocalDate();
        ZonedDateTime start =
                switch (unit) {
                    case "Ten" -> local.truncatedTo(ChronoUnit.MINUTES).minusMinutes(local.getMinute() % 10);
                    case "Hour" -> local.truncatedTo(ChronoUnit.HOURS);
                    case "Day" -> day.atStartOfDay(zone);
                    case "Month" -> day.withDayOfMonth(1).atStartOfDay(zone);
                    default -> day.withDayOfYear(1).atStartOfDay(zone);
                };
        return start.toInstant().toEpochMilli();
    }
}
