package dev.splc.runtime.events;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.pe.EventInput;
import dev.splc.runtime.pe.Flag;
import dev.splc.runtime.pe.OperatorContext;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Reads the lines of {@code --events}, and moves the simulated clock by their {@code at}. For generated code. */
public final class EventReader implements EventInput {
    /** Takes one event, at its time. */
    public interface Handler {
        void accept(Event event) throws IOException;
    }

    private final InputStream stream;
    private final String file;
    private final boolean isLive;
    private final LineSplitter lines = new LineSplitter(this::fill);
    private @Nullable OperatorContext reader;
    private @Nullable EventLine peeked;
    private @Nullable SplException peekFailure;
    private long linesDone;

    public EventReader(InputStream stream, String file, boolean isLive) {
        this.stream = stream;
        this.file = file;
        this.isLive = isLive;
    }

    /** The run's reader; one without lines if {@code --events} is not given. */
    public static EventReader of(OperatorContext context) {
        return (EventReader)
                context.shared(EventInput.class, () -> new EventReader(InputStream.nullInputStream(), "", false));
    }

    @Override
    public long firstTime(long fallback) {
        try {
            peeked = next();
            long at = peeked == null ? EventLine.NO_TIME : peeked.parse(true).at;
            return at == EventLine.NO_TIME ? fallback : at;
        } catch (SplException e) {
            // The run reports it, as it does for any other line.
            peekFailure = peeked == null ? e : null;
            return fallback;
        }
    }

    /** Hands over every event, as the operator's activity. True if there was an input and it was read to its end. */
    public boolean run(OperatorContext context, Handler handler) {
        if (context.runFlag(Flag.EVENTS.name()) == null) {
            return false;
        } else if (peekFailure != null) {
            throw peekFailure;
        }
        reader = context;
        context.clock().letCallerDriveTime();
        if (isLive) {
            context.onShutdown(this);
        }
        while (context.proceed()) {
            EventLine line = peeked != null ? peeked : next();
            peeked = null;
            if (line == null) {
                return settle(context, context.clock().nanoTime());
            } else if (lines.number() > linesDone && !deliver(context, line, handler)) {
                break;
            }
            linesDone = Math.max(linesDone, lines.number());
        }
        return false;
    }

    /** False if shutdown came first. */
    private boolean deliver(OperatorContext context, EventLine line, Handler handler) {
        Clock clock = context.clock();
        try {
            line.parse(clock.isSimulated());
            long now = clock.nanoTime();
            if (line.at != EventLine.NO_TIME && line.at < now) {
                throw line.error(
                        "at",
                        instant(line.at) + " is before " + instant(now)
                                + ", which the clock has reached; sort the lines by time, or run with --clock real");
            }
            if (context.isShutdown() || !settle(context, Math.max(now, line.at))) {
                return false;
            }
            if (line.name != null) {
                accept(handler, line, line.name);
            }
        } catch (SplException e) {
            if (!context.maySkipTuples()) {
                throw e;
            }
            context.warn("skipped " + line.place() + ": " + e.getMessage());
        }
        return true;
    }

    private static void accept(Handler handler, EventLine line, String name) {
        try {
            handler.accept(new Event(line, name));
        } catch (IOException e) {
            throw line.error(
                    "value",
                    e instanceof JsonProcessingException wrong
                            ? wrong.getOriginalMessage()
                            : String.valueOf(e.getMessage()));
        }
    }

    /** Lets every timer fire that is due by then. */
    private static boolean settle(OperatorContext context, long time) {
        return context.clock().isSimulated() ? context.sleepUntil(time) : !context.isShutdown();
    }

    private static Instant instant(long epochNanos) {
        return Instant.ofEpochSecond(0, epochNanos);
    }

    /** The next line that is not blank; null at the end. */
    private @Nullable EventLine next() {
        try {
            for (byte[] text = lines.next(); text != null; text = lines.next()) {
                EventLine line = new EventLine(text, file, lines.number());
                if (!line.isBlank()) {
                    return line;
                }
            }
        } catch (IOException e) {
            if (reader == null || !reader.isShutdown()) {
                throw SplException.at(file + ":" + lines.number(), "cannot read the events: " + e.getMessage());
            }
        }
        return null;
    }

    private int fill(byte[] into, int offset, int length) throws IOException {
        OperatorContext context = reader;
        if (context == null || !isLive) {
            return stream.read(into, offset, length);
        }
        context.standardOutput().flush();
        context.beginBlocking();
        try {
            return stream.read(into, offset, length);
        } finally {
            context.endBlocking();
        }
    }

    public void save(BinaryWriter out) {
        out.writeLong(linesDone);
    }

    /** A file goes on after the lines that were done. A pipe has no past, so all of it is new. */
    public void restore(BinaryReader in) {
        long done = in.readLong();
        linesDone = isLive ? 0 : done;
    }

    @Override
    public void close() throws IOException {
        if (!stream.equals(System.in)) {
            stream.close();
        }
    }
}
