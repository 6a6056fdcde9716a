package dev.splc.e2e.uel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AggregatesTest {
    private static final List<String> STATISTICS = List.of("count", "sum", "average", "minimum", "maximum");
    private static final List<String> WINDOWS = List.of(
            "AllTime",
            "Current, Hour",
            "Current, Day",
            "Current, Month",
            "Current, Year",
            "Last, 10, Minute",
            "Last, 40, Minute",
            "Last, 1, Hour",
            "Last, 5, Hour",
            "Last, 1, Day",
            "Last, 7, Day",
            "Last, 1, Month",
            "Last, 3, Month",
            "Last, 1, Year");

    /** A window, the time in Berlin at which it is read, and the first instant in it. */
    private static final String INTERVALS = """
            Current, Hour | 2017-05-14T14:20+02:00 | 2017-05-14T14:00+02:00
            Current, Day | 2017-05-14T14:20+02:00 | 2017-05-14T00:00+02:00
            Current, Month | 2017-05-14T14:20+02:00 | 2017-05-01T00:00+02:00
            Current, Year | 2017-05-14T14:20+02:00 | 2017-01-01T00:00+01:00
            Last, 1, Hour | 2017-05-14T14:29+02:00 | 2017-05-14T13:30+02:00
            Last, 1, Hour | 2017-05-14T14:25+02:00 | 2017-05-14T13:30+02:00
            Last, 1, Hour | 2017-05-14T14:21+02:00 | 2017-05-14T13:20+02:00
            Last, 1, Day | 2017-05-16T14:50+02:00 | 2017-05-15T15:00+02:00
            Last, 1, Day | 2017-05-16T14:10+02:00 | 2017-05-15T14:00+02:00
            Last, 1, Month | 2017-05-14T22:00+02:00 | 2017-04-15T00:00+02:00
            Last, 1, Month | 2017-05-14T02:00+02:00 | 2017-04-14T00:00+02:00
            Last, 1, Year | 2017-05-28T14:00+02:00 | 2016-06-01T00:00+02:00
            Last, 1, Year | 2017-05-02T14:00+02:00 | 2016-05-01T00:00+02:00
            Last, 4, Day | 2017-05-14T12:00+02:00 | 2017-05-11T00:00+02:00
            Last, 4, Day | 2017-05-14T11:59+02:00 | 2017-05-10T00:00+02:00
            Last, 20, Minute | 2017-05-14T14:04+02:00 | 2017-05-14T13:40+02:00
            Last, 2, Month | 2023-02-15T00:00+01:00 | 2023-01-01T00:00+01:00
            Last, 2, Month | 2024-02-15T00:00+01:00 | 2023-12-01T00:00+01:00
            Last, 1, Day | 2024-03-31T12:40+02:00 | 2024-03-30T12:00+01:00
            Current, Hour | 2024-10-27T02:10+01:00 | 2024-10-27T02:00+01:00
            Current, Day | 2024-10-27T23:30+01:00 | 2024-10-27T00:00+02:00
            """;

    private static long millis(String time) {
        return OffsetDateTime.parse(time).toInstant().toEpochMilli();
    }

    @Test
    void eachWindowBeginsWhereTheLanguageSays() {
        List<String> intervals = INTERVALS.lines().toList();
        StringBuilder rules = new StringBuilder("aggregate total[key] = sum(value)\n");
        StringBuilder events = new StringBuilder();
        for (int key = 0; key < intervals.size(); key++) {
            String[] row = intervals.get(key).split(" \\| ", -1);
            rules.append("trigger t%d WHEN key == %d && value == 1 THEN total = aggregate(total[key], %s)\n"
                    .formatted(key, key, row[0]));
            long first = millis(row[2]);
            events.append("%d,%d,100\n%d,%d,10\n%d,%d,1\n".formatted(first - 1, key, first, key, millis(row[1]), key));
        }
        List<String> totals = Spl.graph("""
                        stream<int64 time, int32 key, int32 value> In = FileSource() { param file: "in.csv"; }
                        stream<float64 total> Out = spl.uel::Trigger(In) { param rules: "r.uel"; eventTime: time; timeZone: "Europe/Berlin"; }
                        () as Print = Custom(Out) { logic onTuple Out: println(total); }
                        """)
                .file("r.uel", rules.toString())
                .data("in.csv", events.toString())
                .run()
                .lines();
        for (int key = 0; key < intervals.size(); key++) {
            assertThat(totals.get(key)).as(intervals.get(key)).isEqualTo("11");
        }
    }

    /** Each zone's events start shortly before one of its changes of offset, or before a leap day. */
    @Test
    void bucketsAgreeWithAModelThatKeepsAllEvents() {
        Map<String, String> starts = new TreeMap<>(Map.of(
                "Europe/Berlin", "2023-10-28T22:00Z",
                "America/New_York", "2024-03-10T04:00Z",
                "America/Sao_Paulo", "2017-10-14T23:00Z",
                "Asia/Kathmandu", "2024-02-28T16:00Z",
                "UTC", "1969-12-31T20:00Z"));
        StringBuilder rules = new StringBuilder();
        for (String statistic : STATISTICS) {
            rules.append("aggregate %s[key] = %s(value)\n".formatted(statistic, statistic));
        }
        for (String window : WINDOWS) {
            rules.append("trigger t" + rules.length() + " WHEN true THEN found = ")
                    .append(STATISTICS.stream()
                            .map(name -> "String(aggregate(%s[key], %s))".formatted(name, window))
                            .collect(Collectors.joining(" + \" \" + ")))
                    .append('\n');
        }
        StringBuilder graph = new StringBuilder();
        List<String> zones = List.copyOf(starts.keySet());
        for (int i = 0; i < zones.size(); i++) {
            graph.append("""
                    stream<int64 time, int32 key, int32 value> In# = FileSource() { param file: "in#"; }
                    stream<rstring found> Out# = spl.uel::Trigger(In#) { param rules: "r.uel"; eventTime: time; timeZone: "ZONE"; }
                    () as Sink# = FileSink(Out#) { param file: "out#"; format: line; }
                    """.replace("#", String.valueOf(i)).replace("ZONE", zones.get(i)));
        }
        Spl program = Spl.graph(graph.toString()).file("r.uel", rules.toString());
        List<List<History.Event>> inputs = new ArrayList<>();
        for (int i = 0; i < zones.size(); i++) {
            inputs.add(randomEvents(new Random(20 + i), millis(starts.get(zones.get(i)))));
            program.data(
                    "in" + i,
                    inputs.get(i).stream()
                            .map(event -> event.time() + "," + event.key() + "," + event.value() + "\n")
                            .collect(Collectors.joining()));
        }
        Outcome outcome = program.run().assertSuccess();
        for (int i = 0; i < zones.size(); i++) {
            assertAgrees(
                    ZoneId.of(zones.get(i)),
                    inputs.get(i),
                    outcome.text("out" + i).lines().iterator());
        }
    }

    private static void assertAgrees(ZoneId zone, List<History.Event> events, Iterator<String> found) {
        History model = new History(zone);
        for (History.Event event : events) {
            model.add(event);
            for (String window : WINDOWS) {
                assertThat(Stream.of(found.next().split(" ", -1))
                                .map(Double::valueOf)
                                .toList())
                        .as("%s in %s at %s", window, zone, event)
                        .isEqualTo(model.statistics(event.key(), window));
            }
        }
        assertThat(found).isExhausted();
    }

    /** Steps grow from minutes to weeks; many times lie on a boundary or just before it, and some come late. */
    private static List<History.Event> randomEvents(Random random, long start) {
        List<History.Event> events = new ArrayList<>();
        long time = start;
        for (int longestStep : new int[] {2, 6, 60, 900, 6000}) {
            for (int i = 0; i < 100; i++) {
                time += 300_000L * random.nextInt(longestStep + 1);
                long offset = List.of(0, 0, -1, random.nextInt(300_000)).get(random.nextInt(4));
                long lateness = random.nextInt(8) == 0 ? 300_000L * random.nextInt(8 * longestStep) : 0;
                events.add(new History.Event(time + offset - lateness, random.nextInt(3), random.nextInt(200) - 100));
            }
        }
        return events;
    }
}
