package dev.splc.stdlib.exchange;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.Metric;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.TupleType;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The run-time part of Export. */
public final class Exporter {
    /** How many bytes may wait for one importer before the congestion policy applies. */
    private static final long BACKLOG_LIMIT = 4 << 20;

    /** How long an importer that shows no sign of life is waited for, at the start and at the end. */
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private static final long REDIAL_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final long POLL_MILLIS = 50;

    private final OperatorContext context;
    private final boolean dropsSlowImporters;
    private final boolean hasProperties;
    private final Dialer dialer;
    private final Metric broken;
    private final BinaryWriter encoded = new BinaryWriter();
    private boolean hasMetImporters;

    /** One importer that gets the stream; congestion runs from 0 to 100. */
    public record Reader(long process, int congestion, long filteredOut) {}

    /** The properties are null for a stream that is exported by name. */
    public Exporter(
            OperatorContext context,
            TupleType<?> type,
            RString streamId,
            @Nullable ExportProperties properties,
            boolean allowsFilters,
            boolean dropsSlowImporters) {
        this.context = context;
        this.dropsSlowImporters = dropsSlowImporters;
        this.hasProperties = properties != null;
        this.broken = context.metrics().counter("nBrokenConnections");
        Offer offer = new Offer(
                context.name() + " of " + context.applicationName(),
                context.applicationScope(),
                context.applicationName(),
                streamId,
                properties == null ? ExportProperties.NONE : properties,
                allowsFilters,
                type);
        try {
            this.dialer = new Dialer(context, offer);
        } catch (IOException e) {
            throw failure(e);
        }
        Thread thread = new Thread(dialer, context.name() + " connections");
        thread.setDaemon(true);
        thread.start();
    }

    public void send(Tuple tuple) {
        deliver(tuple);
    }

    public void sendWindowMarker() {
        deliver(null);
    }

    private void deliver(@Nullable Tuple tuple) {
        if (!hasMetImporters) {
            meetImporters();
        }
        boolean isCongested = false;
        synchronized (dialer) {
            dialer.requireRunning();
            encoded.reset();
            for (int i = dialer.links.size() - 1; i >= 0; i--) {
                ExportLink link = dialer.links.get(i);
                if (link.isAttached) {
                    queue(link, tuple);
                    isCongested |= link.wire.backlog() > BACKLOG_LIMIT;
                }
            }
        }
        if (isCongested && !dropsSlowImporters) {
            awaitWhile(link -> link.wire.backlog() > BACKLOG_LIMIT / 2);
        }
    }

    private void queue(ExportLink link, @Nullable Tuple tuple) {
        long backlog = link.wire.backlog();
        if (dropsSlowImporters && backlog > BACKLOG_LIMIT) {
            context.warn("dropped the connection to " + link.importer() + ", which is too slow; it misses tuples");
            broken.increment();
            dialer.hangUp(link, REDIAL_NANOS);
        } else if (tuple == null) {
            link.wire.queue(Wire.WINDOW_MARKER, encoded);
        } else {
            link.send(tuple, encoded);
        }
        if (backlog == 0 && link.wire.backlog() > 0) {
            dialer.wake();
        }
    }

    /** Waits for the importers that run already, so that they get the stream from its first tuple. */
    private void meetImporters() {
        hasMetImporters = true;
        synchronized (dialer) {
            try {
                dialer.scan();
            } catch (IOException e) {
                throw failure(e);
            }
            dialer.wake();
        }
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        awaitWhile(link -> link.request == null && System.nanoTime() - deadline < 0);
    }

    /** At the end of the stream, waits until the importers have taken all of it, if the policy is to wait. */
    public void finish() {
        if (!dropsSlowImporters) {
            awaitWhile(link -> link.wire.backlog() > 0);
        }
    }

    private void awaitWhile(Predicate<ExportLink> holdsUp) {
        synchronized (dialer) {
            if (dialer.links.stream().noneMatch(holdsUp)) {
                return;
            }
        }
        context.beginBlocking();
        try {
            synchronized (dialer) {
                while (!context.isShutdown() && dialer.links.stream().anyMatch(holdsUp)) {
                    dialer.requireRunning();
                    dialer.wait(POLL_MILLIS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            context.endBlocking();
        }
    }

    /** Null if the stream is exported by name. */
    public @Nullable ExportProperties properties() {
        synchronized (dialer) {
            return hasProperties ? dialer.offer.properties() : null;
        }
    }

    /** Takes effect with the next tuple. */
    public void setProperties(ExportProperties properties) {
        synchronized (dialer) {
            dialer.offer = dialer.offer.with(properties);
            dialer.links.forEach(link -> link.reconsider(dialer.offer));
            dialer.wake();
        }
    }

    public List<Reader> readers() {
        synchronized (dialer) {
            return dialer.links.stream()
                    .filter(link -> link.isAttached)
                    .map(link -> new Reader(
                            Objects.requireNonNull(link.request).process(),
                            (int) Math.min(100, 100 * link.wire.backlog() / BACKLOG_LIMIT),
                            link.filteredOut))
                    .toList();
        }
    }

    public void save(BinaryWriter out) {
        synchronized (dialer) {
            dialer.offer.properties().save(out);
        }
    }

    public void restore(BinaryReader in) {
        setProperties(ExportProperties.restore(in));
    }

    public void close() {
        synchronized (dialer) {
            for (ExportLink link : dialer.links) {
                if (link.isAttached) {
                    link.wire.queue(Wire.DETACHED, "");
                }
            }
            dialer.wake();
            linger();
            for (ExportLink link : dialer.links) {
                if (link.isAttached && link.wire.backlog() > 0) {
                    context.warn(link.importer() + " did not take the last " + link.wire.backlog() + " bytes");
                }
            }
            try {
                dialer.close();
            } catch (IOException e) {
                throw failure(e);
            }
            dialer.requireRunning();
        }
    }

    private void linger() {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        try {
            while (System.nanoTime() - deadline < 0
                    && dialer.links.stream().anyMatch(link -> link.isAttached && link.wire.backlog() > 0)) {
                dialer.wait(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static SplException failure(IOException cause) {
        return new SplException("cannot export the stream: " + cause, cause);
    }
}
