package dev.splc.vail.builtin;

import dev.splc.vail.engine.Execution;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The service JWT. No message here shows a key or a token. */
public final class JwtProcedures {
    private static final String INVALID = "io.vantiq.jwt.invalid";
    private static final String UNVERIFIED = "io.vantiq.jwt.verification.failed";

    private JwtProcedures() {}

    @BuiltIn(
            value = "JWT.createToken(signingAlgorithm, claims, signingKey?)",
            doc =
                    "A token signed by HS, RS or ES 256, 384 or 512, by ES256K or by NONE. An RSA or EC key is PKCS #8 in base 64 or PEM. A DateTime among the claims becomes epoch seconds.")
    public static String createToken(@Nullable Object algorithm, @Nullable Object claims, @Nullable Object key) {
        return createTokenWithHeaders(Values.object("alg", algorithm), claims, key);
    }

    @BuiltIn(
            value = "JWT.createTokenWithHeaders(headers, claims, signingKey?)",
            doc = "As `createToken`, with the algorithm in the header `alg`.")
    public static String createTokenWithHeaders(
            @Nullable Object headers, @Nullable Object claims, @Nullable Object key) {
        Map<String, @Nullable Object> header = Values.object("typ", "JWT");
        header.putAll(Values.asObject(headers, "the headers of a token"));
        JwtAlgorithm algorithm = JwtAlgorithm.named(header.get("alg"));
        header.put("alg", algorithm == JwtAlgorithm.NONE ? "none" : algorithm.name());
        Map<String, @Nullable Object> payload = new LinkedHashMap<>(Values.asObject(claims, "the claims of a token"));
        payload.replaceAll((name, claim) -> claim instanceof Instant time ? (Object) time.getEpochSecond() : claim);
        String content = encode(Json.write(header).getBytes(StandardCharsets.UTF_8)) + "."
                + encode(Json.write(payload).getBytes(StandardCharsets.UTF_8));
        return content + "."
                + (algorithm == JwtAlgorithm.NONE ? "" : encode(algorithm.sign(secret(key, "signing key"), content)));
    }

    @BuiltIn(
            value = "JWT.decodeAndVerifyToken(token|jwt, verificationKey|signingKey?)",
            doc =
                    "The token's `headers` and `claims`. Given a key (for RSA and EC the public one, as X.509), it adds `verified: true`, or throws if the signature is wrong or absent, or if `exp` or `nbf` rules out the present time.")
    public static Object decodeAndVerifyToken(Execution execution, @Nullable Object token, @Nullable Object key) {
        String[] parts = secret(token, "token").strip().split("\\.", -1);
        if (parts.length != 3) {
            throw new VailError(INVALID, "a token has three parts with dots between them, not " + parts.length);
        }
        Map<String, @Nullable Object> headers = object(parts[0], "headers");
        Map<String, @Nullable Object> claims = object(parts[1], "claims");
        if (key == null) {
            return Values.object("headers", headers, "claims", claims);
        }
        if (!JwtAlgorithm.named(headers.get("alg"))
                .verifies(secret(key, "verification key"), parts[0] + "." + parts[1], decode(parts[2]))) {
            throw new VailError(UNVERIFIED, "the token is not signed with this key");
        }
        double now = execution.now().toEpochMilli() / 1000.0;
        if (claims.get("exp") != null && now >= Values.asReal(claims.get("exp"), "the claim exp")) {
            throw new VailError(UNVERIFIED, "the token has expired");
        }
        if (claims.get("nbf") != null && now < Values.asReal(claims.get("nbf"), "the claim nbf")) {
            throw new VailError(UNVERIFIED, "the token is not valid yet");
        }
        return Values.object("headers", headers, "claims", claims, "verified", true);
    }

    private static String secret(@Nullable Object value, String what) {
        if (value instanceof String text && !text.isEmpty()) {
            return text;
        }
        throw new VailError(VailError.ARGUMENT, "the " + what + " must be a String that is not empty");
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    private static byte[] decode(String part) {
        try {
            return Base64.getUrlDecoder().decode(part);
        } catch (IllegalArgumentException e) {
            throw new VailError(INVALID, "a part of the token is not base 64");
        }
    }

    private static Map<String, @Nullable Object> object(String part, String what) {
        byte[] json = decode(part);
        try {
            return Values.asObject(Json.parse(json), what);
        } catch (VailError e) {
            throw new VailError(INVALID, "the " + what + " of the token are not a JSON object");
        }
    }
}
