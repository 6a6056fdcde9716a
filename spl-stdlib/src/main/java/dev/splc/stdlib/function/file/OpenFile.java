package dev.splc.stdlib.function.file;

import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A buffered file with one position for reading and writing, like C's {@code FILE}. Callers lock it while they use it.
 * Data goes through streams, not the channel, since interrupting a thread closes a channel that it uses.
 */
final class OpenFile implements Closeable {
    private static final int BUFFER_SIZE = 8192;

    private final Path path;
    private final @Nullable FileInputStream input;
    private final @Nullable FileOutputStream output;
    private final FileChannel channel;
    private final boolean appending;

    private byte[] readAhead = new byte[0];
    private int readPosition;
    private int readLimit;
    private final byte[] unwritten = new byte[BUFFER_SIZE];
    private int unwrittenLength;
    private boolean reachedEnd;

    private OpenFile(
            Path path,
            @Nullable FileInputStream input,
            @Nullable FileOutputStream output,
            FileChannel channel,
            boolean appending) {
        this.path = path;
        this.input = input;
        this.output = output;
        this.channel = channel;
        this.appending = appending;
    }

    /** Opens with a C mode: {@code r}, {@code w} or {@code a}, then {@code +} for both ways and {@code x} for a new file. */
    static OpenFile open(Path path, String mode) throws IOException {
        char kind = mode.isEmpty() ? ' ' : mode.charAt(0);
        if ("rwa".indexOf(kind) < 0) {
            throw Errno.EINVAL.exception();
        }
        File file = path.toFile();
        if (kind != 'r' && mode.contains("x")) {
            Files.createFile(path);
        }
        if (mode.contains("+")) {
            return openBothWays(path, kind);
        }
        if (kind == 'r') {
            FileInputStream input = new FileInputStream(file);
            return new OpenFile(path, input, null, input.getChannel(), false);
        }
        FileOutputStream output = new FileOutputStream(file, kind == 'a');
        return new OpenFile(path, null, output, output.getChannel(), false);
    }

    private static OpenFile openBothWays(Path path, char kind) throws IOException {
        if (kind == 'r' && Files.notExists(path)) {
            throw Errno.ENOENT.exception();
        }
        if (kind == 'w') {
            new FileOutputStream(path.toFile()).close();
        }
        RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
        return new OpenFile(
                path,
                new FileInputStream(file.getFD()),
                new FileOutputStream(file.getFD()),
                file.getChannel(),
                kind == 'a');
    }

    Path path() {
        return path;
    }

    boolean isWritable() {
        return output != null;
    }

    /** Whether a read has met the end since the last seek or {@link #forgetEnd}. */
    boolean reachedEnd() {
        return reachedEnd;
    }

    void forgetEnd() {
        reachedEnd = false;
    }

    /** The next byte without taking it, or -1 at the end. */
    int peek() throws IOException {
        if (readPosition == readLimit && !readMore()) {
            reachedEnd = true;
            return -1;
        }
        return readAhead[readPosition] & 0xFF;
    }

    /** The next byte, or -1 at the end. */
    int read() throws IOException {
        int next = peek();
        readPosition += next < 0 ? 0 : 1;
        return next;
    }

    /** Adds to the bytes read ahead, keeping those not yet taken; false at the end of the file. */
    boolean readMore() throws IOException {
        if (input == null) {
            throw Errno.EBADF.exception();
        }
        flush();
        int kept = readLimit - readPosition;
        byte[] target = kept < readAhead.length / 2 ? readAhead : new byte[grownSize(kept)];
        System.arraycopy(readAhead, readPosition, target, 0, kept);
        readAhead = target;
        readPosition = 0;
        readLimit = kept;
        int count = input.read(readAhead, kept, readAhead.length - kept);
        readLimit += Math.max(count, 0);
        return count > 0;
    }

    private static int grownSize(int kept) throws IOException {
        if (kept > Integer.MAX_VALUE / 4) {
            throw Errno.ENOMEM.exception();
        }
        return Math.max(BUFFER_SIZE, 4 * kept);
    }

    /** Holds the bytes read ahead, from {@link #readPosition} to {@link #readLimit}, until the next call. */
    byte[] readAhead() {
        return readAhead;
    }

    int readPosition() {
        return readPosition;
    }

    int readLimit() {
        return readLimit;
    }

    /** Takes the bytes read ahead up to {@code position}. */
    void advanceTo(int position) {
        readPosition = position;
    }

    void write(byte[] bytes, int offset, int length) throws IOException {
        if (output == null) {
            throw Errno.EBADF.exception();
        }
        if (unwrittenLength == 0 && (appending || readPosition < readLimit)) {
            seek(appending ? size() : position());
        }
        if (length > unwritten.length - unwrittenLength) {
            flush();
        }
        if (length > unwritten.length) {
            output.write(bytes, offset, length);
        } else {
            System.arraycopy(bytes, offset, unwritten, unwrittenLength, length);
            unwrittenLength += length;
        }
    }

    void flush() throws IOException {
        int length = unwrittenLength;
        // Dropped even on failure: part may be written, and the failure is reported once.
        unwrittenLength = 0;
        if (output != null && length > 0) {
            output.write(unwritten, 0, length);
        }
    }

    long position() throws IOException {
        return channel.position() + unwrittenLength - (readLimit - readPosition);
    }

    long size() throws IOException {
        flush();
        return channel.size();
    }

    void seek(long position) throws IOException {
        if (position < 0) {
            throw Errno.EINVAL.exception();
        }
        flush();
        channel.position(position);
        readPosition = 0;
        readLimit = 0;
        reachedEnd = false;
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            flush();
        }
    }
}
