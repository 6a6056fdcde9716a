package dev.splc.stdlib.adapter.network;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;

/**
 * An established TCP connection.
 *
 * @param socket what carries the data; the transport itself unless there is TLS
 * @param transport the plain socket, whose closing never blocks
 */
public record Connection(Socket socket, Socket transport) {
    private static final int FAREWELL_MILLIS = 2000;

    public String peer() {
        return transport.getInetAddress().getHostAddress() + ":" + transport.getPort();
    }

    /** Ends the connection so that all that was sent arrives. It may block for a short while. */
    public void finishSending() throws IOException {
        try (transport) {
            socket.shutdownOutput();
            InputStream replies = transport.getInputStream();
            // Closing over unread bytes, such as TLS session tickets, resets the connection and may drop sent data.
            if (socket instanceof SSLSocket || replies.available() > 0) {
                awaitPeersEnd(replies);
            }
        }
    }

    public void abort() {
        closeQuietly(transport);
    }

    static void closeQuietly(@Nullable AutoCloseable socket) {
        try {
            if (socket != null) {
                socket.close();
            }
        } catch (Exception ignored) {
            // Nothing more was to be sent or received, so nothing is lost.
        }
    }

    private void awaitPeersEnd(InputStream replies) {
        try {
            transport.setSoTimeout(FAREWELL_MILLIS);
            replies.readNBytes(1 << 20);
        } catch (IOException ignored) {
            // A peer may keep its side open or reset it; either way it has had time to take the data.
        }
    }
}
