package dev.splc.stdlib.adapter.network;

import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.io.AdapterHost;
import dev.splc.stdlib.format.io.IoErrors;
import dev.splc.stdlib.format.io.StoppedException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketOption;
import java.util.List;
import java.util.Objects;
import jdk.net.ExtendedSocketOptions;
import org.jspecify.annotations.Nullable;

/** Makes the connections of one TCP operator, one at a time, as a server or as a client. */
public final class TcpEndpoint {
    private static final double RETRY_SECONDS = 1;
    private static final int CONNECT_MILLIS = 10_000;
    private static final int HANDSHAKE_MILLIS = 60_000;

    private final AdapterHost host;
    private final boolean isServer;

    private String address = "";
    private int port;
    private @Nullable String name;
    private @Nullable InetAddress networkInterface;
    private long connectionLimit = Long.MAX_VALUE;
    private int receiveBufferSize;
    private int sendBufferSize;
    private int @Nullable [] keepAlive;
    private @Nullable Tls tls;
    private @Nullable String wireFormat;

    private long connections;
    private String lastProblem = "";
    private volatile boolean closed;
    private volatile @Nullable ServerSocket listener;
    private volatile @Nullable Socket pending;

    public TcpEndpoint(boolean isServer, AdapterHost host) {
        this.isServer = isServer;
        this.host = host;
    }

    public void address(RString value) {
        address = value.toString();
    }

    public void port(int number) {
        port = Addresses.port(number);
    }

    public void port(RString service) {
        port = Addresses.port(service, "tcp");
    }

    public void name(RString value) {
        name = value.toString();
    }

    public void networkInterface(RString value) {
        networkInterface = Addresses.ofInterface(value);
    }

    /** The number of connections in all. */
    public void reconnectionBound(int count) {
        connectionLimit = Integer.toUnsignedLong(count);
    }

    public void receiveBufferSize(int bytes) {
        receiveBufferSize = Addresses.bufferSize("receiveBufferSize", bytes);
    }

    public void sendBufferSize(int bytes) {
        sendBufferSize = Addresses.bufferSize("sendBufferSize", bytes);
    }

    /** A value of 0 leaves the system's default. */
    public void keepAlive(int idleSeconds, int probes, int intervalSeconds) {
        if (idleSeconds < 0 || probes < 0 || intervalSeconds < 0) {
            throw new SplException("the values of keepAlive cannot be negative");
        }
        keepAlive = new int[] {idleSeconds, probes, intervalSeconds};
    }

    public void secure(@Nullable Tls settings) {
        tls = settings;
    }

    public void confirmWireFormat(String description) {
        wireFormat = description;
    }

    /** A server listens from here on, so that clients of the same run find it whenever they start. */
    public void start() {
        host.onShutdown(this::close);
        if (!isServer) {
            return;
        }
        InetSocketAddress local = Addresses.toBind(networkInterface, port, name != null);
        try {
            ServerSocket server = new ServerSocket();
            listener = server;
            server.setReuseAddress(true);
            if (receiveBufferSize > 0) {
                server.setReceiveBufferSize(receiveBufferSize);
            }
            server.bind(local);
            port = server.getLocalPort();
        } catch (IOException e) {
            throw IoErrors.cannot("listen on", Addresses.text(local), e);
        }
        if (name != null) {
            host.names().register("TCP", name, Addresses.toReach(local.getAddress(), port));
        }
    }

    public boolean isServer() {
        return isServer;
    }

    public int serverPort() {
        return port;
    }

    /** Whether a further connection may be made. */
    public boolean isOpen() {
        return !closed && connections < connectionLimit;
    }

    /** Waits for the next connection; null if there will be none. */
    public @Nullable Connection connect() {
        Connection connection = null;
        while (connection == null && isOpen()) {
            connection = attempt();
            if (connection == null && !pause()) {
                return null;
            }
        }
        return connection;
    }

    /** Tries once; null on a failure, which is reported unless it is the same as the last. */
    public @Nullable Connection attempt() {
        try {
            Connection connection = establish();
            lastProblem = "";
            host.count("nReconnections", connections++ > 0 ? 1 : 0);
            host.setGauge("nConnections", 1);
            if (!isOpen()) {
                close();
            }
            return connection;
        } catch (IOException e) {
            Connection.closeQuietly(pending);
            if (e instanceof WireFormat.Mismatch) {
                host.count("nConfirmWireFormatFailures", 1);
            }
            String problem = (isServer ? "a connection to port " + port + " failed" : "cannot connect to " + target())
                    + ": " + IoErrors.reason(e);
            if (!closed && !problem.equals(lastProblem)) {
                host.warn(problem + (isServer ? "" : "; trying again every second"));
            }
            lastProblem = problem;
            return null;
        } finally {
            pending = null;
        }
    }

    /** Waits between attempts; false if there is to be no further one. */
    public boolean pause() {
        return !closed && host.sleep(isServer ? RETRY_SECONDS / 100 : RETRY_SECONDS);
    }

    /** Makes no more connections, and wakes a wait for one. Any thread may call it. */
    public void close() {
        closed = true;
        Connection.closeQuietly(listener);
        Connection.closeQuietly(pending);
    }

    private Connection establish() throws IOException {
        host.beginBlocking();
        try {
            Socket transport = isServer ? accept() : dial();
            transport.setTcpNoDelay(true);
            transport.setSoTimeout(HANDSHAKE_MILLIS);
            Socket socket = tls == null ? transport : tls.handshake(transport, name == null ? address : null);
            if (wireFormat != null) {
                WireFormat.confirm(socket, isServer, wireFormat);
            }
            transport.setSoTimeout(0);
            pending = null;
            return new Connection(socket, transport);
        } finally {
            host.endBlocking();
        }
    }

    private Socket accept() throws IOException {
        Socket socket = Objects.requireNonNull(listener).accept();
        prepare(socket);
        return socket;
    }

    private Socket dial() throws IOException {
        InetSocketAddress remote = name == null
                ? new InetSocketAddress(address, port)
                : host.names().find("TCP", name);
        if (remote == null || remote.isUnresolved()) {
            throw new IOException(remote == null ? "no TCP server has that name" : "the host is unknown");
        }
        Socket socket = new Socket();
        prepare(socket);
        socket.connect(remote, CONNECT_MILLIS);
        return socket;
    }

    private void prepare(Socket socket) throws IOException {
        pending = socket;
        if (closed) {
            throw new StoppedException();
        }
        if (receiveBufferSize > 0) {
            socket.setReceiveBufferSize(receiveBufferSize);
        }
        if (sendBufferSize > 0) {
            socket.setSendBufferSize(sendBufferSize);
        }
        if (keepAlive != null) {
            socket.setKeepAlive(true);
            List<SocketOption<Integer>> options = List.of(
                    ExtendedSocketOptions.TCP_KEEPIDLE,
                    ExtendedSocketOptions.TCP_KEEPCOUNT,
                    ExtendedSocketOptions.TCP_KEEPINTERVAL);
            for (int i = 0; i < keepAlive.length; i++) {
                if (keepAlive[i] > 0) {
                    socket.setOption(options.get(i), keepAlive[i]);
                }
            }
        }
    }

    private String target() {
        return name == null ? address + ":" + port : "\"" + name + "\"";
    }
}
