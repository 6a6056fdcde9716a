package dev.splc.stdlib.adapter.network;

import dev.splc.stdlib.format.io.IoErrors;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;

/** The handshake of {@code confirmWireFormat}: the server and then the client describe their data, and both compare. */
final class WireFormat {
    private static final long MAGIC = 0x73706c63_77697265L;
    private static final int LONGEST_DESCRIPTION = 1 << 24;

    private WireFormat() {}

    /** A handshake that failed, for any reason. */
    static final class Mismatch extends IOException {
        private static final long serialVersionUID = 1L;

        Mismatch(String problem) {
            super("confirmWireFormat: " + problem);
        }
    }

    static void confirm(Socket socket, boolean isServer, String ours) throws Mismatch {
        String theirs;
        try {
            if (isServer) {
                send(socket, ours);
            }
            theirs = receive(socket);
            if (!isServer) {
                send(socket, ours);
            }
        } catch (IOException e) {
            throw new Mismatch("the peer did not describe its data: " + IoErrors.reason(e));
        }
        if (!theirs.equals(ours)) {
            throw new Mismatch("this end has " + ours + ", but the peer has " + theirs.replaceAll("\\p{Cc}", "?"));
        }
    }

    private static void send(Socket socket, String description) throws IOException {
        byte[] text = description.getBytes(StandardCharsets.UTF_8);
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
        out.writeLong(MAGIC);
        out.writeInt(text.length);
        out.write(text);
        out.flush();
    }

    private static String receive(Socket socket) throws IOException {
        DataInputStream in = new DataInputStream(socket.getInputStream());
        int length = in.readLong() == MAGIC ? in.readInt() : -1;
        if (length < 0 || length > LONGEST_DESCRIPTION) {
            throw new IOException("it sent something else");
        }
        return new String(in.readNBytes(length), StandardCharsets.UTF_8);
    }
}
