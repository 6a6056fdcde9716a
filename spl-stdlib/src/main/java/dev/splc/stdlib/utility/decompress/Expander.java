package dev.splc.stdlib.utility.decompress;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.clock.Condition;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.Unwind;
import dev.splc.runtime.value.Blob;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.io.BulkInput;
import dev.splc.stdlib.format.io.Compression;
import dev.splc.stdlib.format.io.IoErrors;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Expands a stream that spans tuples. The decompressors can only pull their input, so they get a thread, which takes turns
 * with the sender: when {@link #add} returns, the blob has been used up.
 */
public abstract class Expander {
    private static final int CHUNK = 1 << 16;

    private final Compression format;
    private final Condition turnChanged;
    private final ByteOutput input = new ByteOutput();
    private final ByteOutput expanded = new ByteOutput();
    private int inputPosition;
    private boolean streamOpen;
    private boolean streamEnded;
    private boolean working;
    private boolean stopped;

    /** A decompressor's state cannot be saved. A restored one reads the stream again and skips what was emitted. */
    private final @Nullable ByteOutput streamSoFar;

    private long emitted;
    private long toSkip;

    protected Expander(OperatorContext context, Compression format) {
        this.format = format;
        this.turnChanged = context.newCondition();
        this.streamSoFar = context.mayBeSnapshotted() ? new ByteOutput() : null;
    }

    protected abstract void emit(Blob chunk);

    public static Blob expandWhole(Compression format, Blob compressed) {
        try (InputStream stream = format.decompress(new ByteArrayInputStream(compressed.toBytes()))) {
            return Blob.owning(stream.readAllBytes());
        } catch (IOException e) {
            throw IoErrors.cannot("decompress", "the input", e);
        }
    }

    public final void add(Blob compressed) {
        if (compressed.size() == 0) {
            return;
        }
        // The blob may be borrowed from state that another sender changes during the wait.
        Blob own = compressed.copy();
        awaitWorker();
        input.reset();
        inputPosition = 0;
        own.writeTo(input);
        streamOpen = true;
        letWorkerRun();
        if (streamSoFar != null) {
            own.writeTo(streamSoFar);
        }
    }

    /** Emits the rest of the stream; false if none was open. */
    public final boolean endStream() {
        awaitWorker();
        if (!streamOpen) {
            return false;
        }
        streamEnded = true;
        letWorkerRun();
        return true;
    }

    /** The body of the thread. */
    public final void run() {
        try {
            while (awaitInput()) {
                expandStream();
                streamOpen = false;
                streamEnded = false;
                emitted = 0;
                if (streamSoFar != null) {
                    streamSoFar.reset();
                }
            }
        } catch (IOException e) {
            if (!stopped) {
                throw IoErrors.cannot("decompress", "the input", e);
            }
        } finally {
            stopped = true;
            turnChanged.signalAll();
        }
    }

    public final void save(BinaryWriter out) {
        out.writeRString(Objects.requireNonNull(streamSoFar).toRString());
        out.writeLong(emitted);
    }

    public final void restore(BinaryReader in) {
        RString stream = in.readRString();
        input.writeRaw(stream);
        if (streamSoFar != null) {
            streamSoFar.writeRaw(stream);
        }
        emitted = in.readLong();
        toSkip = emitted;
        streamOpen = !stream.isEmpty();
        working = streamOpen;
    }

    private void expandStream() throws IOException {
        byte[] buffer = new byte[CHUNK];
        try (InputStream stream = format.decompress(new Arrivals())) {
            for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                int skipped = (int) Math.min(toSkip, count);
                toSkip -= skipped;
                if (expanded.size() + count - skipped > CHUNK) {
                    flush();
                }
                expanded.writeBytes(buffer, skipped, count);
            }
        }
        flush();
        if (!streamEnded) {
            throw new IOException("other data follows the end of the compressed stream");
        }
    }

    private void flush() {
        if (expanded.size() > 0) {
            Blob chunk = Blob.of(expanded.array(), 0, expanded.size());
            expanded.reset();
            emit(chunk);
            emitted += chunk.size();
        }
    }

    /** Hands the turn back if the input is used up; false at the end of the stream or of the run. */
    private boolean awaitInput() {
        while (inputPosition == input.size() && !streamEnded && !stopped) {
            flush();
            working = false;
            turnChanged.signalAll();
            stopped = !turnChanged.awaitWork();
        }
        return inputPosition < input.size();
    }

    private void letWorkerRun() {
        working = true;
        turnChanged.signalAll();
        awaitWorker();
    }

    /** It lasts through shutdown, so that what is on its way still comes out. */
    private void awaitWorker() {
        boolean running = true;
        while (running && working && !stopped) {
            running = turnChanged.awaitWork();
        }
        if (stopped) {
            // The host has the worker's failure; punctuation must not follow as if the stream were whole.
            throw Unwind.INSTANCE;
        }
    }

    private final class Arrivals extends BulkInput {
        @Override
        public int read(byte[] into, int offset, int length) {
            if (!awaitInput()) {
                return -1;
            }
            int count = Math.min(length, input.size() - inputPosition);
            System.arraycopy(input.array(), inputPosition, into, offset, count);
            inputPosition += count;
            return count;
        }
    }
}
