package dev.splc.e2e.adapter;

import static dev.splc.e2e.adapter.NetworkTest.numbersBelow;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class TlsTest {
    private static final String SERVER = "role: server; sslProtocol: \"TLSv1.2\"; sslCertificateFile: \"own.pem\";";
    private static final String CLIENT = "role: client; sslProtocol: \"TLSv1.2\";";
    private static final String TRUST = "sslCertificateAuthorityFile: \"own.pem\";";
    private static final String STORE_PASSWORD = "only-for-this-test";

    private static String pem;

    @BeforeAll
    static void makeACertificate(@TempDir Path folder) throws Exception {
        Path store = folder.resolve("keys.p12");
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-alias",
                        "own",
                        "-dname",
                        "CN=test",
                        "-keystore",
                        store.toString(),
                        "-storepass",
                        STORE_PASSWORD)
                .start();
        assertThat(keytool.waitFor()).isZero();
        KeyStore keys = KeyStore.getInstance(store.toFile(), STORE_PASSWORD.toCharArray());
        pem = block("CERTIFICATE", keys.getCertificate("own").getEncoded())
                + block(
                        "PRIVATE KEY",
                        keys.getKey("own", STORE_PASSWORD.toCharArray()).getEncoded());
    }

    private static String block(String label, byte[] bytes) {
        return "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
                .formatted(label, Base64.getMimeEncoder().encodeToString(bytes));
    }

    private static Spl link(String sink, String source) {
        return NetworkTest.overTcp(20_000, sink, source).data("own.pem", pem);
    }

    @Test
    void bothEndsAuthenticate() {
        Outcome outcome = link(
                        CLIENT + TRUST + "sslCertificateFile: \"own.pem\"; sslCipherSuites: \"HIGH:!aNULL:!MD5\";",
                        SERVER + TRUST + "sslAuthenticateClient: require;")
                .run()
                .assertSuccess();
        assertThat(outcome.stderr()).isEmpty();
        assertThat(outcome.text("out")).isEqualTo(numbersBelow(20_000));
    }

    @Test
    void aServerThatIsNotTrustedGetsNothing() {
        Outcome outcome =
                link(CLIENT, SERVER).realClock().arguments("-k", "4").run().assertSuccess();
        assertThat(outcome.text("out")).isEmpty();
        assertThat(outcome.stderr()).contains("cannot connect to \"link\"", "20000 tuples were dropped");
    }

    @Test
    void aClientWithoutARequiredCertificateIsRefused() {
        Outcome outcome = link(CLIENT + TRUST, SERVER + TRUST + "sslAuthenticateClient: require;")
                .realClock()
                .arguments("-k", "4")
                .run()
                .assertSuccess();
        assertThat(outcome.text("out")).isEmpty();
        assertThat(outcome.stderr()).contains("a connection to port");
    }

    @Test
    void unusableSettingsFailAtTheStart() {
        link(CLIENT, SERVER).data("own.pem", "nothing").run().assertFailure("own.pem: it holds no certificate");
        link(CLIENT + "sslCipherSuites: \"RC4\";", SERVER).run().assertFailure("selects no cipher suite");
    }
}
