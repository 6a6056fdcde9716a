package dev.splc.e2e.jobs;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

class PostgresKeeperTest extends KeeperContract {
    private static final String URL = System.getenv("SPLC_TEST_POSTGRES");

    @BeforeEach
    void requireDatabase() {
        assumeTrue(URL != null, "set SPLC_TEST_POSTGRES to the JDBC URL of a scratch database, as .ci/run does");
    }

    @Override
    List<String> flags() {
        return List.of("--state-keeper", URL);
    }

    @Override
    Connection connect() throws SQLException {
        return DriverManager.getConnection(URL);
    }
}
