package dev.splc.stdlib.adapter.network;

import dev.splc.runtime.SplException;
import dev.splc.stdlib.format.io.IoErrors;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import javax.crypto.EncryptedPrivateKeyInfo;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;

/** The certificates and the private key in a PEM file. */
final class PemFile {
    /** What follows the outer length in a PKCS #8 RSA key: the version, the algorithm, and the start of the key's bytes. */
    private static final byte[] RSA_HEADER = HexFormat.of().parseHex("020100300d06092a864886f70d01010105000482");

    private static final String CONVERT = "convert it with: openssl pkcs8 -topk8";
    private static final short LONG_SEQUENCE = 0x3082;

    private final Path path;
    private final String text;

    PemFile(Path path) {
        this.path = path;
        try {
            text = Files.readString(path, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw IoErrors.cannot("read", path, e);
        }
    }

    KeyManager[] keyManagers(char[] password) {
        try {
            List<Certificate> chain = certificates();
            KeyFactory keys = KeyFactory.getInstance(chain.get(0).getPublicKey().getAlgorithm());
            KeyStore store = emptyStore();
            char[] none = new char[0];
            store.setKeyEntry(
                    "key", keys.generatePrivate(privateKey(password)), none, chain.toArray(Certificate[]::new));
            KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            factory.init(store, none);
            return factory.getKeyManagers();
        } catch (GeneralSecurityException | IOException | IllegalArgumentException e) {
            throw new SplException("cannot use " + path + ": " + e.getMessage(), e);
        }
    }

    TrustManager[] trustManagers() {
        try {
            KeyStore store = emptyStore();
            for (Certificate certificate : certificates()) {
                store.setCertificateEntry("authority" + store.size(), certificate);
            }
            TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            factory.init(store);
            return factory.getTrustManagers();
        } catch (GeneralSecurityException | IOException | IllegalArgumentException e) {
            throw new SplException("cannot use " + path + ": " + e.getMessage(), e);
        }
    }

    private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        return store;
    }

    private List<Certificate> certificates() throws GeneralSecurityException {
        List<Certificate> certificates = new ArrayList<>();
        for (byte[] block : blocks("CERTIFICATE")) {
            certificates.add(
                    CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(block)));
        }
        if (certificates.isEmpty()) {
            throw new GeneralSecurityException("it holds no certificate in PEM form");
        }
        return certificates;
    }

    private PKCS8EncodedKeySpec privateKey(char[] password) throws GeneralSecurityException {
        List<byte[]> plain = blocks("PRIVATE KEY");
        if (!plain.isEmpty()) {
            return new PKCS8EncodedKeySpec(plain.get(0));
        }
        List<byte[]> encrypted = blocks("ENCRYPTED PRIVATE KEY");
        if (!encrypted.isEmpty()) {
            try {
                return decrypt(new EncryptedPrivateKeyInfo(encrypted.get(0)), password);
            } catch (IOException e) {
                throw new GeneralSecurityException("Java cannot read its private key; " + CONVERT, e);
            }
        }
        List<byte[]> rsa = blocks("RSA PRIVATE KEY");
        if (!rsa.isEmpty()) {
            return wrapRsaKey(rsa.get(0));
        }
        throw new GeneralSecurityException(
                text.contains("PRIVATE KEY")
                        ? "its private key is in an old form; " + CONVERT
                        : "it holds no private key");
    }

    private static PKCS8EncodedKeySpec decrypt(EncryptedPrivateKeyInfo key, char[] password)
            throws GeneralSecurityException {
        // For PBES2, some Java versions give the full name of the scheme only through its parameters.
        String scheme =
                key.getAlgName().startsWith("PBEWith") ? key.getAlgName() : String.valueOf(key.getAlgParameters());
        Cipher cipher = Cipher.getInstance(scheme);
        try {
            cipher.init(
                    Cipher.DECRYPT_MODE,
                    SecretKeyFactory.getInstance(scheme).generateSecret(new PBEKeySpec(password)),
                    key.getAlgParameters());
            return key.getKeySpec(cipher);
        } catch (GeneralSecurityException e) {
            throw new GeneralSecurityException("the parameter password does not open its private key", e);
        }
    }

    private static PKCS8EncodedKeySpec wrapRsaKey(byte[] key) {
        int length = RSA_HEADER.length + Short.BYTES + key.length;
        return new PKCS8EncodedKeySpec(ByteBuffer.allocate(2 * Short.BYTES + length)
                .putShort(LONG_SEQUENCE)
                .putShort((short) length)
                .put(RSA_HEADER)
                .putShort((short) key.length)
                .put(key)
                .array());
    }

    private List<byte[]> blocks(String label) {
        Matcher matcher = Pattern.compile("-----BEGIN " + label + "-----([A-Za-z0-9+/=\\s]*)-----END")
                .matcher(text);
        return matcher.results()
                .map(block -> Base64.getMimeDecoder().decode(block.group(1)))
                .toList();
    }
}
