package dev.splc.e2e.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Reruns;
import dev.splc.e2e.harness.Spl;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What JDBCRun does on every database. In a program, {@code @db} stands for the connection's parameters. */
abstract class DatabaseContract {
    static final String NUMBERS = """
            stream<int32 n> Numbers = Beacon() { param iterations: 10; period: 1.0; output Numbers: n = (int32) IterationCount(); }
            """;
    static final String INSERT = "@db statement: \"INSERT INTO t VALUES (?)\"; statementParamAttrs: \"n\";";

    @TempDir
    Path folder;

    /** An empty database. */
    abstract String url();

    abstract String blobType();

    static Spl program(String graph) {
        return Spl.program("use com.ibm.streamsx.jdbc::*; use com.ibm.streamsx.jdbc.types::*; composite Main { graph "
                + graph.replace("@db", "jdbcUrl: getSubmissionTimeValue(\"url\");") + "}");
    }

    Spl connected(String graph) {
        return program(graph).arguments("url=" + url());
    }

    /** The first column, if the statement has one. */
    List<String> sql(String text) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection(url());
                Statement statement = connection.createStatement()) {
            if (statement.execute(text)) {
                for (ResultSet rows = statement.getResultSet(); rows.next(); ) {
                    values.add(rows.getString(1));
                }
            }
        }
        return values;
    }

    String numbers() throws SQLException {
        return String.join("", sql("SELECT n FROM t ORDER BY n"));
    }

    @Test
    void everyTypeIsBoundAndReadBack() throws SQLException {
        sql(
                "CREATE TABLE t (b BOOLEAN, u BIGINT, l BIGINT, f REAL, d FLOAT8, m NUMERIC, s TEXT, e TEXT, ts TIMESTAMP, y "
                        + blobType() + ", o INTEGER, p TEXT)");
        Outcome outcome = connected("""
                stream<boolean b, uint32 u, int64 l, float32 f, float64 d, decimal64 m, rstring s, enum{red, green} e,
                       timestamp ts, blob y, optional<int32> o, optional<ustring> p> In = Beacon() {
                  param iterations: 1;
                  output In: b = true, u = 4000000000u, l = -9007199254740993l, f = 0.1w, d = 0.1, m = 12.25ld, s = "é'); DROP TABLE t; --",
                             e = green, ts = createTimestamp(86400l, 123456000u), y = (blob) [0ub, 255ub], p = "x"u;
                }
                stream<int32 unused> Stored = JDBCRun(In) {
                  param @db statement: "INSERT INTO t VALUES (?,?,?,?,?,?,?,?,?,?,?,?)"; statementParamAttrs: "b,u,l,f,d,m, s, e,ts,y,o,p";
                }
                stream<In> Out = JDBCRun(Stored) { param @db statement: "SELECT * FROM t"; isolationLevel: "TRANSACTION_SERIALIZABLE"; }
                stream<In> Both = Union(In; Out) {}
                () as Show = Custom(Both) { logic onTuple Both: println(Both); }
                """).run();
        assertThat(outcome.lines()).hasSize(2).containsOnly(outcome.lines().get(0));
        assertThat(outcome.stderr()).isEmpty();
    }

    @Test
    void rowsBecomeTuplesAndRefusalsGoToTheErrorPort() {
        Outcome outcome = connected("""
                stream<rstring sql, int32 step> Steps = FileSource() { param file: "steps"; format: line; output Steps: step = (int32) TupleNumber(); }
                (stream<int32 step, int8 N, boolean found> Rows; stream<tuple<int32 step> cause, JdbcSqlStatus_T error> Errors) = JDBCRun(Steps) {
                  param @db statementAttr: sql; hasResultSetAttr: "found"; sqlStatusAttr: "Errors.error"; transactionSize: 100;
                }
                () as Show = Custom(Rows; Errors) {
                  logic onTuple Rows: println(Rows);
                        onPunct Rows: println(currentPunct());
                        onTuple Errors: printStringLn((rstring) cause.step + " " + (rstring) (findFirst(error.sqlMessage, "nosuch") >= 0) + " " + (error.sqlState == "22018" ? error.sqlMessage : "-"));
                }
                """).data("steps", """
                CREATE TABLE t (n INTEGER)
                INSERT INTO t VALUES (1), (2)
                INSERT INTO nosuch VALUES (1)
                INSERT INTO t VALUES (3) RETURNING n
                SELECT n FROM t WHERE n < 3 ORDER BY n
                SELECT n FROM t WHERE n > 3
                SELECT 300 AS n
                """).run();
        assertThat(outcome.lines())
                .containsExactly(
                        "{step=1,N=0,found=false}",
                        "{step=2,N=0,found=false}",
                        "3 true -",
                        "{step=4,N=3,found=true}",
                        "WindowMarker",
                        "{step=5,N=1,found=true}",
                        "{step=5,N=2,found=true}",
                        "WindowMarker",
                        "{step=6,N=0,found=false}",
                        "7 false column n has '300', which is no value of type int8",
                        "FinalMarker");
    }

    @Test
    void batchesAndTransactionsCommitWhenTheyShould() throws SQLException, IOException {
        sql("CREATE TABLE t (n INTEGER CHECK (n <> 6))");
        try (Reruns program = new Reruns(connected(NUMBERS + """
                stream<Numbers> Marked = Punctor(Numbers) { param punctuate: n == 5; position: before; }
                stream<Numbers> Stored = JDBCRun(Marked) {
                  param %s batchSize: (int32) getSubmissionTimeValue("batch", "1"); transactionSize: (int32) getSubmissionTimeValue("size", "1");
                        commitInterval: (int32) getSubmissionTimeValue("millis", "0"); commitOnPunct: getSubmissionTimeValue("punct", "") != "";
                        sqlFailureAction: getSubmissionTimeValue("action", "log");
                }
                stream<int32 seen> Seen = JDBCRun(Stored) { param @db statement: "SELECT count(*) AS seen FROM t"; idleSessionTimeOut: 1; }
                () as Show = Custom(Seen) { logic onTuple Seen: print(seen); }
                """.formatted(INSERT)))) {
            record Setting(String arguments, String seen, String stored) {}
            for (Setting setting : List.of(
                    new Setting("batch=1", "123456789", "012345789"),
                    new Setting("batch=4", "0004444777", "012345789"),
                    new Setting("batch=2 size=2", "0004444777", "012345789"),
                    new Setting("size=4", "000444488", "012345789"),
                    new Setting("millis=2500", "000333666", "012345789"),
                    new Setting("punct=yes", "000005555", "012345789"),
                    new Setting("size=4 action=rollback", "000444444", "0123789"),
                    new Setting("size=4 action=terminate", "000444", "0123"))) {
                sql("DELETE FROM t");
                Outcome outcome = program.run(setting.arguments().split(" "));
                assertThat(new Setting(setting.arguments(), outcome.stdout(), numbers()))
                        .isEqualTo(setting);
                assertThat(outcome.stderr()).contains("the statement for {n=6} failed in jdbc:");
                assertThat(outcome.status()).isEqualTo(setting.arguments().endsWith("terminate") ? 1 : 0);
            }
        }
    }

    @Test
    void parallelWritersInARegionThatFailsWriteEachRowOnce() throws SQLException {
        sql("CREATE TABLE t (n INTEGER)");
        Outcome outcome = connected("@consistent(trigger = periodic, period = 2.5) " + NUMBERS + """
                @parallel(width = 2) stream<Numbers> Stored = JDBCRun(Numbers) { param %s }
                () as Fail = Custom(Stored) { logic onTuple Stored: assert(n != 7 || getRelaunchCount() > 0u); }
                """.formatted(INSERT))
                .run();
        assertThat(outcome.assertSuccess().stderr()).contains("restarting consistent region");
        assertThat(numbers()).isEqualTo("0123456789");
    }

    @Test
    void aResumedRunGoesOnAfterWhatWasCommitted() throws SQLException, IOException {
        sql("CREATE TABLE t (n INTEGER)");
        try (Reruns program =
                new Reruns(connected(NUMBERS + """
                (stream<Numbers> Stored; stream<JdbcSqlStatus_T error> Errors) = JDBCRun(Numbers) { param %s }
                """.formatted(INSERT)).arguments("--checkpoint-dir", "saved"))) {
            program.run("--kill-after", "8.5").assertSuccess();
            assertThat(numbers()).isIn("01234", "012345");
            program.run().assertSuccess();
            assertThat(numbers()).isEqualTo("0123456789");
        }
    }
}
