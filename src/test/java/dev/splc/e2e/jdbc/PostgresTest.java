package dev.splc.e2e.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.splc.e2e.harness.Outcome;
import java.net.URL;
import java.sql.SQLException;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PostgresTest extends DatabaseContract {
    private static final String URL = System.getenv("SPLC_TEST_POSTGRES");

    private final String schema = "s" + UUID.randomUUID().toString().replace("-", "");

    @BeforeEach
    void createSchema() throws SQLException {
        assumeTrue(URL != null, "set SPLC_TEST_POSTGRES to the JDBC URL of a scratch database, as .ci/run does");
        sql("CREATE SCHEMA " + schema);
    }

    @AfterEach
    void dropSchema() throws SQLException {
        if (URL != null) {
            sql("DROP SCHEMA " + schema + " CASCADE");
        }
    }

    @Override
    String url() {
        return URL + (URL.contains("?") ? "&" : "?") + "currentSchema=" + schema + "&ApplicationName=" + schema;
    }

    @Override
    String blobType() {
        return "BYTEA";
    }

    @Test
    void aConnectionThatIsCutInMidTransactionLosesNoTuple() throws SQLException {
        sql("CREATE TABLE t (n INTEGER)");
        Outcome outcome = connected(NUMBERS + """
                stream<Numbers> Stored = JDBCRun(Numbers) { param %s transactionSize: 4; }
                stream<Numbers> Sometimes = Filter(Stored) { param filter: n == 2 || n == 9; }
                () as Cut = JDBCRun(Sometimes) {
                  param @db statement: "SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE application_name = '%s' AND pid <> pg_backend_pid()";
                }
                """.formatted(INSERT, schema)).run();
        assertThat(outcome.assertSuccess().stderr()).contains("connecting again");
        assertThat(numbers()).isEqualTo("0123456789");
    }
}
