package dev.splc.vail.builtin;

import dev.splc.vail.value.Bytes;
import dev.splc.vail.value.Forms;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** The services Encode, Decode and Hash. A String stands for its UTF-8. */
public final class EncodingProcedures {
    private EncodingProcedures() {}

    @BuiltIn(value = "Encode.base64(val)", doc = "A String or bytes in base 64.")
    public static String encodeBase64(@Nullable Object val) {
        return Base64.getEncoder().encodeToString(Bytes.of(val, "the argument of Encode.base64"));
    }

    @BuiltIn(
            value = "Decode.base64(val)",
            doc = "The String that base 64 holds, in either alphabet. Bytes that are not UTF-8 are an error.")
    public static String decodeBase64(@Nullable Object val) {
        String text = Bytes.asUtf8(decodeBase64Raw(val).toArray());
        if (text == null) {
            throw new VailError(
                    VailError.MALFORMED, "the base 64 does not hold UTF-8 text; Decode.base64Raw gives its bytes");
        }
        return text;
    }

    @BuiltIn(value = "Decode.base64Raw(val)", doc = "The bytes that base 64 holds.")
    public static Bytes decodeBase64Raw(@Nullable Object val) {
        String text = Values.asString(val, "base 64")
                .replaceAll("\\s", "")
                .replace('-', '+')
                .replace('_', '/');
        try {
            return new Bytes(Base64.getDecoder().decode(text));
        } catch (IllegalArgumentException e) {
            throw new VailError(VailError.MALFORMED, "the text is not base 64");
        }
    }

    @BuiltIn(
            value = "Encode.formUrl(val)",
            doc = "An object as `x-www-form-urlencoded` text. An array repeats its name.")
    public static String encodeForm(@Nullable Object val) {
        return Forms.encode(Values.asObject(val, "the argument of Encode.formUrl"));
    }

    @BuiltIn(
            value = "Decode.formUrl(val)",
            doc = "The object of Strings that a form holds. A repeated name gives an array.")
    public static Object decodeForm(@Nullable Object val) {
        return Forms.decode(Values.asString(val, "the argument of Decode.formUrl"));
    }

    @BuiltIn(
            value = "Hash.md5(val)",
            doc = "The MD5 of a String or bytes. Like every hash it is bytes, whose `toString()` is hexadecimal.")
    public static Bytes md5(@Nullable Object val) {
        return digest("MD5", val);
    }

    @BuiltIn(value = "Hash.sha1(val)", doc = "The SHA-1.")
    public static Bytes sha1(@Nullable Object val) {
        return digest("SHA-1", val);
    }

    @BuiltIn(value = "Hash.sha256(val)", doc = "The SHA-256.")
    public static Bytes sha256(@Nullable Object val) {
        return digest("SHA-256", val);
    }

    @BuiltIn(value = "Hash.sha384(val)", doc = "The SHA-384.")
    public static Bytes sha384(@Nullable Object val) {
        return digest("SHA-384", val);
    }

    @BuiltIn(value = "Hash.sha512(val)", doc = "The SHA-512.")
    public static Bytes sha512(@Nullable Object val) {
        return digest("SHA-512", val);
    }

    @BuiltIn(value = "Hash.hmacSha1(key, val)", doc = "The HMAC with SHA-1.")
    public static Bytes hmacSha1(@Nullable Object key, @Nullable Object val) {
        return hmac("HmacSHA1", key, val);
    }

    @BuiltIn(value = "Hash.hmacSha256(key, val)", doc = "The HMAC with SHA-256.")
    public static Bytes hmacSha256(@Nullable Object key, @Nullable Object val) {
        return hmac("HmacSHA256", key, val);
    }

    @BuiltIn(value = "Hash.hmacSha512(key, val)", doc = "The HMAC with SHA-512.")
    public static Bytes hmacSha512(@Nullable Object key, @Nullable Object val) {
        return hmac("HmacSHA512", key, val);
    }

    private static Bytes digest(String algorithm, @Nullable Object val) {
        try {
            return new Bytes(MessageDigest.getInstance(algorithm).digest(Bytes.of(val, "what is hashed")));
        } catch (GeneralSecurityException e) {
            throw unavailable(algorithm);
        }
    }

    static Bytes hmac(String algorithm, @Nullable Object key, @Nullable Object val) {
        if (!(key instanceof String || key instanceof Bytes)) {
            throw new VailError(VailError.ARGUMENT, "a key must be a String or bytes, not " + Values.typeName(key));
        }
        byte[] secret = Bytes.of(key, "a key");
        try {
            Mac mac = Mac.getInstance(algorithm);
            // Java refuses an empty key. HMAC pads keys with zeros, so one zero is the same key.
            mac.init(new SecretKeySpec(secret.length == 0 ? new byte[1] : secret, algorithm));
            return new Bytes(mac.doFinal(Bytes.of(val, "what is hashed")));
        } catch (GeneralSecurityException e) {
            throw unavailable(algorithm);
        }
    }

    private static VailError unavailable(String algorithm) {
        return new VailError(VailError.EXECUTION, "this Java installation does not offer " + algorithm);
    }
}
