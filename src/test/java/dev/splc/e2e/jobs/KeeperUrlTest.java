package dev.splc.e2e.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeeperUrlTest {
    @ParameterizedTest
    @CsvSource({
        "jdbc:postgresql://127.0.0.1:PORT/db?user=ann&password=hunter2, 1, refused",
        "jdbc:postgresql://127.0.0.1:PORT/db/too/deep?password=hunter2, 1, the state keeper",
        "jdbc:postgresql://ann:hunter2@127.0.0.1:PORT/db, 2, --state-keeper needs a URL",
        "postgres://127.0.0.1:PORT/db?password=hunter2, 2, --state-keeper needs a URL"
    })
    void failuresNeverShowThePassword(String url, int status, String message) throws IOException {
        // A port that is bound, but not listened on, refuses connections.
        try (Socket reserved = new Socket()) {
            reserved.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0));
            Outcome outcome = Spl.program("""
                            composite Main {
                              var public static mutable int32 s_n;
                              graph () as Run = Custom() { logic onProcess: s_n++; }
                            }
                            """)
                    .arguments("--verbose", "--state-keeper", url.replace("PORT", "" + reserved.getLocalPort()))
                    .run();
            assertThat(outcome.status()).isEqualTo(status);
            assertThat(outcome.stderr()).contains(message).doesNotContain("hunter2");
        }
    }
}
