package dev.splc.mqtt.run;

import dev.splc.runtime.SplException;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.service.SettingsFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.UnrecoverableKeyException;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.SocketFactory;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** Turns the parameters for TLS into sockets. */
final class TlsSettings {
    private final OperatorContext context;
    private final Map<String, String> values;

    TlsSettings(OperatorContext context, Map<String, String> values) {
        this.context = context;
        this.values = values;
    }

    boolean isGiven() {
        return Stream.of("trustStore", "keyStore", "sslProtocol")
                .anyMatch(name -> !value(name).isEmpty());
    }

    SocketFactory sockets() {
        String protocol = value("sslProtocol").isEmpty() ? "TLS" : value("sslProtocol");
        try {
            SSLContext tls = SSLContext.getInstance(protocol);
            tls.init(keys(), trust(), null);
            return tls.getSocketFactory();
        } catch (GeneralSecurityException e) {
            throw new SplException("cannot set up " + protocol + ": " + e.getMessage());
        }
    }

    private KeyManager @Nullable [] keys() throws GeneralSecurityException {
        if (value("keyStore").isEmpty()) {
            return null;
        }
        KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        factory.init(load("keyStore"), value("keyStorePassword").toCharArray());
        return factory.getKeyManagers();
    }

    private TrustManager @Nullable [] trust() throws GeneralSecurityException {
        if (value("trustStore").isEmpty()) {
            return null;
        }
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(load("trustStore"));
        return factory.getTrustManagers();
    }

    private KeyStore load(String parameter) {
        Path file = SettingsFiles.find(context, parameter, value(parameter));
        String password = value(parameter + "Password");
        try {
            KeyStore store = KeyStore.getInstance(file.toFile(), password.isEmpty() ? null : password.toCharArray());
            if (store.size() == 0) {
                throw new SplException(file + " shows no entries; it may need " + parameter + "Password");
            }
            return store;
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw new SplException("cannot read " + file + ": "
                    + (e.getCause() instanceof UnrecoverableKeyException
                            ? parameter + "Password is wrong"
                            : "it is no JKS or PKCS #12 file"));
        }
    }

    private String value(String name) {
        return values.getOrDefault(name, "");
    }
}
