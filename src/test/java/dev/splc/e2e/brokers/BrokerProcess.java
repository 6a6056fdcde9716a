package dev.splc.e2e.brokers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A broker's JVM and folder, which go when the tests' JVM ends. */
final class BrokerProcess {
    private static final Path MODULE = Path.of("brokers");

    final Path folder;

    private final String kind;
    private Process process;

    BrokerProcess(String kind) throws IOException {
        this.kind = kind;
        folder = Files.createTempDirectory("splc-" + kind);
        Runtime.getRuntime().addShutdownHook(new Thread(this::remove));
    }

    /** Returns when the port takes connections. */
    void start(String settings, int port) throws Exception {
        Path file = Files.writeString(folder.resolve("broker.properties"), settings);
        Path log = folder.resolve("broker.log");
        Path ownClasses = Path.of(BrokerMain.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        process = new ProcessBuilder(
                        Waiting.JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Xmx512m",
                        "-Djava.io.tmpdir=" + folder,
                        "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                        "-cp",
                        ownClasses + File.pathSeparator + classPath(),
                        BrokerMain.class.getName(),
                        kind,
                        file.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        Waiting.until(() -> !process.isAlive() || accepts(port));
        assertThat(process.isAlive())
                .as("the broker runs; its log:%n%s", Files.readString(log))
                .isTrue();
    }

    void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    /** The build writes the file; a test that is started by itself has Maven do so. */
    private static synchronized String classPath() throws Exception {
        Path file = MODULE.resolve("target/classpath.txt");
        if (!Files.exists(file)) {
            Process maven = new ProcessBuilder("mvn", "-B", "-q", "-Dlint.skip", "generate-test-resources")
                    .directory(MODULE.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(maven.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(maven.waitFor()).as(output).isZero();
        }
        return Files.readString(file).strip();
    }

    private static boolean accepts(int port) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException e) {
            return false;
        }
    }

    private void remove() {
        kill();
        try (Stream<Path> walk = Files.walk(folder)) {
            walk.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
