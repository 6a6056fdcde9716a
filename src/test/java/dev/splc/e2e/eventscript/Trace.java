package dev.splc.e2e.eventscript;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A short notation for events: {@code [hh:mm:ss] [Name [value]]}, on 2026-01-01, with {@code '} for {@code "}. */
final class Trace {
    private static final Pattern SHORT = Pattern.compile("(\\d\\S*)? ?(\\S+)? ?(.+)?");
    private static final Pattern PRINTED =
            Pattern.compile("\\{\"at\":\"(?:2026-01-01T)?(.*?)Z\",\"event\":\"(.*?)\",\"value\":(.*)}");

    private Trace() {}

    /** The script {@code x.es}, to be run on the events. */
    static Spl alone(String script, String... events) {
        return withEvents(Spl.alone("x.es", script), events);
    }

    static Spl withEvents(Spl program, String... events) {
        return program.data("in.jsonl", json(events)).arguments("--events", "data/in.jsonl");
    }

    static String json(String... events) {
        StringBuilder lines = new StringBuilder("{\"at\": \"2026-01-01T00:00:00Z\"}\n");
        for (String event : events) {
            Matcher parts = SHORT.matcher(event);
            assertThat(parts.matches()).isTrue();
            StringJoiner members = new StringJoiner(", ", "{", "}\n");
            if (parts.group(1) != null) {
                members.add("'at': '" + (parts.group(1).contains("T") ? "" : "2026-01-01T") + parts.group(1) + "Z'");
            }
            if (parts.group(2) != null) {
                members.add("'event': '" + parts.group(2) + "'");
            }
            if (parts.group(3) != null) {
                members.add("'value': " + parts.group(3));
            }
            lines.append(members.toString().replace('\'', '"'));
        }
        return lines.toString();
    }

    static List<String> run(String script, String... events) {
        return emitted(alone(script, events).run());
    }

    /** The time is left out at 00:00:00, and so is an empty structure. */
    static List<String> emitted(Outcome outcome) {
        return outcome.assertSuccess().lines().stream().map(Trace::shorten).toList();
    }

    private static String shorten(String line) {
        Matcher parts = PRINTED.matcher(line);
        assertThat(parts.matches()).as(line).isTrue();
        String time = parts.group(1).equals("00:00:00") ? "" : parts.group(1) + " ";
        return time
                + parts.group(2)
                + (parts.group(3).equals("{}") ? "" : " " + parts.group(3).replace('"', '\''));
    }
}
