package dev.splc.e2e.flink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.flink.FlinkCode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Building for Flink, the mini-cluster of {@code splc run}, and what is refused. */
class FlinkCommandTest {
    private static final String HELLO =
            "() as Hello = Custom() { logic onProcess: { printStringLn(\"hello\"); appLog(Log.warn, \"careful\"); } }";

    @TempDir
    Path root;

    @Test
    void aRunStartsItsOwnMiniCluster() {
        Outcome outcome = new Folder(root).graph(HELLO).splc("run", ".", "--target", "flink");
        assertThat(outcome.lines()).containsExactly("hello");
        assertThat(outcome.stderr()).matches("\\S+ WARN Hello: careful\n");
    }

    @Test
    void aJobJarHoldsNoFlinkAndOtherJarsNothingOfThisHost() throws IOException {
        Folder folder = new Folder(root).graph(HELLO);
        for (String jar : List.of("job.jar", "again.jar")) {
            folder.splc("build", ".", "--target", "flink", "-o", jar).assertSuccess();
        }
        folder.splc("build", ".", "-o", "app.jar").assertSuccess();
        assertThat(root.resolve("job.jar")).hasSameBinaryContentAs(root.resolve("again.jar"));
        assertThat(entries("job.jar"))
                .contains("dev/splc/flink/client/JobMain.class")
                .noneMatch(name -> name.matches("org/apache/flink/.*|dev/splc/(codegen|frontend)/.*"));
        assertThat(entries("app.jar")).noneMatch(name -> name.contains("flink"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --target spark | --target is embedded or flink, not 'spark'
                    --flink-address 127.0.0.1:1 | --flink-address needs --target flink
                    --target flink --flink-address nowhere | --flink-address needs HOST:PORT
                    --target flink --flink-config execution.checkpointing.interval=often | needs a time
                    --target flink --stats | watch one process
                    --target flink --clock simulated --checkpoint-dir saved | takes them in real time
                    --target flink --flink-config execution.runtime-mode=BATCH | an SPL job needs execution.runtime-mode=STREAMING
                    """)
    void wrongUsage(String flags, String message) {
        Outcome outcome = new Folder(root).graph(HELLO).splc(("run . " + flags).split(" ", -1));
        assertThat(outcome.stderr()).contains(message);
        assertThat(outcome.status()).isEqualTo(2);
    }

    @Test
    void aClusterThatIsNotThereIsNamed() throws IOException {
        int port;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = socket.getLocalPort();
        }
        new Folder(root)
                .graph(HELLO)
                .startOn(new Rest(port), "--flink-config", "rest.retry.delay=10 ms")
                .end()
                .assertFailure("cannot reach Flink at 127.0.0.1:" + port);
    }

    @Test
    void diagnostics() throws IOException {
        Folder folder = new Folder(root).graph("""

                  stream<int32 n> Alone = Beacon() { config restartable: true; }
                  @consistent(trigger = periodic, period = 2.0 * (float64)getSubmissionTimeValue("period"))
                  stream<int32 n> Timed = Beacon() {}
                  stream<int32 n> Seeds = Beacon() {}
                  @parallel(width = 2)
                  stream<int32 n> There = Functor(Seeds, Back) {}
                  stream<int32 n> Back = Functor(There) { config placement: partitionIsolation; }
                """);
        String text = folder.splc("build", ".", "--target", "flink")
                .assertFailure("error")
                .stderr();
        Path snapshot = Path.of("resources/dev/splc/e2e/flink/diagnostics.txt");
        if (Boolean.getBoolean("snapshots.update")) {
            Files.createDirectories(snapshot.getParent());
            Files.writeString(snapshot, text);
        }
        assertThat(text).isEqualTo(Files.readString(snapshot));
        assertThat(FlinkCode.values()).allMatch(code -> text.contains("[" + code.id() + "]"));
    }

    private List<String> entries(String jar) throws IOException {
        try (ZipFile zip = new ZipFile(root.resolve(jar).toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
