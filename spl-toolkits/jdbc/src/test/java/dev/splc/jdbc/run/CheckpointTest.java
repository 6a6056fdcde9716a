package dev.splc.jdbc.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** Exactly-once commits, with statements that wait for their checkpoint and with those that run at once for the error port. */
@ParameterizedClass
@CsvSource({"false, false", "false, true", "true, false", "true, true"})
class CheckpointTest {
    @Parameter(0)
    boolean onPostgres;

    @Parameter(1)
    boolean hasErrorPort;

    private final String table = "n" + UUID.randomUUID().toString().replace("-", "");
    private String url;

    @BeforeEach
    void createTable(@TempDir Path folder) throws SQLException {
        url = onPostgres
                ? System.getenv("SPLC_TEST_POSTGRES")
                : "jdbc:sqlite:" + folder.resolve("test.db") + "?synchronous=OFF";
        assumeTrue(url != null, "set SPLC_TEST_POSTGRES to the JDBC URL of a scratch database, as .ci/run does");
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE " + table + " (n INTEGER CHECK (n > 0))");
        }
    }

    private Life life() {
        return new Life(url, table, hasErrorPort);
    }

    private List<Integer> committed() throws SQLException {
        List<Integer> numbers = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("SELECT n FROM " + table + " ORDER BY n")) {
            while (rows.next()) {
                numbers.add(rows.getInt(1));
            }
        }
        return numbers;
    }

    @Test
    void aLateCompletionCommitsItsOwnWorkAndNoLater() throws SQLException {
        try (Life life = life()) {
            life.insert(1, 2, 3);
            life.save(1);
            life.insert(4, -1);
            life.save(2);
            life.insert(5);
            life.save(4);
            life.insert(6, 7);
            assertThat(committed()).isEmpty();
            life.complete(1);
            assertThat(committed()).containsExactly(1, 2, 3);
            life.insert(8, 9);
            life.complete(4);
            life.complete(4);
            assertThat(hasErrorPort ? life.refused : life.warnings).hasSize(1);
        }
        assertThat(committed()).containsExactly(1, 2, 3, 4, 5);
    }

    @Test
    void aStoredCheckpointIsCommittedOnceWhereverTheRunEnded() throws SQLException {
        byte[] state;
        try (Life life = life()) {
            life.insert(1);
            life.save(1);
            life.insert(2, 3);
            state = life.save(2);
            life.complete(1);
            life.insert(4, 5);
        }
        for (int restart = 0; restart < 2; restart++) {
            try (Life life = life()) {
                life.restore(2, state);
                life.insert(4, 5);
            }
            assertThat(committed()).containsExactly(1, 2, 3);
        }
        try (Life life = life()) {
            life.restore(2, state);
            life.insert(4);
            life.save(3);
            life.complete(3);
            assertThat(life.warnings).isEmpty();
        }
        assertThat(committed()).containsExactly(1, 2, 3, 4);
    }

    @Test
    void goingBackFurtherLosesNothingAndWarns() throws SQLException {
        byte[] older;
        try (Life life = life()) {
            life.insert(1);
            older = life.save(1);
            life.insert(2);
            life.save(2);
            life.complete(2);
        }
        try (Life life = life()) {
            life.restore(1, older);
            life.insert(3);
            life.save(2);
            life.complete(2);
            assertThat(life.warnings).singleElement().asString().contains("after the restored checkpoint");
        }
        assertThat(committed()).containsExactly(1, 2, 3);
    }

    @Test
    void aStateOfFormatOneOpens() throws SQLException {
        // The format, the writer, its last number, one entry with its number and tuple, and no failures.
        String writer = HexFormat.of().formatHex(table.getBytes(StandardCharsets.UTF_8));
        String state = "01" + "21" + writer + "0000000000000005" + "00000001" + "0000000000000005" + "0000002a"
                + "0000000000000000" + "00000000";
        try (Life life = life()) {
            life.restore(1, HexFormat.of().parseHex(state));
        }
        assertThat(committed()).containsExactly(42);
    }
}
