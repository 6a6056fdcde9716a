package dev.splc.e2e.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Reruns;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MistakesTest {
    @Test
    void anUnreachableDatabaseIsNamedWithoutItsPassword() throws IOException {
        // A socket that is bound and does not listen refuses connections, and keeps its port from others.
        try (Socket unused = new Socket();
                Reruns program = new Reruns(
                        DatabaseContract.program(DatabaseContract.NUMBERS + """
                        () as Store = JDBCRun(Numbers) {
                          param @db credentials: getSubmissionTimeValue("credentials", ""); statement: "SELECT 1";
                                reconnectionPolicy: getSubmissionTimeValue("policy", "BoundedRetry"); reconnectionBound: 3;
                        }
                        """).arguments("--verbose"))) {
            unused.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            String address = "jdbc:postgresql://127.0.0.1:" + unused.getLocalPort() + "/db";
            Map<List<String>, String> messages = Map.of(
                    List.of("url=" + address + "?password=s3cret"),
                    "cannot connect to the database " + address + " after 3 attempts",
                    List.of("url=" + address + "?password=s3cret", "policy=noretry"),
                    "cannot connect to the database " + address + ": ",
                    List.of("url=x", "credentials={\"jdbcurl\":\"" + address + "\",\"password\":\"s3cret\"}"),
                    address,
                    List.of("url=x", "credentials={\"password\":s3cret}"),
                    "credentials is not well-formed JSON",
                    List.of("url=jdbc:postgresql://127.0.0.1:port/db?password=s3cret"),
                    "jdbc:postgresql://127.0.0.1:port/db",
                    List.of("url=jdbc:other://me:s3cret@127.0.0.1/db"),
                    "no JDBC driver takes the URL jdbc:other://127.0.0.1/db");
            for (Map.Entry<List<String>, String> expected : messages.entrySet()) {
                Outcome outcome = program.run(expected.getKey().toArray(String[]::new));
                assertThat(outcome.status()).isEqualTo(1);
                assertThat(outcome.stderr()).contains(expected.getValue()).doesNotContain("s3cret");
            }
        }
    }

    @Test
    void invocationsAreChecked() {
        assertThat(DatabaseContract.program(DatabaseContract.NUMBERS + """
                () as A = JDBCRun(Numbers) { param sslConnection: true; }
                () as B = JDBCRun(Numbers; Numbers as Control) { param appConfigName: "db"; statement: "SELECT ?, '?', ?"; statementParamAttrs: "m"; }
                stream<int32 n> C = JDBCRun(Numbers) {
                  param @db statement: "SELECT 1"; sqlFailureAction: "retry"; hasResultSetAttr: "n"; sqlStatusAttr: "n"; commitOnPunct: true; batchOnPunct: true;
                }
                """).check())
                .contains(
                        "`sslConnection` is not supported",
                        "needs `jdbcUrl`",
                        "needs either `statement` or `statementAttr`",
                        "`appConfigName` is not supported",
                        "the control port of JDBCRun is not supported",
                        "the input has no attribute `m`",
                        "has 2 parameter markers, but `statementParamAttrs` names 1",
                        "must be one of log, rollback, terminate",
                        "no attribute `boolean n`",
                        "no output has an attribute `n` of type JdbcSqlStatus_T",
                        "give either `commitOnPunct` or `batchOnPunct`");
    }
}
