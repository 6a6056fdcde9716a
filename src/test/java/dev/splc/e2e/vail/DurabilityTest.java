package dev.splc.e2e.vail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class DurabilityTest {
    private static final String POSTGRES = System.getenv("SPLC_TEST_POSTGRES");

    @TempDir
    static Path folder;

    private static Path jar() {
        Path jar = folder.resolve("ledger.jar");
        return Files.exists(jar)
                ? jar
                : Vail.program("""
                        RULE book WHEN EVENT OCCURS ON "/topics/book"
                        INSERT Entry(n: event.value)
                        PUBLISH event.value TO TOPIC "/due" SCHEDULE { interval: 1 hour }
                        PUBLISH event.value TO TOPIC "/booked"

                        RULE audit WHEN EVENT OCCURS ON "/topics/audit"
                        var stored = SELECT ONE n = count() FROM Entry WHERE n < event.value
                        PUBLISH stored.n TO TOPIC "/stored"
                        """)
                        .file(
                                "types.json",
                                "{\"Entry\": {\"naturalKey\": \"n\", \"properties\": {\"n\": \"Integer\"}}}")
                        .spl()
                        .build(jar);
    }

    private static Process start(String database) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        // A killed process leaves the driver's native library behind.
        String scratch = "-Djava.io.tmpdir=" + folder;
        return new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        scratch,
                        "-jar",
                        jar().toString(),
                        "--events",
                        "-",
                        "--database",
                        database)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
    }

    private static void send(OutputStream input, String time, String topic, int value) throws IOException {
        input.write("{\"at\": \"2026-01-01T%s:00Z\", \"event\": \"/topics/%s\", \"value\": %d}\n"
                .formatted(time, topic, value)
                .getBytes(StandardCharsets.UTF_8));
        input.flush();
    }

    /** Kills the program amid its writes, and finds all that it had confirmed. */
    private static void assertSurvivesKill(String database) throws IOException, InterruptedException {
        int confirmed = 10;
        Process first = start(database);
        try {
            for (int n = 0; n < 200; n++) {
                send(first.getOutputStream(), "00:00", "book", n);
            }
            BufferedReader output = first.inputReader(StandardCharsets.UTF_8);
            for (int n = 0; n < confirmed; n++) {
                assertThat(output.readLine()).contains("/topics/booked");
            }
        } finally {
            first.destroyForcibly().waitFor();
        }

        Process second = start(database);
        try {
            send(second.getOutputStream(), "02:00", "audit", confirmed);
            second.getOutputStream().close();
            List<String> lines = second.inputReader(StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.replaceAll("[\" ]", "").replaceFirst(".*event:", ""))
                    .toList();

            assertThat(second.waitFor()).isZero();
            assertThat(lines)
                    .contains("/topics/stored,value:" + confirmed + "}")
                    .containsAll(IntStream.range(0, confirmed)
                            .mapToObj(n -> "/topics/due,value:" + n + "}")
                            .toList());
        } finally {
            second.destroyForcibly();
        }
    }

    @Test
    void sqliteSurvivesAKill() throws IOException, InterruptedException {
        assertSurvivesKill("ledger.db");
    }

    @Test
    void postgresSurvivesAKill() throws IOException, InterruptedException, SQLException {
        assumeTrue(POSTGRES != null, "set SPLC_TEST_POSTGRES to the JDBC URL of a scratch database, as .ci/run does");
        execute("CREATE SCHEMA vail_durability");
        try {
            assertSurvivesKill(POSTGRES + (POSTGRES.contains("?") ? "&" : "?") + "currentSchema=vail_durability");
        } finally {
            execute("DROP SCHEMA vail_durability CASCADE");
        }
    }

    private static void execute(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(POSTGRES);
                PreparedStatement statement = connection.prepareStatement(sql)) {
            statement.execute();
        }
    }

    @Test
    void aProgramWithoutStoredDataCarriesNoDriver() throws IOException {
        Path plain = Vail.statements("PUBLISH 1 TO TOPIC \"/out\"").spl().build(folder.resolve("plain.jar"));

        try (JarFile file = new JarFile(plain.toFile())) {
            assertThat(file.stream().map(ZipEntry::getName))
                    .contains("dev/splc/vail/engine/Engine.class")
                    .noneMatch(name -> name.startsWith("org/sqlite/") || name.startsWith("org/postgresql/"));
        }
    }
}
