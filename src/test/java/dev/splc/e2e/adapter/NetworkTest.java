package dev.splc.e2e.adapter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Every socket here is on loopback, at a port that the system picks. */
@Timeout(60)
class NetworkTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final String NUMBERS =
            "stream<int32 n> In = Beacon() { param iterations: %du; output In: n = (int32)IterationCount(); }\n";

    /** Sends the numbers below the count from a TCPSink to a TCPSource, and on to the file {@code out}. */
    static Spl overTcp(int count, String sink, String source) {
        return Spl.graph(NUMBERS.formatted(count) + """
                () as Sender = TCPSink(In) { param name: "link"; %s }
                stream<int32 n> Got = TCPSource() { param name: "link"; reconnectionPolicy: NoRetry; %s }
                () as Out = FileSink(Got) { param file: "out"; }
                """.formatted(sink, source));
    }

    static String numbersBelow(int count) {
        return IntStream.range(0, count).mapToObj(n -> n + "\n").collect(Collectors.joining());
    }

    private static String at(int port) {
        return "address: \"" + LOOPBACK.getHostAddress() + "\"; port: " + port + "u;";
    }

    private static String receiveAll(ServerSocket server) throws IOException {
        try (Socket socket = server.accept()) {
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    @Test
    void aClientSinkReachesAServerSourceByName() {
        Outcome outcome =
                overTcp(1_000_000, "role: client;", "role: server;").run().assertSuccess();
        assertThat(outcome.text("out").equals(numbersBelow(1_000_000))).isTrue();
        assertThat(outcome.stderr()).isEmpty();
    }

    @Test
    void aNameReachesAnotherJobOfTheInstance(@TempDir Path instance) throws Exception {
        FutureTask<Outcome> server = new FutureTask<>(
                Spl.graph("""
                        stream<int32 n> Got = TCPSource() { param name: "link"; role: server; reconnectionPolicy: NoRetry; }
                        () as Out = FileSink(Got) { param file: "out"; }
                        """).realClock().arguments("--instance", instance.toString(), "-k", "50")::run);
        new Thread(server).start();
        Spl.graph(NUMBERS.formatted(5)
                        + "() as Sender = TCPSink(In) { param name: \"link\"; role: client; retryFailedSends: true; }")
                .realClock()
                .arguments("--instance", instance.toString(), "-k", "50")
                .run()
                .assertSuccess();
        assertThat(server.get().assertSuccess().text("out")).isEqualTo(numbersBelow(5));
        assertThat(instance.resolve("names")).isEmptyDirectory();
    }

    @Test
    void aServerSinkWaitsForItsClient() {
        String both = "format: bin; compression: gzip; confirmWireFormat: true;";
        Outcome outcome = overTcp(
                        50_000,
                        "role: server; retryFailedSends: true; sendBufferSize: 8192u;" + both,
                        "role: client; initDelay: 0.2; receiveBufferSize: 65536u;" + both)
                .realClock()
                .run();
        assertThat(outcome.assertSuccess().text("out")).isEqualTo(numbersBelow(50_000));
    }

    @Test
    void aWireFormatThatDiffersIsRefusedAndTheLossIsCounted() {
        Outcome outcome = overTcp(
                        3,
                        "role: client; confirmWireFormat: true; format: txt;",
                        "role: server; confirmWireFormat: true;")
                .realClock()
                .arguments("-k", "4")
                .run()
                .assertSuccess();
        assertThat(outcome.text("out")).isEmpty();
        assertThat(outcome.stderr())
                .contains(
                        "this end has format csv, tuple<int32 n>, but the peer has format txt",
                        "3 tuples were dropped");
    }

    @Test
    void aClientSourceReconnectsUpToItsBound() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, LOOPBACK)) {
            CompletableFuture<Outcome> run = CompletableFuture.supplyAsync(
                    () -> Spl.graph("""
                            stream<rstring line, int64 number, rstring ip, uint32 peerPort> Got = TCPSource() {
                              param role: client; %s format: line; reconnectionPolicy: BoundedRetry; reconnectionBound: 2u;
                              output Got: number = TupleNumber(), ip = RemoteIP(), peerPort = RemotePort();
                            }
                            () as Out = FileSink(Got) { param file: "out"; quoteStrings: false; writePunctuations: true; }
                            """.formatted(at(server.getLocalPort()))).run());
            for (String text : new String[] {"a\r\nb", "c\n"}) {
                try (Socket socket = server.accept()) {
                    socket.getOutputStream().write(text.getBytes(UTF_8));
                }
            }
            String peer = LOOPBACK.getHostAddress() + "," + server.getLocalPort();
            String marker = "Punctuation received: WindowMarker";
            assertThat(run.join().assertSuccess().text("out").lines())
                    .containsExactly(
                            "a,1," + peer,
                            "b,2," + peer,
                            marker,
                            "c,1," + peer,
                            marker,
                            "Punctuation received: FinalMarker");
        }
    }

    @Test
    void aDynamicSinkFollowsItsTuples() throws IOException {
        try (ServerSocket first = new ServerSocket(0, 1, LOOPBACK);
                ServerSocket second = new ServerSocket(0, 1, LOOPBACK)) {
            Spl.graph(NUMBERS.formatted(4)
                            + """
                            () as Sender = TCPSink(In) {
                              param role: client; closeMode: dynamic; retryFailedSends: true; address: "%s";
                                    port: n < 3 ? "%d" : "%d";
                            }
                            """.formatted(LOOPBACK.getHostAddress(), first.getLocalPort(), second.getLocalPort()))
                    .run()
                    .assertSuccess();
            assertThat(receiveAll(first)).isEqualTo("0\n1\n2\n");
            assertThat(receiveAll(second)).isEqualTo("3\n");
        }
    }

    @Test
    void aSinkSendsAgainAfterItsPeerHasGone() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, LOOPBACK)) {
            CompletableFuture<Outcome> run =
                    CompletableFuture.supplyAsync(() -> Spl.graph("""
                            stream<int32 n> In = Beacon() { param iterations: 2u; period: 1.5; output In: n = (int32)IterationCount(); }
                            () as Sender = TCPSink(In) {
                              param role: client; %s flush: 1u; retryFailedSends: true; detectDisconnectsBeforeSends: true;
                            }
                            """.formatted(at(server.getLocalPort())))
                            .realClock()
                            .run());
            try (Socket socket = server.accept()) {
                assertThat(socket.getInputStream().readNBytes(2))
                        .asString(UTF_8)
                        .isEqualTo("0\n");
            }
            assertThat(receiveAll(server)).isEqualTo("1\n");
            assertThat(run.join().assertSuccess().stderr())
                    .contains("the peer has closed it")
                    .doesNotContain("dropped");
        }
    }

    @Test
    void shutdownWakesEverySocket() {
        Outcome outcome = Spl.graph("""
                        stream<int32 n> In = Beacon() { param period: 100.0; }
                        () as Sender = TCPSink(In) { param role: client; name: "link"; }
                        () as Unheard = TCPSink(In) { param role: server; name: "unheard"; }
                        stream<int32 n> Got = TCPSource() {
                          param role: server; name: "link"; keepAlive: {time = 60, probes = 3, interval = 5};
                        }
                        stream<int32 n> Idle = TCPSource() { param role: server; name: "idle"; }
                        stream<int32 n> Quiet = UDPSource() { param name: "quiet"; }
                        """).realClock().arguments("-k", "0.5").run();
        assertThat(outcome.assertSuccess().stderr()).contains("Unheard", "1 tuple was dropped");
    }

    @Test
    void aPortInUseIsFatal() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, LOOPBACK)) {
            Spl.graph("stream<int32 n> Got = TCPSource() { param role: server; interface: \"%s\"; port: %du; }"
                            .formatted(LOOPBACK.getHostAddress(), taken.getLocalPort()))
                    .run()
                    .assertFailure("cannot listen on", ":" + taken.getLocalPort(), "Main.spl:1");
        }
    }

    @Test
    void datagramsCarryTuplesAndPunctuation() {
        Outcome outcome = Spl.graph(NUMBERS.formatted(3) + """
                        () as Sender = UDPSink(In) { param name: "link"; format: bin; writePunctuations: true; compression: zlib; }
                        stream<int32 n, int64 number> Got = UDPSource() {
                          param name: "link"; format: bin; readPunctuations: true; compression: zlib;
                          output Got: number = TupleNumber();
                        }
                        () as Out = FileSink(Got) { param file: "out"; }
                        """).run();
        assertThat(outcome.assertSuccess().text("out")).isEqualTo("0,1\n1,2\n2,3\n");
    }

    @Test
    void aDatagramIsOneLineWithoutItsEnd() {
        Outcome outcome = Spl.graph("""
                        stream<rstring s> In = Beacon() { param iterations: 1u; output In: s = "a\\nb\\r\\n"; }
                        () as Sender = UDPSink(In) { param name: "link"; format: line; encoding: "UTF-16LE"; }
                        stream<rstring s> Got = UDPSource() { param name: "link"; format: line; encoding: "UTF-16LE"; }
                        () as Out = FileSink(Got) { logic onTuple Got: shutdownPE(); param file: "out"; }
                        """).run();
        assertThat(outcome.assertSuccess().text("out")).isEqualTo("\"a\\nb\"\n");
    }

    @Test
    void permissiveParsingOutlivesADatagramThatCannotBeDecoded() {
        Outcome outcome = Spl.graph(NUMBERS.formatted(1) + """
                        () as Plain = UDPSink(In) { param name: "link"; }
                        () as Packed = UDPSink(In) { param name: "link"; compression: gzip; }
                        stream<int32 n> Got = UDPSource() { param name: "link"; compression: gzip; parsing: permissive; }
                        () as Out = FileSink(Got) { logic onTuple Got: shutdownPE(); param file: "out"; }
                        """).run();
        assertThat(outcome.assertSuccess().text("out")).isEqualTo("0\n");
        assertThat(outcome.stderr()).contains("cannot read", "1 malformed record was skipped");
    }

    @Test
    void aDatagramHasNoLineEnd() throws IOException {
        try (DatagramSocket socket = new DatagramSocket(0, LOOPBACK)) {
            Spl.graph(NUMBERS.formatted(1) + "() as Sender = UDPSink(In) { param format: txt; "
                            + at(socket.getLocalPort()) + " }")
                    .run()
                    .assertSuccess();
            DatagramPacket packet = new DatagramPacket(new byte[64], 64);
            socket.receive(packet);
            assertThat(new String(packet.getData(), 0, packet.getLength(), UTF_8))
                    .isEqualTo("{n=0}");
        }
    }
}
