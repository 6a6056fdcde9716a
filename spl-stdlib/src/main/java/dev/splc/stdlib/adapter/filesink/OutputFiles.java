package dev.splc.stdlib.adapter.filesink;

import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.io.AdapterHost;
import dev.splc.stdlib.format.io.IoErrors;
import dev.splc.stdlib.format.write.Outlet;
import dev.splc.stdlib.format.write.RecordWriter;
import dev.splc.stdlib.format.write.WriteOptions;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Empties a writer's buffer into files, one at a time. */
public final class OutputFiles {
    /** The values of {@code writeFailureAction}. */
    public enum OnFailure {
        IGNORE,
        LOG,
        TERMINATE
    }

    private static final int BUFFER_SIZE = 1 << 16;

    /** Goes through the program's own standard output, so that it stays in order with what is printed. */
    private static final String STANDARD_OUTPUT = "/dev/stdout";

    private final RecordWriter<?> writer;
    private final ByteOutput buffer;
    private final OnFailure onFailure;
    private final AdapterHost host;
    private final Rollback rollback;

    private boolean appends;
    private boolean keepsEarlierFiles;
    private boolean reopens;
    private boolean coalesces;
    private long flushInterval = Long.MAX_VALUE;
    private long tupleLimit = Long.MAX_VALUE;
    private long byteLimit = Long.MAX_VALUE;
    private double secondsPerFile;
    private @Nullable Path destination;

    private long nextId;
    private RString plainPattern = RString.EMPTY;
    private String plainName = "";

    private String name = "";
    private Path path = Path.of("");
    private @Nullable Outlet outlet;
    private @Nullable CoalescingOutput coalescing;
    private int drainSize;
    private long tuples;
    private long tuplesDrained;
    private long tuplesFlushed;
    private long bytesDrained;
    private long nextFlush;
    private long failedWrites;
    private long lostTuples;

    public OutputFiles(RecordWriter<?> writer, OnFailure onFailure, AdapterHost host, Rollback rollback) {
        this.writer = writer;
        this.buffer = writer.buffer();
        this.onFailure = onFailure;
        this.host = host;
        this.rollback = rollback;
    }

    public void append(boolean value) {
        appends = value;
    }

    /** Says that files are closed during the run, so that a name may come again. */
    public void reopenFiles() {
        reopens = true;
    }

    /** Lets the flush for a window marker come a little later, where that is invisible but for its timing. */
    public void coalesceFlushes(boolean value) {
        WriteOptions options = writer.options();
        coalesces = value && onFailure == OnFailure.TERMINATE && options.compression == null && !options.transcodes();
    }

    public void flush(int interval) {
        flushInterval = interval == 0 ? Long.MAX_VALUE : Integer.toUnsignedLong(interval);
    }

    public void tuplesPerFile(int count) {
        tuplesPerFile(Integer.toUnsignedLong(count));
    }

    public void tuplesPerFile(long count) {
        tupleLimit = limit("tuplesPerFile", count);
    }

    public void bytesPerFile(int count) {
        bytesPerFile(Integer.toUnsignedLong(count));
    }

    public void bytesPerFile(long count) {
        byteLimit = limit("bytesPerFile", count);
    }

    public void timePerFile(double seconds) {
        if (seconds <= 0 || Double.isNaN(seconds)) {
            throw new SplException("timePerFile must be more than 0, not " + seconds);
        }
        secondsPerFile = seconds;
    }

    public void moveFileToDirectory(RString directory) {
        destination = IoErrors.existingDirectory(host, "moveFileToDirectory", directory);
    }

    /** The next name for a pattern. */
    public String expand(RString pattern) {
        if (pattern.indexOf('{', 0) >= 0) {
            String next = FileNames.expand(pattern.toString(), nextId++, host);
            while (keepsEarlierFiles
                    && pattern.toString().contains("{id}")
                    && Files.exists(finalPlace(host.resolve(next)))) {
                next = FileNames.expand(pattern.toString(), nextId++, host);
            }
            return next;
        }
        if (!pattern.equals(plainPattern)) {
            plainPattern = pattern;
            plainName = pattern.toString();
        }
        return plainName;
    }

    public boolean isOpen() {
        return outlet != null;
    }

    public boolean isWriting(String fileName) {
        return outlet != null && name.equals(fileName);
    }

    public boolean isFull() {
        return tuples >= tupleLimit || bytesDrained + buffer.size() >= byteLimit;
    }

    public long nanosPerFile() {
        return Clock.nanos(secondsPerFile);
    }

    public void open(String fileName) {
        name = fileName;
        path = host.resolve(fileName);
        if (appends && !name.equals(STANDARD_OUTPUT)) {
            rollback.beforeAppending(path);
        }
        connect(appends || keepsEarlierFiles);
        tuples = 0;
        tuplesDrained = 0;
        tuplesFlushed = 0;
        bytesDrained = 0;
        nextFlush = flushInterval;
        host.count("nFilesOpened", 1);
    }

    /** Call after the writer has appended a tuple. */
    public void wroteTuple() {
        if (++tuples == nextFlush) {
            nextFlush += flushInterval;
            drain(true);
        } else if (buffer.size() >= drainSize) {
            drain(false);
        }
    }

    /** Punctuation that finds no file open is not written. */
    public void writeMarker(boolean isFinal, boolean flushes) {
        if (isOpen()) {
            writer.writeMarker(isFinal);
            if (flushes && tuples == tuplesFlushed && buffer.size() == 0) {
                return;
            }
            if (flushes && coalescing != null) {
                flushSoon(coalescing);
            } else if (flushes || buffer.size() >= drainSize) {
                drain(flushes);
            }
        }
    }

    /** Closes the open file and moves it if asked to; returns where it is then. */
    public RString close() {
        disconnect();
        Path place = finalPlace(path);
        if (destination != null) {
            try {
                Files.move(path, place, StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException e) {
                throw IoErrors.cannot("move", path + " to " + destination, e);
            }
        }
        force(place);
        return RString.of(place.toString());
    }

    public void shutDown() {
        if (isOpen() && rollback.isDiscarded() && rollback.mayTruncate()) {
            disconnect();
        } else if (isOpen()) {
            close();
        }
        if (failedWrites > 0) {
            host.warn("writing failed " + failedWrites + " times, which may have lost " + lostTuples
                    + " tuples; the last file was " + path);
        }
    }

    public void save(BinaryWriter out) {
        out.writeLong(nextId);
        out.writeBoolean(isOpen());
        if (!isOpen()) {
            return;
        }
        rollback.noteCheckpoint(buffer);
        drain(true);
        // Only at the end of a compressed stream can a file be cut and continued.
        boolean compressed = writer.options().compression != null;
        if (compressed) {
            disconnect();
        }
        force(path);
        out.writeUString(name);
        out.writeLong(path.toFile().length());
        out.writeLong(tuples);
        out.writeLong(bytesDrained);
        out.writeLong(nextFlush);
        if (compressed) {
            connect(true);
        }
    }

    /** Cuts the file back to its length at the checkpoint if the later tuples will come again, and else keeps it all. */
    public void restore(BinaryReader in) {
        nextId = in.readLong();
        keepsEarlierFiles = !rollback.truncates();
        if (in.readBoolean()) {
            name = in.readUString();
            path = host.resolve(name);
            long length = in.readLong();
            tuples = in.readLong();
            tuplesDrained = tuples;
            bytesDrained = in.readLong();
            nextFlush = in.readLong();
            if (!keepsEarlierFiles && !name.equals(STANDARD_OUTPUT)) {
                cutBack(length);
            }
            if (!keepsEarlierFiles || Files.exists(path)) {
                connect(true);
                rollback.noteReset(buffer);
            }
        }
    }

    private void cutBack(long length) {
        boolean overwritesItsFiles = reopens && !appends && nextId == 0;
        if (overwritesItsFiles && Files.isRegularFile(path) && path.toFile().length() < length) {
            // The replay will begin the file anew as well, so what it held would not have lasted.
            host.warn(path + " was begun anew after the checkpoint, and lacks its earlier tuples until that recurs");
            rollback.truncate(path, 0, null);
        } else {
            rollback.truncate(path, length, destination == null ? null : finalPlace(path));
        }
    }

    private void force(Path file) {
        if (!name.equals(STANDARD_OUTPUT)) {
            rollback.force(file);
        }
    }

    private Path finalPlace(Path file) {
        return destination == null ? file : destination.resolve(file.getFileName());
    }

    private void connect(boolean keepsContent) {
        boolean toTerminal = name.equals(STANDARD_OUTPUT);
        try {
            boolean continues = keepsContent && path.toFile().length() > 0;
            OutputStream target =
                    toTerminal ? host.standardOutput() : new FileOutputStream(path.toFile(), keepsContent);
            coalescing = coalesces && !toTerminal ? new CoalescingOutput(target) : null;
            outlet = new Outlet(coalescing == null ? target : coalescing, writer.options(), continues, path.toString());
            drainSize = toTerminal || writer.options().transcodes() ? 1 : BUFFER_SIZE;
        } catch (IOException e) {
            throw IoErrors.cannot("create", path, e);
        }
    }

    private void disconnect() {
        Outlet closing = Objects.requireNonNull(outlet);
        try (closing) {
            drain(false);
        } catch (IOException e) {
            failed(e, 0);
        } finally {
            outlet = null;
        }
    }

    @OutOfLine
    private void drain(boolean flushes) {
        Outlet target = Objects.requireNonNull(outlet);
        int size = buffer.size();
        long pending = tuples - tuplesDrained;
        buffer.reset();
        bytesDrained += size;
        tuplesDrained = tuples;
        try {
            if (size > 0) {
                target.write(buffer.array(), size);
            }
            if (flushes) {
                target.flush();
                tuplesFlushed = tuples;
            }
        } catch (IOException e) {
            failed(e, pending);
        }
    }

    @OutOfLine
    private void flushSoon(CoalescingOutput target) {
        drain(false);
        tuplesFlushed = tuples;
        try {
            target.flushSoon();
        } catch (IOException e) {
            failed(e, 0);
        }
    }

    private void failed(IOException cause, long pending) {
        host.count("nTupleWriteErrors", pending);
        SplException error = IoErrors.cannot("write to", path, cause);
        if (onFailure == OnFailure.TERMINATE) {
            throw error;
        }
        failedWrites++;
        lostTuples += pending;
        if (onFailure == OnFailure.LOG) {
            host.warn(String.valueOf(error.getMessage()));
        }
    }

    private static long limit(String parameter, long count) {
        if (count == 0) {
            throw new SplException(parameter + " must be more than 0");
        }
        return count < 0 ? Long.MAX_VALUE : count;
    }
}
