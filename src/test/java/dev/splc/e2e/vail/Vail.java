package dev.splc.e2e.vail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.Values;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** A VAIL program under test, with its events: {@code Vail.program("...").event(0, "/in", "1").run().events()}. */
public final class Vail {
    public static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    private final Spl spl;
    private final StringBuilder events = new StringBuilder();

    private Vail(String text) {
        this.spl = Spl.alone("main.vail", text).arguments("--events", "data/events.jsonl");
    }

    /** A program whose {@code main.vail} is the text. */
    public static Vail program(String text) {
        return new Vail(text);
    }

    /** Runs the statements once, in a rule, and keeps their line numbers. Procedures and rules may follow them. */
    public static Vail statements(String text) {
        return program("RULE main WHEN EVENT OCCURS ON \"/topics/start\" " + text)
                .event(0, "/start", "null");
    }

    /** Adds a {@code .vail} or {@code .json} file. */
    public Vail file(String path, String text) {
        spl.file(path, text);
        return this;
    }

    /** Adds an event, some seconds after {@link #START}. The name is a topic or a whole path. */
    public Vail event(long seconds, String name, String json) {
        String path = name.matches("/(topics|sources|services|types)/.*") ? name : "/topics" + name;
        events.append("{\"at\": \"%s\", \"event\": \"%s\", \"value\": %s}\n"
                .formatted(START.plusSeconds(seconds), path, json));
        return this;
    }

    /** Lets time pass. */
    public Vail until(long seconds) {
        events.append("{\"at\": \"%s\"}\n".formatted(START.plusSeconds(seconds)));
        return this;
    }

    /** For more flags, a jar, or a test of snapshots. */
    public Spl spl() {
        return spl.data("events.jsonl", events.toString());
    }

    public Run run() {
        return new Run(spl().run());
    }

    /** What a run has published. */
    public record Run(Outcome outcome) {
        /** As {@code /topic {"json":1}}; other paths are whole. The run must have succeeded and logged no error. */
        public List<String> events() {
            assertThat(outcome.stderr()).doesNotContainIgnoringCase("error");
            return eventsDespiteErrors();
        }

        public List<String> eventsDespiteErrors() {
            return lines().stream().map(Run::describe).toList();
        }

        /** As {@link #events}, each after its seconds since {@link #START}. */
        public List<String> timedEvents() {
            assertThat(outcome.stderr()).doesNotContainIgnoringCase("error");
            return lines().stream()
                    .map(line -> Instant.parse((String) line.get("at")).getEpochSecond() - START.getEpochSecond() + " "
                            + describe(line))
                    .toList();
        }

        public String log() {
            return outcome.stderr();
        }

        private List<Map<String, Object>> lines() {
            return outcome.lines().stream()
                    .map(line -> Values.asObject(Json.parse(line), "a line"))
                    .toList();
        }

        private static String describe(Map<String, Object> line) {
            return ((String) line.get("event")).replaceFirst("^/topics", "") + " " + Json.write(line.get("value"));
        }
    }
}
