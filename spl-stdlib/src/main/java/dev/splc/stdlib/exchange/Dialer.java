package dev.splc.stdlib.exchange;

import dev.splc.runtime.SplException;
import dev.splc.runtime.pe.Metric;
import dev.splc.runtime.pe.OperatorContext;
import java.io.IOException;
import java.net.ConnectException;
import java.net.ProtocolException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an exporter connected to every importer of the instance, on a thread of its own, and moves the bytes. Its
 * monitor guards it and its links, and is notified whenever they may have changed.
 */
final class Dialer implements Runnable {
    private static final long SCAN_MILLIS = 100;

    final List<ExportLink> links = new ArrayList<>();
    Offer offer;

    private final OperatorContext context;
    private final Path folder;
    private final Selector selector;
    private final Metric connections;

    /** The sockets that are not to be dialled, with the {@link System#nanoTime} until which that holds. */
    private final Map<Path, Long> avoided = new HashMap<>();

    private long lastScan;
    private @Nullable Exception failure;

    Dialer(OperatorContext context, Offer offer) throws IOException {
        this.context = context;
        this.offer = offer;
        this.folder = context.job().privateFolder(Wire.FOLDER);
        this.selector = Selector.open();
        this.connections = context.metrics().gauge("nConnections");
    }

    @Override
    public void run() {
        try {
            while (turn()) {
                selector.select(key -> {}, SCAN_MILLIS);
            }
        } catch (IOException | RuntimeException e) {
            synchronized (this) {
                failure = selector.isOpen() ? e : null;
                notifyAll();
            }
        }
    }

    private synchronized boolean turn() throws IOException {
        if (!selector.isOpen()) {
            return false;
        }
        if (lastScan == 0 || System.nanoTime() - lastScan >= TimeUnit.MILLISECONDS.toNanos(SCAN_MILLIS)) {
            scan();
        }
        for (ExportLink link : List.copyOf(links)) {
            serve(link);
        }
        connections.set(links.stream().filter(link -> link.isAttached).count());
        notifyAll();
        return true;
    }

    private void serve(ExportLink link) {
        try {
            if (link.exchange(offer)) {
                link.wire.flush();
                int interest = SelectionKey.OP_READ | (link.wire.backlog() > 0 ? SelectionKey.OP_WRITE : 0);
                link.wire.channel.register(selector, interest);
            } else {
                hangUp(link, 0);
            }
        } catch (ProtocolException e) {
            context.warn("cannot export to " + link.importer() + ": " + e.getMessage());
            hangUp(link, Long.MAX_VALUE / 2);
        } catch (IOException importerHasGone) {
            hangUp(link, 0);
        }
    }

    /** Dials the importers that have appeared. */
    void scan() throws IOException {
        lastScan = System.nanoTime();
        avoided.values().removeIf(until -> until - lastScan < 0);
        try (DirectoryStream<Path> sockets = Files.newDirectoryStream(folder, "*" + Wire.SUFFIX)) {
            for (Path socket : sockets) {
                if (!avoided.containsKey(socket) && links.stream().noneMatch(link -> link.address.equals(socket))) {
                    dial(socket);
                }
            }
        } catch (NoSuchFileException removed) {
            // The next importer makes the folder again.
        }
    }

    private void dial(Path socket) throws IOException {
        Wire wire = new Wire(SocketChannel.open(StandardProtocolFamily.UNIX));
        try {
            if (wire.channel.connect(UnixDomainSocketAddress.of(socket))) {
                links.add(new ExportLink(wire, socket, context));
                return;
            }
        } catch (ConnectException leftByDeadJob) {
            Files.deleteIfExists(socket);
        } catch (IOException busyOrJustGone) {
            // The next scan tries again.
        }
        wire.close();
    }

    /** Closes a link, and leaves its importer alone for so many nanoseconds. */
    void hangUp(ExportLink link, long pause) {
        link.wire.close();
        links.remove(link);
        avoided.put(link.address, System.nanoTime() + pause);
    }

    void wake() {
        selector.wakeup();
    }

    void requireRunning() {
        if (failure != null) {
            throw new SplException("cannot export through " + folder + ": " + failure, failure);
        }
    }

    void close() throws IOException {
        links.forEach(link -> link.wire.close());
        links.clear();
        selector.close();
    }
}
