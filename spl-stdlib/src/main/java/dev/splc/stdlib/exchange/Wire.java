package dev.splc.stdlib.exchange;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.value.RString;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;

/** The bytes of one connection: in each direction a greeting with the version, then frames. It never blocks. */
final class Wire {
    static final String FOLDER = "streams";
    static final String SUFFIX = ".sock";
    static final int VERSION = 1;

    /** No whole frame has arrived yet. */
    static final int NOTHING = 0;

    /** From the importer, at first and after each change: a {@link Request}. */
    static final int REQUEST = 1;

    /** From the exporter, whose name follows: tuples will come. */
    static final int ATTACHED = 2;

    /** From the exporter: no more tuples will come. The reason follows, which is empty unless something is wrong. */
    static final int DETACHED = 3;

    static final int TUPLE = 4;
    static final int WINDOW_MARKER = 5;

    private static final int MAGIC = 0x53504c53;
    private static final int CHUNK = 1 << 16;

    final SocketChannel channel;

    /** Reads the frame that {@link #next} gave last. */
    final BinaryReader payload = new BinaryReader(new byte[0]);

    private ByteBuffer received = ByteBuffer.allocate(CHUNK).flip();
    private boolean greeted;
    private BinaryWriter queued = new BinaryWriter();
    private BinaryWriter leaving = new BinaryWriter();
    private int sent;

    Wire(SocketChannel channel) throws IOException {
        this.channel = channel;
        channel.configureBlocking(false);
        queued.writeInt(MAGIC);
        queued.writeInt(VERSION);
    }

    void queue(int kind, BinaryWriter content) {
        queued.writeInt(content.size());
        queued.writeByte(kind);
        queued.writeBytes(content.array(), 0, content.size());
    }

    void queue(int kind, String text) {
        BinaryWriter content = new BinaryWriter();
        content.writeRString(RString.of(text));
        queue(kind, content);
    }

    /** The bytes that the socket has not taken yet. */
    long backlog() {
        return (long) queued.size() + leaving.size() - sent;
    }

    /** Writes as much as the socket takes. */
    void flush() throws IOException {
        while (backlog() > 0) {
            if (sent == leaving.size()) {
                BinaryWriter spare = leaving;
                spare.reset();
                leaving = queued;
                queued = spare;
                sent = 0;
            }
            int written = channel.write(ByteBuffer.wrap(leaving.array(), sent, Math.min(CHUNK, leaving.size() - sent)));
            if (written == 0) {
                return;
            }
            sent += written;
        }
    }

    /** Reads what has arrived, once {@link #next} has given {@link #NOTHING}; false if the other side has gone. */
    boolean fill() throws IOException {
        if (received.remaining() == received.capacity()) {
            received = ByteBuffer.allocate(ByteOutput.grownLength(received.capacity(), received.capacity() + 1L))
                    .put(received);
        } else {
            received.compact();
        }
        try {
            return channel.read(received) >= 0;
        } finally {
            received.flip();
        }
    }

    /** The kind of the next whole frame. */
    int next() throws ProtocolException {
        if (!greeted && !readGreeting()) {
            return NOTHING;
        }
        int header = Integer.BYTES + 1;
        if (received.remaining() < header) {
            return NOTHING;
        }
        int start = received.position() + header;
        int length = received.getInt(received.position());
        int kind = received.get(start - 1);
        if (length < 0 || kind < REQUEST || kind > WINDOW_MARKER) {
            throw new ProtocolException("it sent a malformed frame");
        } else if (length > received.limit() - start) {
            return NOTHING;
        }
        payload.reset(received.array(), start, start + length);
        received.position(start + length);
        return kind;
    }

    private boolean readGreeting() throws ProtocolException {
        if (received.remaining() < 2 * Integer.BYTES) {
            return false;
        } else if (received.getInt() != MAGIC) {
            throw new ProtocolException("it is no job of splc");
        }
        int version = received.getInt();
        if (version != VERSION) {
            throw new ProtocolException(
                    "it speaks version " + version + " of the stream protocol, and this job version " + VERSION);
        }
        greeted = true;
        return true;
    }

    void close() {
        try {
            channel.close();
        } catch (IOException e) {
            // Closing a socket loses nothing that it has taken.
        }
    }
}
