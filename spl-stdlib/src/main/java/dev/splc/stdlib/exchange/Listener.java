package dev.splc.stdlib.exchange;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An importer's socket in the instance folder. It answers exporters on a thread of its own, however busy the operator
 * is, and tells them of each change of the request. Its monitor guards all writing.
 */
final class Listener implements Runnable {
    private static final long WRITE_PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);

    /** Has a key for each exporter, whose attachment is its {@link Wire}. */
    final Selector selector;

    private final Path address;
    private final ServerSocketChannel server;
    private final Set<Wire> wires = new LinkedHashSet<>();
    private Request request;
    private volatile @Nullable IOException failure;

    Listener(Path folder, Request request) throws IOException {
        String name = Long.toHexString(new SecureRandom().nextLong() >>> 16);
        this.request = request;
        this.address = folder.resolve(name + Wire.SUFFIX);
        this.server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            // Exporters remove a socket that refuses them, so it gets its name only once it listens.
            Path unfinished = folder.resolve(name + ".part");
            server.bind(UnixDomainSocketAddress.of(unfinished), 1024);
            Files.move(unfinished, address, StandardCopyOption.ATOMIC_MOVE);
            this.selector = Selector.open();
        } catch (IOException e) {
            server.close();
            throw e;
        }
    }

    @Override
    public void run() {
        try {
            while (true) {
                welcome(new Wire(server.accept()));
            }
        } catch (ClosedChannelException closed) {
            // The operator has closed.
        } catch (IOException e) {
            failure = e;
            selector.wakeup();
        }
    }

    private synchronized void welcome(Wire wire) throws IOException {
        if (!server.isOpen()) {
            wire.close();
            return;
        }
        wires.add(wire);
        wire.channel.register(selector, SelectionKey.OP_READ, wire);
        selector.wakeup();
        tell(wire);
    }

    synchronized Request request() {
        return request;
    }

    synchronized void change(UnaryOperator<Request> change) {
        request = change.apply(request);
        wires.forEach(this::tell);
    }

    /** An exporter that does not take the request sees the end of the connection, and dials again. */
    private void tell(Wire wire) {
        wire.queue(Wire.REQUEST, request.encode());
        long deadline = System.nanoTime() + WRITE_PATIENCE_NANOS;
        try {
            wire.flush();
            while (wire.backlog() > 0 && System.nanoTime() - deadline < 0) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
                wire.flush();
            }
            if (wire.backlog() > 0) {
                wire.channel.shutdownOutput();
            }
        } catch (IOException exporterHasGone) {
            // The operator still reads what it sent, and then finds the end.
        }
    }

    synchronized void hangUp(Wire wire) {
        wires.remove(wire);
        wire.close();
    }

    void requireRunning() throws IOException {
        IOException problem = failure;
        if (problem != null) {
            throw problem;
        }
    }

    synchronized void close() throws IOException {
        Files.deleteIfExists(address);
        server.close();
        wires.forEach(Wire::close);
        selector.close();
    }
}
