package dev.splc.stdlib.adapter.tcpsink;

import dev.splc.stdlib.adapter.network.Connection;
import java.io.IOException;
import java.io.OutputStream;

/** The sending side of a connection. Closing it lets what was sent arrive. */
final class SocketOutput extends OutputStream {
    private final Connection connection;
    private final OutputStream stream;

    SocketOutput(Connection connection) throws IOException {
        this.connection = connection;
        stream = connection.socket().getOutputStream();
    }

    @Override
    public void write(int b) throws IOException {
        stream.write(b);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        stream.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
        if (!connection.transport().isClosed()) {
            connection.finishSending();
        }
    }
}
