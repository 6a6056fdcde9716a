package dev.splc.vail.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.spec.ECGenParameterSpec;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JwtAlgorithmTest {
    // A throwaway pair on secp256k1, for which Java makes none, and OpenSSL's signature of "a.b" with it.
    private static final String K1_PRIVATE =
            "MIGEAgEAMBAGByqGSM49AgEGBSuBBAAKBG0wawIBAQQgvzk4YdP/DZiW51MJfZVZ1CEgDUxvAo8rOyUx5eGbQcmhRANCAAQlsoWfNl1RphS4966P+/FPLH4ZVfILVx97eC1gXdA09Nd69dUOo9iqokTvjOCIO3K5vFkq6izXY5FgBd+/F2Q2";
    private static final String K1_PUBLIC =
            "MFYwEAYHKoZIzj0CAQYFK4EEAAoDQgAEJbKFnzZdUaYUuPeuj/vxTyx+GVXyC1cfe3gtYF3QNPTXevXVDqPYqqJE74zgiDtyubxZKuos12ORYAXfvxdkNg==";
    private static final String K1_SIGNATURE =
            "N/B9dg6S1HsPp+mK8Siah8KGO11Hrfwtd6CHlkZ/aF9GlUWQSo6b2fhNt5U+6pyGA9O90VYmNsvJWTKNKdZhAw==";

    private static String text(java.security.Key key) {
        return Base64.getEncoder().encodeToString(key.getEncoded());
    }

    @ParameterizedTest
    @CsvSource({
        "RS256,,128",
        "RS384,,128",
        "RS512,,128",
        "ES256,secp256r1,64",
        "ES384,secp384r1,96",
        "ES512,secp521r1,132"
    })
    void thePublicKeyVerifiesWhatThePrivateOneSigns(JwtAlgorithm algorithm, String curve, int length)
            throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance(curve == null ? "RSA" : "EC");
        if (curve == null) {
            generator.initialize(1024);
        } else {
            generator.initialize(new ECGenParameterSpec(curve));
        }
        KeyPair pair = generator.generateKeyPair();
        byte[] signature = algorithm.sign(text(pair.getPrivate()), "a.b");
        String pem = "-----BEGIN PUBLIC KEY-----\n" + text(pair.getPublic()) + "\n-----END PUBLIC KEY-----\n";
        assertThat(signature).hasSize(length);
        assertThat(algorithm.verifies(pem, "a.b", signature)).isTrue();
        assertThat(algorithm.verifies(pem, "a.c", signature)).isFalse();
        assertThat(algorithm.verifies(pem, "a.b", new byte[length])).isFalse();
    }

    @Test
    void secp256k1AgreesWithOpenSsl() {
        assertThat(JwtAlgorithm.ES256K.verifies(
                        K1_PUBLIC, "a.b", Base64.getDecoder().decode(K1_SIGNATURE)))
                .isTrue();
        assertThat(JwtAlgorithm.ES256K.verifies(K1_PUBLIC, "a.b", JwtAlgorithm.ES256K.sign(K1_PRIVATE, "a.b")))
                .isTrue();
        assertThat(JwtAlgorithm.ES256K.verifies(K1_PUBLIC, "a.c", JwtAlgorithm.ES256K.sign(K1_PRIVATE, "a.b")))
                .isFalse();
        assertThatThrownBy(() -> JwtAlgorithm.ES256.sign(K1_PRIVATE, "a.b"))
                .hasMessage("the signing key is not a private key for ES256 in PKCS #8");
    }

    @Test
    void aPublicKeyIsNoSharedSecret() {
        assertThat(JwtAlgorithm.HS256.verifies(K1_PUBLIC, "a.b", JwtAlgorithm.HS256.sign(K1_PUBLIC, "a.b")))
                .isFalse();
    }
}
