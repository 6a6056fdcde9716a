package dev.splc.e2e.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Reruns;
import dev.splc.e2e.harness.SaveAndRestore;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class SqliteTest extends DatabaseContract {
    @Override
    String url() {
        return "jdbc:sqlite:" + folder.resolve("test.db") + "?synchronous=OFF&busy_timeout=10";
    }

    @Override
    String blobType() {
        return "BLOB";
    }

    @Test
    void aSnapshotLosesNoBatch() {
        Outcome outcome = SaveAndRestore.assertResumes(program(NUMBERS + """
                stream<rstring sql> Steps = Functor(Numbers) {
                  output Steps: sql = n == 0 ? "DROP TABLE IF EXISTS t; CREATE TABLE t (n)" : n < 9 ? "INSERT INTO t VALUES (1)" : "SELECT count(*) AS n FROM t";
                }
                stream<int32 n> Count = JDBCRun(Steps) { param @db statementAttr: sql; batchOnPunct: true; }
                () as Show = Custom(Count) { logic onTuple Count: print(n); }
                """).arguments("url=" + url()));
        assertThat(outcome.stdout()).isEqualTo("0000000008");
    }

    @Test
    void aLockedDatabaseIsAnOutageAndNotTheTuplesFault() throws SQLException {
        sql("CREATE TABLE t (n INTEGER)");
        try (Connection other = DriverManager.getConnection(url());
                Statement statement = other.createStatement()) {
            statement.execute("BEGIN IMMEDIATE");
            connected(NUMBERS + "() as Store = JDBCRun(Numbers) { param " + INSERT + " reconnectionBound: 2; }")
                    .arguments("--resilient")
                    .run()
                    .assertFailure(
                            "cannot use the database jdbc:sqlite:",
                            "test.db after 2 attempts",
                            "SQLITE_BUSY",
                            "Main.spl:2");
        }
    }

    @Test
    void aDriverComesFromItsJarAndTheUrlFromAFile() throws Exception {
        sql("CREATE TABLE t (n INTEGER)");
        Path library = Files.createDirectory(folder.resolve("opt")).resolve("driver.jar");
        Files.copy(
                Path.of(org.sqlite
                        .JDBC
                        .class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()),
                library);
        String settings = "\ufeffjdbcUrl = " + url().replace("\\", "\\\\") + "\r\n";
        try (Reruns program = new Reruns(program(NUMBERS + """
                () as Store = JDBCRun(Numbers) {
                  param jdbcProperties: "db.properties"; jdbcDriverLib: getSubmissionTimeValue("lib"); jdbcClassName: getSubmissionTimeValue("class");
                        statement: "INSERT INTO t VALUES (?)"; statementParamAttrs: "n"; transactionSize: 99;
                }
                """).file("db.properties", settings))) {
            assertThat(program.run("lib=" + library, "class=org.sqlite.JDBC")
                            .assertSuccess()
                            .stderr())
                    .isEmpty();
            assertThat(numbers()).isEqualTo("0123456789");
            assertThat(program.run("lib=none.jar", "class=org.sqlite.JDBC")
                            .assertSuccess()
                            .stderr())
                    .isEmpty();
            program.run("lib=" + library, "class=org.example.Driver")
                    .assertFailure("cannot load the JDBC driver org.example.Driver");
        }
    }

    @Test
    void aJarCarriesTheDriverInTheApplicationsFolder() throws Exception {
        sql("CREATE TABLE t (n INTEGER)");
        Path jar = program(NUMBERS + "() as Store = JDBCRun(Numbers) { param " + INSERT
                        + " batchSize: 10; jdbcClassName: \"own.Aliased\"; }")
                .file("impl/java/src/own/Aliased.java", """
                        package own;
                        public class Aliased extends org.sqlite.JDBC {
                            @Override public java.sql.Connection connect(String url, java.util.Properties given) throws java.sql.SQLException {
                                return super.connect(url.replace("jdbc:own:", "jdbc:sqlite:"), given);
                            }
                        }
                        """)
                .build(folder.resolve("app.jar"));
        runAlone(jar, "url=jdbc:own:test.db");
        assertThat(numbers()).isEqualTo("0123456789");
    }

    @Test
    void aJarRunsAloneAndCarriesOnlyItsDriver() throws Exception {
        sql("CREATE TABLE t (n INTEGER)");
        Path jar = program(NUMBERS + "() as Store = JDBCRun(Numbers) { param "
                        + INSERT.replace("@db", "jdbcUrl: \"jdbc:sqlite:\" + dataDirectory() + \"/test.db\";")
                        + " batchSize: 10; }")
                .build(folder.resolve("app.jar"));
        assertThat(runAlone(jar, "--verbose")).doesNotContain("SLF4J");
        assertThat(numbers()).isEqualTo("0123456789");
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .noneMatch(
                            name -> name.matches("org/postgresql/.*|com/palantir/.*|dev/splc/(codegen|frontend)/.*"));
        }
    }

    private String runAlone(Path jar, String argument) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        jar.toString(),
                        "--clock",
                        "simulated",
                        argument)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
