package dev.splc.vail.data.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PostgresStorageTest extends StorageContract {
    private static final String URL = System.getenv("SPLC_TEST_POSTGRES");

    private final String schema = "vail_" + UUID.randomUUID().toString().replace("-", "");

    @BeforeEach
    void createSchema() throws SQLException {
        assumeTrue(URL != null, "set SPLC_TEST_POSTGRES to the JDBC URL of a scratch database, as .ci/run does");
        execute("CREATE SCHEMA " + schema);
    }

    @AfterEach
    void dropSchema() throws SQLException {
        if (URL != null) {
            execute("DROP SCHEMA " + schema + " CASCADE");
        }
    }

    private static void execute(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(URL);
                PreparedStatement statement = connection.prepareStatement(sql)) {
            statement.execute();
        }
    }

    @Override
    String database() {
        return URL + (URL.contains("?") ? "&" : "?") + "currentSchema=" + schema + "&ApplicationName=" + schema;
    }

    @Override
    Connection connect() throws SQLException {
        return DriverManager.getConnection(database());
    }

    @Test
    void aLostConnectionFailsOneStatementWithoutShowingTheUrl() throws SQLException {
        restart(0, PART);
        insert("{'code': 'a'}");
        execute("SELECT pg_terminate_backend(pid, 30000) FROM pg_stat_activity WHERE application_name = '" + schema
                + "'");

        assertThatThrownBy(() -> insert("{'code': 'b'}"))
                .hasMessageContaining("failed")
                .hasMessageNotContaining("password");
        insert("{'code': 'c'}");
        assertThat(column("code")).isEqualTo("[{'code':'a'},{'code':'c'}]");
    }
}
