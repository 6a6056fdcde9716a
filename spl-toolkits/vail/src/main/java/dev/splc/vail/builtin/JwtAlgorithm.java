package dev.splc.vail.builtin;

import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.nio.charset.StandardCharsets;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.KeyFactory;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.interfaces.ECKey;
import java.security.interfaces.ECPrivateKey;
import java.security.interfaces.ECPublicKey;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The signatures of JSON Web Tokens. */
enum JwtAlgorithm {
    HS256("HMAC", "HmacSHA256", ""),
    HS384("HMAC", "HmacSHA384", ""),
    HS512("HMAC", "HmacSHA512", ""),
    RS256("RSA", "SHA256withRSA", ""),
    RS384("RSA", "SHA384withRSA", ""),
    RS512("RSA", "SHA512withRSA", ""),
    ES256("EC", "SHA256withECDSAinP1363Format", "secp256r1"),
    ES256K("EC", "", "secp256k1"),
    ES384("EC", "SHA384withECDSAinP1363Format", "secp384r1"),
    ES512("EC", "SHA512withECDSAinP1363Format", "secp521r1"),
    NONE("", "", "");

    private final String family;
    private final String javaName;
    private final String curve;

    JwtAlgorithm(String family, String javaName, String curve) {
        this.family = family;
        this.javaName = javaName;
        this.curve = curve;
    }

    static JwtAlgorithm named(@Nullable Object name) {
        // The language's guide misprints HS384.
        String wanted = "HS284".equals(name) ? "HS384" : Values.text(name);
        for (JwtAlgorithm algorithm : values()) {
            if (algorithm.name().equalsIgnoreCase(wanted)) {
                return algorithm;
            }
        }
        throw Values.mismatch(name, "the algorithm of a token", "one of " + List.of(values()));
    }

    byte[] sign(String key, String content) {
        if (family.equals("HMAC")) {
            return EncodingProcedures.hmac(javaName, key, content).toArray();
        }
        byte[] message = content.getBytes(StandardCharsets.UTF_8);
        try {
            PrivateKey privateKey = KeyFactory.getInstance(family).generatePrivate(new PKCS8EncodedKeySpec(der(key)));
            checkCurve(privateKey);
            if (this == ES256K) {
                return Secp256k1.sign((ECPrivateKey) privateKey, message);
            }
            Signature signer = Signature.getInstance(javaName);
            signer.initSign(privateKey);
            signer.update(message);
            return signer.sign();
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new VailError(VailError.ARGUMENT, "the signing key is not a private key for " + this + " in PKCS #8");
        }
    }

    boolean verifies(String key, String content, byte[] signature) {
        if (this == NONE) {
            return false;
        }
        if (family.equals("HMAC")) {
            // The token chooses the algorithm, and anyone could sign one with a public key as the secret.
            return publicKey("RSA", key) == null
                    && publicKey("EC", key) == null
                    && MessageDigest.isEqual(sign(key, content), signature);
        }
        byte[] message = content.getBytes(StandardCharsets.UTF_8);
        PublicKey publicKey = publicKey(family, key);
        if (publicKey == null) {
            return false;
        }
        try {
            checkCurve(publicKey);
            if (this == ES256K) {
                return Secp256k1.verifies((ECPublicKey) publicKey, message, signature);
            }
            Signature verifier = Signature.getInstance(javaName);
            verifier.initVerify(publicKey);
            verifier.update(message);
            return verifier.verify(signature);
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            return false;
        }
    }

    private void checkCurve(Key key) throws GeneralSecurityException {
        if (key instanceof ECKey elliptic) {
            AlgorithmParameters named = AlgorithmParameters.getInstance(family);
            named.init(new ECGenParameterSpec(curve));
            if (!named.getParameterSpec(ECParameterSpec.class)
                    .getCurve()
                    .equals(elliptic.getParams().getCurve())) {
                throw new InvalidKeyException("another curve");
            }
        }
    }

    private static @Nullable PublicKey publicKey(String family, String key) {
        try {
            return KeyFactory.getInstance(family).generatePublic(new X509EncodedKeySpec(der(key)));
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            return null;
        }
    }

    private static byte[] der(String key) {
        return Base64.getMimeDecoder().decode(key.replaceAll("-----[A-Z ]+-----", ""));
    }
}
