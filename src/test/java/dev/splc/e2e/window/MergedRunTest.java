package dev.splc.e2e.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Overlapping panes that get runs of tuples at once, against panes that CountDistinct forces to get each tuple. */
class MergedRunTest {
    /** Runs of 40 tuples a second, some of which jump back far enough to fire panes again, or to be dropped. */
    private static final String SOURCE = """
            stream<int64 n> Numbers = Beacon() { param iterations: %d; output Numbers: n = (int64)IterationCount(); }
            @eventTime(eventTimeAttribute = at, lag = 0.5)
            stream<int64 n, int64 at, rstring key, int32 group, int32 x, float64 f> In = Functor(Numbers) {
              output In: at = n * 25l - 3000l - (n / 30l %% 7l == 3l ? n / 30l %% 5l * 1300l : 0l),
                key = (rstring)(n * n %% 3l), group = (int32)(n * 7l %% 11l %% 4l), x = (int32)(n * 37l %% 13l), f = 0.1;
            }
            """;

    private static final String EXACT = """
            start = getSeconds(intervalStart()), firing = paneIndex(), count = Count(), groups = CountGroups(),
            all = CountAll(), first = First(n), most = Max(x), ties = MaxCount(x), least = ArgMin(x, n),
            name = Max(key), sum = Sum(x), mean = Average(n)""";

    private static final String RESULT =
            "int64 start, uint64 firing, int32 count, int32 groups, int32 all, int64 first,"
                    + " int32 most, int32 ties, int64 least, rstring name, int32 sum, int64 mean, int64 n";

    private static final List<String> WINDOWS = List.of(
            "intervalDuration(4.0), creationPeriod(1.0);",
            "intervalDuration(5.0), creationPeriod(2.0), discardAge(3.0), intervalOffset(0.5); param groupBy: group;",
            "intervalDuration(3.0), creationPeriod(1.0), discardAge(1.0), partitioned;"
                    + " param partitionBy: key; groupBy: group;");

    @Test
    void mergingChangesNoResult() {
        StringBuilder graph = new StringBuilder(SOURCE.formatted(2000));
        for (int i = 0; i < WINDOWS.size(); i++) {
            graph.append(aggregate("Merged" + i, WINDOWS.get(i), "0"));
            graph.append(aggregate("Single" + i, WINDOWS.get(i), "CountDistinct(x)"));
        }
        Outcome outcome = Spl.graph(graph.toString()).run();
        for (int i = 0; i < WINDOWS.size(); i++) {
            assertThat(Feed.printed(outcome, "Merged" + i))
                    .hasSizeGreaterThan(50)
                    .isEqualTo(Feed.printed(outcome, "Single" + i));
        }
    }

    @Test
    void aSnapshotHoldsTheRunInProgress() {
        Outcome outcome =
                SaveAndRestore.assertResumes(Spl.graph(SOURCE.formatted(80) + aggregate("Out", WINDOWS.get(1), "0")));
        assertThat(Feed.printed(outcome, "Out")).isNotEmpty();
    }

    @Test
    void onlyExactAggregatesAreMerged() {
        assertThat(java("Sum(x)")).contains("mergeRuns");
        assertThat(java("CountDistinct(x)")).doesNotContain("mergeRuns");
        assertThat(java("(int32)Sum(f)")).doesNotContain("mergeRuns");
    }

    private static String java(String extra) {
        return String.join(
                "",
                Spl.graph(SOURCE.formatted(1) + aggregate("Out", WINDOWS.get(0), extra))
                        .java()
                        .values());
    }

    /** The extra attribute is not printed. */
    private static String aggregate(String name, String window, String extra) {
        return """
                stream<%2$s, int32 extra> %1$sAll = Aggregate(In) {
                  window In: timeInterval, %3$s
                  output %1$sAll: %4$s, extra = %5$s;
                }
                stream<%2$s> %1$s = Functor(%1$sAll) {}
                """.formatted(name, RESULT, window, EXACT, extra) + Feed.print(name, name);
    }
}
