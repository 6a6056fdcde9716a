package dev.splc.stdlib.exchange;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.Metric;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringType;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.TupleType;
import dev.splc.stdlib.predicate.FormulaParser;
import dev.splc.stdlib.predicate.TupleFilter;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.channels.SelectionKey;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The run-time part of Import. It merges the streams of all exporters that match, until shutdown. */
public final class Importer<T extends Tuple> {
    private final OperatorContext context;
    private final TupleType<T> type;
    private final Listener listener;
    private final Metric connections;
    private final Queue<Wire> readable = new ArrayDeque<>();

    /** The exporters that are sending, by name. */
    private final Map<Wire, String> attached = new HashMap<>();

    private @Nullable Wire current;
    private @Nullable T tuple;

    /** An empty application stands for any; of the stream's name and the subscription, one is empty. */
    public Importer(
            OperatorContext context,
            TupleType<T> type,
            RString scope,
            RString application,
            RString streamId,
            RString subscription,
            RString filter) {
        this.context = context;
        this.type = type;
        this.connections = context.metrics().gauge("nConnections");
        if (streamId.isEmpty()) {
            checkSubscription(subscription);
        }
        checkFilter(type, filter);
        Request request = new Request(
                context.name() + " of " + context.applicationName(),
                ProcessHandle.current().pid(),
                scope.toString(),
                application.toString(),
                streamId,
                subscription,
                filter,
                Request.attributesOf(type));
        Path folder = context.job().privateFolder(Wire.FOLDER);
        try {
            this.listener = new Listener(folder, request);
        } catch (IOException e) {
            throw new SplException(
                    "cannot make a socket in " + folder + " (" + e.getMessage() + "); choose another --instance", e);
        }
        context.onShutdown(listener.selector::wakeup);
        Thread thread = new Thread(listener, context.name() + " connections");
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits for the next tuple or window marker; false at shutdown. */
    public boolean advance() {
        while (context.proceed()) {
            if (current == null) {
                receive();
            } else if (readFrame(current)) {
                return true;
            }
        }
        return false;
    }

    /** What {@link #advance} found; null for a window marker. */
    public @Nullable T tuple() {
        return tuple;
    }

    private boolean readFrame(Wire wire) {
        try {
            int kind = wire.next();
            tuple = kind == Wire.TUPLE ? type.decode(wire.payload) : null;
            if (kind == Wire.NOTHING) {
                current = null;
            } else if (kind == Wire.ATTACHED) {
                attached.put(wire, wire.payload.readRString().toString());
                connections.set(attached.size());
            } else if (kind == Wire.DETACHED) {
                detach(wire, wire.payload.readRString().toString());
            }
            return kind == Wire.TUPLE || kind == Wire.WINDOW_MARKER;
        } catch (ProtocolException | SplException e) {
            hangUp(wire, "cannot import from " + attached.getOrDefault(wire, "an exporter") + ": " + e.getMessage());
            return false;
        }
    }

    /** Reads from the exporter whose turn it is, or else waits until one has sent something. */
    private void receive() {
        Wire wire = readable.poll();
        if (wire == null) {
            awaitReadable();
        } else if (fill(wire)) {
            current = wire;
        } else {
            String exporter = attached.get(wire);
            hangUp(wire, exporter == null ? "" : "the connection to " + exporter + " broke; tuples may be missing");
        }
    }

    private static boolean fill(Wire wire) {
        try {
            return wire.fill();
        } catch (IOException exporterHasGone) {
            return false;
        }
    }

    private void awaitReadable() {
        Consumer<SelectionKey> note = key -> readable.add((Wire) key.attachment());
        try {
            // The first call swallows any wake-up, so what one might have announced is tested after it.
            int ready = listener.selector.selectNow(note);
            listener.requireRunning();
            if (ready == 0 && !context.isShutdown()) {
                context.beginBlocking();
                try {
                    listener.selector.select(note);
                } finally {
                    context.endBlocking();
                }
            }
        } catch (IOException e) {
            throw new SplException("cannot import the stream: " + e, e);
        }
    }

    private void hangUp(Wire wire, String problem) {
        current = null;
        listener.hangUp(wire);
        detach(wire, problem);
    }

    private void detach(Wire wire, String problem) {
        attached.remove(wire);
        connections.set(attached.size());
        if (!problem.isEmpty()) {
            context.warn(problem);
        }
    }

    /** Empty if the stream is imported by name. */
    public RString subscription() {
        return listener.request().subscription();
    }

    public RString filter() {
        return listener.request().filter();
    }

    /** Also removes the filter. Throws an {@code SplException} if the subscription is malformed. */
    public void setSubscription(RString subscription) {
        checkSubscription(subscription);
        listener.change(request -> request.with(subscription, RString.EMPTY));
    }

    /** An empty one passes all tuples. Throws an {@code SplException} if it is malformed or does not fit the stream. */
    public void setFilter(RString filter) {
        checkFilter(type, filter);
        listener.change(request -> request.with(request.subscription(), filter));
    }

    static void checkSubscription(RString subscription) {
        try {
            FormulaParser.parse(subscription);
        } catch (SplException e) {
            throw invalid("subscription", subscription, e);
        }
    }

    static void checkFilter(TupleType<?> type, RString filter) {
        try {
            if (!filter.isEmpty()) {
                TupleFilter.of(type, filter);
            }
        } catch (SplException e) {
            throw invalid("filter", filter, e);
        }
    }

    private static SplException invalid(String what, RString text, SplException cause) {
        return new SplException(
                "in the " + what + " " + RStringType.INSTANCE.describe(text) + ": " + cause.getMessage());
    }

    public void save(BinaryWriter out) {
        Request request = listener.request();
        out.writeRString(request.subscription());
        out.writeRString(request.filter());
    }

    public void restore(BinaryReader in) {
        listener.change(request -> request.with(in.readRString(), in.readRString()));
    }

    public void close() {
        try {
            listener.close();
        } catch (IOException e) {
            throw new SplException("cannot remove the importer's socket: " + e, e);
        }
    }
}
