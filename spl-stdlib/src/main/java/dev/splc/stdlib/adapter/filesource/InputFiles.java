package dev.splc.stdlib.adapter.filesource;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.MeasuredFile;
import dev.splc.runtime.pe.Recovery;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.io.AdapterHost;
import dev.splc.stdlib.format.io.BlockingInput;
import dev.splc.stdlib.format.io.Compression;
import dev.splc.stdlib.format.io.IoErrors;
import dev.splc.stdlib.format.read.Item;
import dev.splc.stdlib.format.read.RecordReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens files for a reader, one at a time, and disposes of them afterwards. */
public final class InputFiles {
    private static final int ENOENT = 2;
    private static final int EIO = 5;
    private static final int EACCES = 13;
    private static final int ENOTDIR = 20;
    private static final int EISDIR = 21;
    private static final long LARGE_FILE = 1 << 20;

    private final RecordReader<?> reader;
    private final @Nullable Compression compression;
    private final AdapterHost host;
    private final Recovery recovery;
    private final Disposal disposal;

    private boolean hot;
    private boolean ignoresOpenErrors;

    private boolean started;
    private boolean isPipe;
    private RString name = RString.EMPTY;
    private Path path = Path.of("");
    private @Nullable InputStream stream;
    private @Nullable IOException openFailure;
    private @Nullable PipeCloser pipeCloser;

    public InputFiles(RecordReader<?> reader, @Nullable Compression compression, AdapterHost host, Recovery recovery) {
        this.reader = reader;
        this.compression = compression;
        this.host = host;
        this.recovery = recovery;
        this.disposal = new Disposal(recovery);
    }

    public void hotFile(boolean value) {
        hot = value;
    }

    public void deleteFile(boolean value) {
        disposal.deletes = value;
    }

    public void ignoreOpenErrors(boolean value) {
        ignoresOpenErrors = value;
    }

    public void moveFileToDirectory(RString directory) {
        disposal.destination = IoErrors.existingDirectory(host, "moveFileToDirectory", directory);
    }

    public boolean hasStarted() {
        return started;
    }

    public boolean isOpen() {
        return stream != null;
    }

    public RString name() {
        return name;
    }

    public RString absolutePath() {
        return RString.of(path.toString());
    }

    /** Tries to open a file. A failure is kept for {@link #errorNumber} and {@link #reportOpenFailure}. */
    public void open(RString fileName) {
        close();
        started = true;
        name = fileName;
        path = host.resolve(fileName.toString());
        openFailure = null;
        try {
            InputStream bytes = openBytes();
            host.reading(path, bytes instanceof MeasuredFile file ? file : null);
            InputStream data = compression == null ? bytes : compression.decompress(bytes);
            stream = data;
            reader.open(data, path.toString());
            reader.restartNumbering();
            if (!hot && isWorthReadingAhead()) {
                reader.readAhead();
            }
            host.count("nFilesOpened", 1);
        } catch (IOException e) {
            openFailure = e;
        }
    }

    /** The C library's number for why the file could not be opened, or 0. */
    public int errorNumber() {
        if (openFailure == null) {
            return 0;
        }
        return switch (IoErrors.reason(openFailure)) {
            case "Permission denied" -> EACCES;
            case "Not a directory" -> ENOTDIR;
            default -> Files.isDirectory(path) ? EISDIR : Files.exists(path) ? EIO : ENOENT;
        };
    }

    public void reportOpenFailure() {
        if (openFailure != null) {
            SplException error = IoErrors.cannot("open", path, openFailure);
            if (!ignoresOpenErrors) {
                throw error;
            }
            host.warn(error.getMessage() + " (file skipped)");
        }
    }

    /** Deals with the end of the data. Returns false if a hot file has started again, and so is not finished. */
    public boolean finish(Item outcome) {
        if (hot && outcome == Item.END) {
            open(name);
            return false;
        }
        close();
        disposal.add(path);
        return true;
    }

    public void close() {
        reader.stopReadingAhead();
        InputStream closing = stream;
        stream = null;
        try {
            if (closing != null) {
                closing.close();
            }
        } catch (IOException e) {
            throw IoErrors.cannot("close", path, e);
        }
    }

    public void shutDown() {
        close();
        disposal.close();
    }

    public void checkpointComplete() {
        disposal.checkpointComplete();
    }

    /** A pipe has no place to go back to, so a restored source opens it anew. */
    public void save(BinaryWriter out) {
        disposal.save(out);
        out.writeBoolean(started && !isPipe);
        out.writeBoolean(isOpen() && !isPipe);
        if (isOpen() && !isPipe) {
            out.writeRString(name);
            reader.savePlace(out);
        }
    }

    public void restore(BinaryReader in) {
        disposal.restore(in);
        started = in.readBoolean();
        if (in.readBoolean()) {
            open(in.readRString());
            if (openFailure != null) {
                throw IoErrors.cannot("reopen", path, openFailure);
            }
            reader.restorePlace(in);
        }
    }

    private boolean isWorthReadingAhead() {
        return path.toFile().length() >= LARGE_FILE
                && Files.isRegularFile(path)
                && Runtime.getRuntime().availableProcessors() > 1;
    }

    private InputStream openBytes() throws IOException {
        isPipe = !Files.isRegularFile(path) && !Files.isDirectory(path) && Files.exists(path);
        if (!isPipe) {
            return hot ? new HotFileInput(path, host) : new MeasuredFile(path.toFile());
        }
        if (recovery.mayReplay()) {
            host.warn(path + " is no regular file, so what is read after a checkpoint cannot be replayed");
        }
        // A pipe or a terminal may keep a read waiting, and only a channel lets another thread end that.
        if (pipeCloser == null) {
            pipeCloser = new PipeCloser();
            host.onShutdown(pipeCloser);
        }
        PipeCloser closer = pipeCloser;
        host.beginBlocking();
        try {
            InputStream pipe = Channels.newInputStream(Files.newByteChannel(path));
            closer.pipe = pipe;
            return new BlockingInput(pipe, host);
        } finally {
            host.endBlocking();
        }
    }

    private static final class PipeCloser implements Closeable {
        volatile InputStream pipe = InputStream.nullInputStream();

        @Override
        public void close() throws IOException {
            pipe.close();
        }
    }
}
