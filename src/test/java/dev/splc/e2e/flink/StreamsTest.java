package dev.splc.e2e.flink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Streams between tasks, and the start and end of a job, beside the same on the embedded host. */
class StreamsTest {
    @TempDir
    Path root;

    private Outcome alike(Folder folder, String... flags) {
        Outcome embedded = folder.embedded(flags);
        Outcome flink = folder.onFlink(flags);
        assertThat(flink.stderr()).isEqualTo(embedded.stderr());
        assertThat(flink.status()).isEqualTo(embedded.status());
        assertThat(flink.stdout().lines().sorted())
                .containsExactlyElementsOf(embedded.stdout().lines().sorted().toList());
        return flink;
    }

    @Test
    void nestedRegionsGetTheSameTuplesAndMarkers() {
        Folder folder = new Folder(root).file("Main.spl", """
                type Item = int32 n, rstring key, list<float64> parts, optional<ustring> note;
                composite Inner(input In; output Out) { graph
                  @parallel(width = 2, partitionBy = [{port = In, attributes = [n]}])
                  stream<rstring line> Out = Custom(In) { logic
                    state: { mutable int64 sum = 0; mutable int32 markers = 0; }
                    onTuple In: sum += (int64)(n + size(parts) + (note == null ? 0 : 1));
                    onPunct In:
                      if (currentPunct() == Sys.WindowMarker) markers++;
                      else submit({line = getThisOperatorName() + " " + (rstring)sum + " " + (rstring)markers}, Out);
                  }
                }
                composite Main { graph
                  stream<Item> Items = Custom() { logic onProcess: {
                    for (int32 i in range(20000)) {
                      submit({n = i, key = "k" + (rstring)(i % 17), parts = [1.5, (float64)i], note = (optional<ustring>)"é"u}, Items);
                      if (i % 1000 == 0) submit(Sys.WindowMarker, Items);
                    }
                    submit(Sys.FinalMarker, Items);
                  } }
                  @parallel(width = (int32)getSubmissionTimeValue("width"), partitionBy = [{port = Items, attributes = [key]}])
                  stream<rstring line> Sums = Inner(Items) {}
                  () as Show = Custom(Sums) { logic onTuple Sums: printStringLn(line); onPunct Sums: println(currentPunct()); }
                }
                """);
        assertThat(alike(folder, "-P", "width=3", "-P", "unknown=1").lines())
                .hasSize(7)
                .endsWith("FinalMarker");
    }

    @Test
    void watermarksCloseTheSameWindows() {
        Folder folder = new Folder(root).graph("""
                @eventTime(eventTimeAttribute = at, lag = 2.0)
                stream<timestamp at, int32 key> Events = Beacon() {
                  param iterations: 3000;
                  output Events: at = createTimestamp((int64)(IterationCount() / 10ul), 0u), key = (int32)IterationCount() % 5;
                }
                @parallel(width = 2)
                stream<Events> Passed = Functor(Events) {}
                stream<timestamp start, int32 count> Counts = Aggregate(Passed) {
                  window Passed: timeInterval, intervalDuration(60.0);
                  output Counts: start = intervalStart(), count = Count();
                }
                () as Show = Custom(Counts) { logic onTuple Counts: println(Counts); }
                """);
        assertThat(alike(folder).lines()).hasSize(5).allMatch(line -> line.endsWith("count=600}"));
    }

    @Test
    void aLoopIsFusedAndATimerOutlastsItsInput() {
        Folder folder = new Folder(root).graph("""
                stream<int32 n> Seeds = Beacon() { param iterations: 3; output Seeds: n = (int32)IterationCount(); }
                stream<int32 n> Late = Delay(Seeds) { param delay: 0.2; }
                @parallel(width = 2)
                stream<int32 n> Next = Custom(Late, Again as In) { logic onTuple In: submit({n = n + 10}, Next); }
                (stream<int32 n> Again; stream<int32 n> Done) = Filter(Next) { param filter: n < 1000; }
                () as Show = Custom(Done) { logic onTuple Done: println(n); }
                """);
        Outcome outcome = folder.onFlink("--fusion", "none");
        assertThat(outcome.lines()).containsExactlyInAnyOrder("1000", "1001", "1002");
        assertThat(outcome.stderr()).contains("W1101");
    }

    @Test
    void aBlockedPortDoesNotHoldUpTheOneThatWouldFreeIt() {
        Folder folder = new Folder(root).graph("""
                stream<rstring text> Data = Beacon() { param iterations: 3000; output Data: text = "PADDING"; }
                stream<boolean open> Orders = Beacon() { param iterations: 1; initDelay: 0.5; output Orders: open = true; }
                stream<Data> Passed = Switch(Data; Orders) { param status: open; }
                () as Count = Custom(Passed) { logic state: mutable int32 n = 0; onTuple Passed: if (++n == 3000) println(n); }
                """.replace("PADDING", "x".repeat(200)));
        assertThat(folder.onFlink("--fusion", "none").lines()).containsExactly("3000");
    }

    @Test
    void aFailureNamesItsLineAndWhatCameBeforeIsWritten() {
        Folder folder = new Folder(root).graph("""
                stream<int32 n> Numbers = Beacon() { output Numbers: n = (int32)IterationCount(); }
                stream<int32 n> Shares = Functor(Numbers) {
                  output Shares: n = 100 / (3 - n);
                }
                () as Out = FileSink(Shares) { param file: getSubmissionTimeValue("out"); }
                """);
        Outcome embedded = folder.embedded("-P", "out=embedded.txt");
        Outcome flink =
                folder.onFlink("-P", "out=flink.txt", "--fusion", "none").assertFailure("Main.spl:3: error:");
        assertThat(flink.stderr()).isEqualTo(embedded.stderr());
        assertThat(folder.lines("flink.txt")).containsExactly("33", "50", "100");
    }

    @Test
    void noSourceStartsIfAnOperatorCannotOpen() {
        Folder folder = new Folder(root).graph("""
                stream<int32 n> Numbers = Beacon() { param iterations: 1; }
                () as Show = Custom(Numbers) { logic onTuple Numbers: println(n); }
                () as Out = FileSink(Numbers) { param file: "missing/out.txt"; }
                """);
        assertThat(alike(folder, "--fusion", "none")
                        .assertFailure("missing/out.txt")
                        .stdout())
                .isEmpty();
    }

    @Test
    void eachWayToShutDownStopsAllTasksAndLosesNothing() {
        Folder folder = new Folder(root).graph("""
                stream<uint64 n> Endless = Beacon() { param period: 0.01; output Endless: n = IterationCount(); }
                stream<uint64 n> Shown = Custom(Endless) { logic onTuple Endless: {
                  println(n);
                  submit(Endless, Shown);
                  if ((rstring)n == getSubmissionTimeValue("last", "")) shutdownPE();
                } }
                () as Out = FileSink(Shown) { param file: "out.txt"; }
                """);
        assertThat(folder.onFlink("--fusion", "none", "-P", "last=5").lines())
                .contains("5")
                .isEqualTo(folder.lines("out.txt"));
        assertThat(folder.onFlink("--fusion", "none", "--kill-after", "1").lines())
                .isEqualTo(folder.lines("out.txt"));
        Folder.Running running = folder.startOn(SharedCluster.rest(), "--fusion", "none");
        running.await(() -> running.stdout().contains("3"));
        assertThat(running.interrupt().lines()).isEqualTo(folder.lines("out.txt"));
    }

    @Test
    void tasksShareVariablesThroughTheKeeper() {
        Folder folder = new Folder(root).file("Main.spl", """
                composite Count(input In; output Out) {
                  var static mutable int32 s_seen = 0;
                  graph stream<int32 seen> Out = Custom(In) { logic
                    onTuple In: s_seen++;
                    onPunct In: if (currentPunct() == Sys.FinalMarker) submit({seen = s_seen}, Out);
                  }
                }
                composite Main { graph
                  stream<int32 n> Numbers = Beacon() { param iterations: 90; }
                  @parallel(width = 3) stream<int32 seen> Seen = Count(Numbers) {}
                  () as Show = Custom(Seen) { logic
                    state: mutable int32 most = 0;
                    onTuple Seen: most = max(most, seen);
                    onPunct Seen: if (currentPunct() == Sys.FinalMarker) println(most);
                  }
                }
                """);
        assertThat(folder.onFlink("--instance", "instance").lines()).containsExactly("90");
        assertThat(folder.onFlink("--instance", "instance").lines())
                .as("the next job starts afresh")
                .containsExactly("90");
        folder.onFlink().assertFailure("give --state-keeper");
        Outcome refused = folder.onFlink("--checkpoint-dir", "saved");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.stderr()).contains("cannot hold the shared variable s_seen");
    }

    @Test
    void placementBecomesSlotSharing() {
        Folder folder = new Folder(root).graph("""
                stream<int32 n> A = Beacon() { param period: 0.05; config placement: hostExlocation("x"), hostColocation("a"); }
                stream<int32 n> B = Functor(A) { config placement: hostExlocation("x"); }
                () as C = Custom(B) { logic onTuple B: println(n); config placement: hostColocation("a"); }
                """);
        Rest rest = SharedCluster.rest();
        Folder.Running running = folder.startOn(rest);
        running.await(() -> !running.stdout().isEmpty());
        String details = rest.get("jobs/" + rest.runningJob("Main"));
        running.interrupt().assertSuccess();
        Map<String, String> groups = Pattern.compile("\"slotSharingGroupId\":\"(\\w+)\",\"name\":\"(\\w)\"")
                .matcher(details)
                .results()
                .collect(Collectors.toMap(match -> match.group(2), match -> match.group(1)));
        assertThat(groups).containsOnlyKeys("A", "B", "C");
        assertThat(groups.get("A")).isEqualTo(groups.get("C")).isNotEqualTo(groups.get("B"));
    }
}
