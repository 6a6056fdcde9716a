package dev.splc.stdlib.adapter.network;

import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.io.AdapterHost;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;

/** The TLS settings of one TCP operator. */
public final class Tls {
    private static final List<String> VERSIONS = List.of("SSLv3", "TLSv1", "TLSv1.1", "TLSv1.2", "TLSv1.3");

    private final boolean isServer;
    private final String clientAuthentication;
    private final AdapterHost host;

    private String protocol = "none";
    private @Nullable Path certificateFile;
    private @Nullable Path authorityFile;
    private char[] password = new char[0];
    private @Nullable String cipherSuites;
    private @Nullable SSLContext context;

    public Tls(boolean isServer, String clientAuthentication, AdapterHost host) {
        this.isServer = isServer;
        this.clientAuthentication = clientAuthentication;
        this.host = host;
    }

    static @Nullable String problemWithProtocol(String name) {
        return name.equals("none") || VERSIONS.contains(name)
                ? null
                : "sslProtocol must be none or one of " + String.join(", ", VERSIONS) + ", not \"" + name + "\"";
    }

    public void sslProtocol(RString name) {
        protocol = name.toString();
        String problem = problemWithProtocol(protocol);
        if (problem != null) {
            throw new SplException(problem);
        }
    }

    public void sslCertificateFile(RString name) {
        certificateFile = name.isEmpty() ? null : host.resolve(name.toString());
    }

    public void sslCertificateAuthorityFile(RString name) {
        authorityFile = name.isEmpty() ? null : host.resolve(name.toString());
    }

    public void password(RString text) {
        password = text.toString().toCharArray();
    }

    public void sslCipherSuites(RString list) {
        cipherSuites = list.toString();
    }

    /** Reads the files and checks the settings; returns null if the protocol is {@code none}. */
    public @Nullable Tls load() {
        if (protocol.equals("none")) {
            if (certificateFile != null || authorityFile != null) {
                host.warn("sslProtocol is none, so the certificates are not used and the data is not encrypted");
            }
            return null;
        }
        if (isServer && certificateFile == null) {
            throw new SplException("a TLS server needs the parameter sslCertificateFile");
        }
        if (clientAuthentication.equals("require") && authorityFile == null) {
            throw new SplException(
                    "sslAuthenticateClient: require needs sslCertificateAuthorityFile, to say who may connect");
        }
        try {
            SSLContext loaded = SSLContext.getInstance("TLS");
            loaded.init(
                    certificateFile == null ? null : new PemFile(certificateFile).keyManagers(password),
                    authorityFile == null ? null : new PemFile(authorityFile).trustManagers(),
                    null);
            parameters(loaded);
            context = loaded;
            return this;
        } catch (GeneralSecurityException e) {
            throw new SplException("cannot set up TLS: " + e.getMessage(), e);
        }
    }

    Socket handshake(Socket transport, @Nullable String serverName) throws IOException {
        SSLContext loaded = Objects.requireNonNull(context);
        String peer =
                isServer || serverName == null ? transport.getInetAddress().getHostAddress() : serverName;
        SSLSocket socket =
                (SSLSocket) loaded.getSocketFactory().createSocket(transport, peer, transport.getPort(), true);
        socket.setUseClientMode(!isServer);
        socket.setSSLParameters(parameters(loaded));
        socket.startHandshake();
        return socket;
    }

    private SSLParameters parameters(SSLContext loaded) {
        SSLParameters parameters = loaded.getDefaultSSLParameters();
        parameters.setProtocols(Arrays.stream(parameters.getProtocols())
                .filter(version -> VERSIONS.indexOf(version) >= VERSIONS.indexOf(protocol))
                .toArray(String[]::new));
        if (cipherSuites != null) {
            parameters.setCipherSuites(CipherSuites.select(cipherSuites, List.of(parameters.getCipherSuites()))
                    .toArray(String[]::new));
        }
        if (!isServer) {
            // A public authority vouches for anyone's own name, so there the name is what identifies the server.
            parameters.setEndpointIdentificationAlgorithm(authorityFile == null ? "HTTPS" : null);
        } else if (clientAuthentication.equals("require")) {
            parameters.setNeedClientAuth(true);
        } else {
            parameters.setWantClientAuth(clientAuthentication.equals("request"));
        }
        return parameters;
    }
}
