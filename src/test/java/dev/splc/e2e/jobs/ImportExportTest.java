package dev.splc.e2e.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Export and Import within one job, which go through the same sockets as between jobs. */
class ImportExportTest {
    private static final String NUMBERS = """
            stream<int32 n, rstring s> Numbers = Beacon() {
              param iterations: 4u; output Numbers: n = (int32)IterationCount(), s = "s" + (rstring)IterationCount();
            }
            """;

    /** Prints tuples with the name of their stream, and ends the run after so many. */
    private static String show(int count, String... streams) {
        StringBuilder logic = new StringBuilder();
        for (String stream : streams) {
            logic.append(
                    "onTuple %1$s: { printStringLn(\"%1$s \" + (rstring)%1$s); if (++seen == %2$d) shutdownPE(); }\n"
                            .formatted(stream, count));
        }
        return "() as Show = Custom(%s) { logic state: mutable int32 seen = 0; %s }\n"
                .formatted(String.join("; ", streams), logic);
    }

    private static Outcome run(String graph) {
        return Spl.graph(graph).realClock().arguments("-k", "60").run();
    }

    @Test
    void importsByNameWithWindowMarkersOnTheSimulatedClock() {
        assertThat(Spl.graph(NUMBERS + """
                        stream<Numbers> Marked = Punctor(Numbers) { param punctuate: n == 1; position: after; }
                        () as Out = Export(Marked) { param streamId: "numbers"; }
                        stream<Numbers> In = Import() { param streamId: "numbers"; }
                        () as Show = Custom(In) {
                          logic onTuple In: { println(n); if (n == 3) shutdownPE(); }
                          onPunct In: if (currentPunct() == Sys.WindowMarker) printStringLn("marker");
                        }
                        """).run().lines()).containsExactly("0", "1", "marker", "2", "3");
    }

    @Test
    void filtersAndConvertsTheOrderOfAttributes() {
        assertThat(run(NUMBERS + """
                        () as Out = Export(Numbers) { param properties: {rate = 2.5, ids = [7l, 8l], text = "12"}; }
                        stream<rstring s, int32 n> A = Import() {
                          param subscription: rate > 2 && (8 in ids || absent == 1) && ids[0] % 4 == 3 && text == 12;
                                filter: n % 2 == 1 && s != "s\\"1";
                        }
                        stream<Numbers> B = Import() { param subscription: "rate < 3l"; filter: "s == 's2'"; }
                        """ + show(3, "A", "B")).lines())
                .containsExactlyInAnyOrder("A {s=\"s1\",n=1}", "A {s=\"s3\",n=3}", "B {n=2,s=\"s2\"}");
    }

    @Test
    void takesThe2009Spellings() {
        Outcome outcome = Spl.program("""
                        namespace lab;
                        composite Inner(input Feed) { graph () as Out = Export(Feed) {} }
                        composite Main {
                          graph
                        """ + NUMBERS + """
                            () as Nested = Inner(Numbers) {}
                            () as Out = Export(Numbers) { param howPublished: site = "north", floors = [3, 4]; }
                            stream<Numbers> A = Import() {
                              param applicationScope: "Lab"; applicationName: "lab::Main";
                                    subscription: streamId == "Nested.Feed"; filter: n == 0;
                            }
                            stream<Numbers> B = Import() { param subscription: site == "north" && floors[1] < 5; filter: n == 1; }
                        """ + show(2, "A", "B") + "config applicationScope: \"Lab\"; }")
                .run();
        assertThat(outcome.lines()).containsExactlyInAnyOrder("A {n=0,s=\"s0\"}", "B {n=1,s=\"s1\"}");
    }

    @Test
    void connectsOnlyWhatMatchesAndReportsWhatCannotConnect() {
        Outcome outcome = run("""
                stream<int32 n> Ticks = Custom() {
                  logic onProcess: {
                    submit({n = 1}, Ticks);
                    mutable Sys.PEConnections readers = [];
                    getPEOutputPortConnections(0u, readers);
                    println(size(readers));
                    shutdownPE();
                  }
                }
                () as Out = Export(Ticks) { param properties: {a = 1, l = [1]}; allowFilter: false; }
                stream<int32 n> Fits = Import() { param subscription: a == 1; }
                stream<int32 n> OtherValue = Import() { param subscription: a == 2 || a == "x" || l == 1 || l[1] == 1; }
                stream<int32 n> OtherScope = Import() { param subscription: a == 1; applicationScope: "Far"; }
                stream<int32 n> OtherJob = Import() { param subscription: a == 1; applicationName: "Far"; }
                stream<int32 n> OtherName = Import() { param streamId: "Far"; }
                stream<int64 n> OtherType = Import() { param subscription: a == 1; }
                stream<int32 n> Filtered = Import() { param subscription: a == 1; filter: n > 0; }
                """);
        assertThat(outcome.lines()).containsExactly("1");
        assertThat(outcome.stderr())
                .contains(
                        "OtherType of Main cannot import from Out of Main: it expects tuple<int64 n>, but the stream has"
                                + " tuple<int32 n>",
                        "Filtered of Main cannot import from Out of Main: it has a filter, but allowFilter is false");
    }

    @Test
    void changesPropertiesSubscriptionsAndFiltersWhileRunning() {
        Outcome outcome = run("""
                stream<int32 n> Ticks = Custom() {
                  logic onProcess: {
                    mutable list<tuple<rstring name, rstring value, rstring typ>> found = [];
                    submit({n = -1}, Ticks);
                    println([setOutputPortExportProperties({phase = 1l}, 1u)]);
                    println([setOutputPortExportProperties({phase = true}, 0u)]);
                    println([setOutputPortExportProperties([{name = "phase", value = "[1l]", typ = "list<int64>"}], 0u)]);
                    getOutputPortExportProperties(found, 0u);
                    println(found);
                    setOutputPortExportProperties({phase = 1}, 0u);
                    submit({n = 1}, Ticks);
                    setOutputPortExportProperties({phase = 2}, 0u);
                    while (!isShutdown()) { submit({n = 2}, Ticks); submit({n = 3}, Ticks); block(0.01); }
                  }
                }
                () as Out = Export(Ticks) { param properties: {phase = 0}; }
                stream<int32 n> In = Import() { param subscription: phase == 1; filter: n != 3; }
                () as Steer = Custom(In) {
                  logic state: { mutable int32 stage = 0; mutable int32 error = 0; }
                  onTuple In: if (stage == 0) {
                    stage++;
                    printStringLn((rstring)n + " " + getInputPortImportFilterExpression(0u, error));
                    println([setInputPortImportSubscription("phase ==", 0u)]);
                    println([setInputPortImportFilterExpression("missing == 1", 0u)]);
                    setInputPortImportSubscription("phase == 2", 0u);
                    printStringLn(getInputPortImportSubscription(0u, error));
                  } else if (stage == 1 && n == 3) {
                    stage++;
                    println([setInputPortImportFilterExpression("n == 2", 0u)]);
                  } else if (stage >= 2) {
                    stage = n == 2 ? stage + 1 : 2;
                    if (stage == 5) { printStringLn("only 2"); shutdownPE(); }
                  }
                }
                """);
        assertThat(outcome.lines())
                .containsExactly(
                        "[1]",
                        "[2]",
                        "[0]",
                        "[{name=\"phase\",value=\"[1]\",typ=\"list<int64>\"}]",
                        "1 n != 3",
                        "[2]",
                        "[2]",
                        "phase == 2",
                        "[0]",
                        "only 2");
        assertThat(outcome.stderr()).contains("not boolean", "missing is not an attribute");
    }

    @Test
    void eachParallelChannelSteersItsOwnExport() {
        Outcome outcome =
                Spl.program("""
                        composite Lane(input Feed) { graph
                          stream<int32 channel> Own = Custom(Feed) { logic onTuple Feed: {
                            setOutputPortExportProperties({lane = getChannel()}, 0u);
                            submit({channel = getChannel()}, Own);
                          } }
                          () as Out = Export(Own) {}
                        }
                        composite Main { graph
                        """ + NUMBERS + """
                          @parallel(width = 2) () as Lanes = Lane(Numbers) {}
                          stream<int32 channel> A = Import() { param subscription: lane == 0; }
                          stream<int32 channel> B = Import() { param subscription: lane == 1; }
                        """ + show(4, "A", "B") + "}").run();
        assertThat(outcome.lines())
                .containsExactlyInAnyOrder("A {channel=0}", "A {channel=0}", "B {channel=1}", "B {channel=1}");
    }

    @Test
    void publishesByTopic() {
        Outcome outcome = Spl.program("use com.ibm.streamsx.topology.topic::*; composite Main { graph " + """
                        stream<int32 n> One = Beacon() { param iterations: 1u; output One: n = 1; }
                        stream<int32 n> Two = Beacon() { param iterations: 1u; initDelay: 0.1; output Two: n = 2; }
                        () as P1 = Publish(One) { param topic: "site/\\"north\\"/air"; }
                        () as P2 = Publish(Two) { param topic: getSubmissionTimeValue("topic", "site/south"); }
                        stream<One> Exact = Subscribe() { param topic: "site/\\"north\\"/air"; streamType: tuple<int32 n>; }
                        stream<One> Level = Subscribe() { param topic: "site/+"; streamType: tuple<int32 n>; }
                        stream<One> Rest = Subscribe() { param topic: "site/#"; streamType: tuple<int32 n>; }
                        """
                        + show(4, "Exact", "Level", "Rest") + "}")
                .run();
        assertThat(outcome.lines()).containsExactlyInAnyOrder("Exact {n=1}", "Level {n=2}", "Rest {n=1}", "Rest {n=2}");
    }

    private static Outcome flood(String policy, String importerLogic, String atEnd) {
        return run("""
                stream<uint64 n, rstring pad> Flood = Beacon() {
                  logic state: rstring filler = (rstring)range(300);
                  param iterations: 20000u; output Flood: n = IterationCount(), pad = filler;
                }
                () as Out = Export(Flood) { param congestionPolicy: %s; }
                () as End = Custom(Flood) { logic onPunct Flood: if (currentPunct() == Sys.FinalMarker) { %s } }
                stream<Flood> In = Import() { param streamId: "Flood"; }
                () as Slow = Custom(In) { logic state: mutable uint64 next = 0; onTuple In: { %s } }
                """.formatted(policy, atEnd, importerLogic));
    }

    @Test
    void waitsForASlowImporter() {
        Outcome outcome = flood(
                "wait",
                "if (n == 0ul) block(1.0); assert(n == next); if (++next == 20000ul) { println(next); shutdownPE(); }",
                "");
        assertThat(outcome.lines()).containsExactly("20000");
    }

    @Test
    void dropsASlowImporterIfAskedTo() {
        Outcome outcome = flood("dropConnection", "block(1000.0);", "println(1); shutdownPE();");
        assertThat(outcome.lines()).containsExactly("1");
        assertThat(outcome.stderr()).contains("dropped the connection to In of Main, which is too slow");
    }

    @Test
    void reportsAnImporterOfAnotherVersion(@TempDir Path instance) throws Exception {
        Path streams = Files.createDirectory(
                instance.resolve("streams"),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(UnixDomainSocketAddress.of(streams.resolve("newer.sock")));
            CompletableFuture<Outcome> outcome =
                    CompletableFuture.supplyAsync(() -> Spl.graph(NUMBERS + "() as Out = Export(Numbers) {}")
                            .arguments("--instance", instance.toString())
                            .run());
            try (SocketChannel exporter = server.accept()) {
                exporter.write(ByteBuffer.wrap(new byte[] {'S', 'P', 'L', 'S', 0, 0, 0, 9}));
                assertThat(outcome.get().assertSuccess().stderr())
                        .contains("it speaks version 9 of the stream protocol, and this job version 1");
            }
        }
    }

    @Test
    void refusesAnInstanceThatOthersCanEnter(@TempDir Path instance) throws IOException {
        Files.setPosixFilePermissions(
                Files.createDirectory(instance.resolve("streams")), PosixFilePermissions.fromString("rwxrwxrwx"));
        Spl.graph(NUMBERS + "() as Out = Export(Numbers) {}")
                .arguments("--instance", instance.toString())
                .run()
                .assertFailure("other users have access to", "give it mode 0700");
    }

    @Test
    void refusesWrongInvocations() {
        assertThat(Spl.graph(NUMBERS + """
                        () as A = Export(Numbers) { param streamId: "a"; properties: {ok = true}; }
                        stream<Numbers> B = Import() {}
                        stream<Numbers> C = Import() { param subscription: a + 1 == 2; }
                        stream<Numbers> D = Import() { param subscription: "a =="; filter: m == 1; }
                        stream<Numbers> E = Import() { param subscription: a == random(); }
                        stream<Numbers> F = Import() { param streamId: "a"; filter: s < 3; }
                        """).check())
                .contains(
                        "Export takes `streamId` or `properties`, not both",
                        "the property `ok` is `boolean`",
                        "Import takes either `streamId` or `subscription`",
                        "6:52: error: expected a name",
                        "in the subscription: expected a literal",
                        "the stream has no attribute `m`",
                        "known at compile time",
                        "`s` gives `rstring`, which does not compare with 3");
    }
}
