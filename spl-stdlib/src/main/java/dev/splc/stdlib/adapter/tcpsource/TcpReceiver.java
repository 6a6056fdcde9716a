package dev.splc.stdlib.adapter.tcpsource;

import dev.splc.runtime.value.RString;
import dev.splc.stdlib.adapter.network.Connection;
import dev.splc.stdlib.adapter.network.TcpEndpoint;
import dev.splc.stdlib.format.io.AdapterHost;
import dev.splc.stdlib.format.io.BlockingInput;
import dev.splc.stdlib.format.io.BulkInput;
import dev.splc.stdlib.format.io.Compression;
import dev.splc.stdlib.format.io.IoErrors;
import dev.splc.stdlib.format.io.StoppedException;
import dev.splc.stdlib.format.read.RecordReader;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Points a reader at one connection after another. */
public final class TcpReceiver {
    private static final double PAUSE_AFTER_SILENT_SERVER = 1;

    private final TcpEndpoint endpoint;
    private final RecordReader<?> reader;
    private final @Nullable Compression compression;
    private final AdapterHost host;

    private volatile @Nullable Connection connection;
    private boolean hasConnected;
    private RString remoteAddress = RString.EMPTY;
    private int remotePort;
    private int localPort;

    public TcpReceiver(
            TcpEndpoint endpoint, RecordReader<?> reader, @Nullable Compression compression, AdapterHost host) {
        this.endpoint = endpoint;
        this.reader = reader;
        this.compression = compression;
        this.host = host;
        reader.treatStreamsAsMessages();
        host.onShutdown(this::abort);
    }

    /** Waits for the next connection; false if there will be none. */
    public boolean connect() {
        // A server that hangs up at once is not called again at full speed.
        boolean wasSilent = hasConnected && !endpoint.isServer() && reader.tupleNumber() == 0;
        if (wasSilent && endpoint.isOpen() && !host.sleep(PAUSE_AFTER_SILENT_SERVER)) {
            return false;
        }
        Connection next = endpoint.connect();
        connection = next;
        if (next == null || !host.isRunning()) {
            return false;
        }
        hasConnected = true;
        remoteAddress = RString.of(next.transport().getInetAddress().getHostAddress());
        remotePort = next.transport().getPort();
        localPort = next.transport().getLocalPort();
        InputStream bytes = new BlockingInput(new SocketInput(next), host) {
            /** The loss of a connection ends only that connection, and drops its unfinished record. */
            @Override
            protected IOException failure(IOException cause) {
                host.warn("the connection with " + next.peer() + " broke: " + IoErrors.reason(cause));
                return new StoppedException();
            }
        };
        reader.open(compression == null ? bytes : compression.decompress(bytes), "tcp://" + next.peer());
        reader.restartNumbering();
        return true;
    }

    public void disconnect() {
        abort();
        connection = null;
        host.setGauge("nConnections", 0);
    }

    public RString remoteAddress() {
        return remoteAddress;
    }

    public int remotePort() {
        return remotePort;
    }

    public int localPort() {
        return localPort;
    }

    private void abort() {
        Connection current = connection;
        if (current != null) {
            current.abort();
        }
    }

    /** Asks for the socket's stream at each read, so that a socket closed meanwhile fails like any other read. */
    private static final class SocketInput extends BulkInput {
        private final Connection connection;

        SocketInput(Connection connection) {
            this.connection = connection;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            return connection.socket().getInputStream().read(into, offset, length);
        }
    }
}
