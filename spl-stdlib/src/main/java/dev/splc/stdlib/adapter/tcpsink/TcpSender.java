package dev.splc.stdlib.adapter.tcpsink;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.clock.Condition;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.adapter.network.Connection;
import dev.splc.stdlib.adapter.network.TcpEndpoint;
import dev.splc.stdlib.format.io.AdapterHost;
import dev.splc.stdlib.format.io.IoErrors;
import dev.splc.stdlib.format.write.Outlet;
import dev.splc.stdlib.format.write.RecordWriter;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Empties a writer's buffer into one connection after another. All but {@link #abort} runs under the operator's lock. */
public final class TcpSender {
    private static final int BUFFER_SIZE = 1 << 16;

    /** In real time, since it bounds a wait for the peer after the clock has stopped. */
    private static final long SECONDS_TO_FLUSH_AT_SHUTDOWN = 2;

    private final TcpEndpoint endpoint;
    private final RecordWriter<?> writer;
    private final ByteOutput buffer;
    private final AdapterHost host;

    /** Signals between the activity that connects and the senders; null if the senders connect for themselves. */
    private final @Nullable Condition changed;

    private long flushInterval = Long.MAX_VALUE;
    private boolean retries;
    private boolean detectsDisconnects;

    private volatile @Nullable Connection connection;
    private @Nullable Outlet outlet;
    private boolean hasAttempted;
    private boolean gaveUp;
    private RString peerAddress = RString.EMPTY;
    private Object peerPort = "";
    private long sinceFlush;
    private long buffered;
    private long dropped;

    public TcpSender(TcpEndpoint endpoint, RecordWriter<?> writer, @Nullable Condition changed, AdapterHost host) {
        this.endpoint = endpoint;
        this.writer = writer;
        this.buffer = writer.buffer();
        this.changed = changed;
        this.host = host;
        host.onShutdown(
                () -> CompletableFuture.delayedExecutor(SECONDS_TO_FLUSH_AT_SHUTDOWN, TimeUnit.SECONDS, Runnable::run)
                        .execute(this::abort));
    }

    public void flush(int interval) {
        flushInterval = interval == 0 ? Long.MAX_VALUE : Integer.toUnsignedLong(interval);
    }

    public void retryFailedSends(boolean value) {
        retries = value;
    }

    public void detectDisconnectsBeforeSends(boolean value) {
        detectsDisconnects = value;
    }

    /** The activity that makes a connection whenever there is none. */
    public void keepConnected() {
        Condition condition = Objects.requireNonNull(changed);
        boolean goesOn = true;
        while (goesOn && endpoint.isOpen()) {
            if (connection != null) {
                goesOn = condition.restUntil(Clock.NEVER);
            } else {
                adopt(endpoint.attempt());
                hasAttempted = true;
                condition.signalAll();
                goesOn = connection != null || endpoint.pause();
            }
        }
        gaveUp = true;
        condition.signalAll();
    }

    public void aimAt(RString address, int port) {
        if (!address.equals(peerAddress) || !(peerPort instanceof Integer known && known == port)) {
            leavePeerFor(address, port);
            endpoint.port(port);
        }
    }

    public void aimAt(RString address, RString service) {
        if (!address.equals(peerAddress) || !service.equals(peerPort)) {
            leavePeerFor(address, service);
            endpoint.port(service);
        }
    }

    /** Whether the arriving tuple is to be written; if not, it is counted as dropped. */
    public boolean admitTuple() {
        if (outlet != null || awaitConnection()) {
            return true;
        }
        drop(1);
        return false;
    }

    public void wroteTuple() {
        buffered++;
        if (++sinceFlush == flushInterval) {
            sinceFlush = 0;
            send(true);
        } else if (buffer.size() >= BUFFER_SIZE) {
            send(false);
        }
    }

    public void writeWindowMarker(boolean flushes) {
        if (writeMarker(false) && (flushes || buffer.size() >= BUFFER_SIZE)) {
            send(flushes);
        }
    }

    public void writeFinalMarker() {
        // A client with nothing to send still connects, so that its peer sees the end.
        awaitFirstAttempt();
        writeMarker(true);
        finishConnection();
        endpoint.close();
        signal();
    }

    public void shutDown() {
        endpoint.close();
        gaveUp = true;
        retries = false;
        finishConnection();
        if (dropped > 0) {
            host.warn(dropped + (dropped == 1 ? " tuple was" : " tuples were") + " dropped for want of a connection");
        }
    }

    private boolean writeMarker(boolean isFinal) {
        boolean awaits = writer.options().writePunctuations && (changed != null || !peerAddress.isEmpty());
        if (outlet == null && !(awaits && awaitConnection())) {
            return false;
        }
        writer.writeMarker(isFinal);
        return true;
    }

    private void leavePeerFor(RString address, Object port) {
        finishConnection();
        peerAddress = address;
        peerPort = port;
        endpoint.address(address);
    }

    private void awaitFirstAttempt() {
        boolean running = true;
        while (running && changed != null && !endpoint.isServer() && !hasAttempted && !gaveUp) {
            running = changed.await();
        }
    }

    private boolean awaitConnection() {
        awaitFirstAttempt();
        while (retries && outlet == null && host.isRunning()) {
            if (changed == null ? !endpoint.isOpen() : gaveUp) {
                if (!host.isRunning()) {
                    break;
                }
                throw new SplException(
                        "retryFailedSends needs another connection, but reconnectionPolicy allows no more");
            }
            if (changed == null) {
                adopt(endpoint.connect());
            } else {
                changed.await();
            }
        }
        return outlet != null;
    }

    private void adopt(@Nullable Connection next) {
        if (next != null) {
            connection = next;
            try {
                outlet = new Outlet(new SocketOutput(next), writer.options(), false, next.peer());
            } catch (IOException e) {
                lose(e);
            }
        }
    }

    private void send(boolean flushes) {
        byte[] bytes = buffer.array();
        int size = buffer.size();
        long tuples = buffered;
        buffer.reset();
        buffered = 0;
        while (!trySend(bytes, size, flushes) && size > 0) {
            // Other threads may use the writer while this one waits.
            bytes = Arrays.copyOf(bytes, size);
            if (!retries || !awaitConnection()) {
                drop(tuples);
                return;
            }
        }
    }

    private boolean trySend(byte[] bytes, int size, boolean flushes) {
        Outlet target = outlet;
        return target != null
                && whileBlocking(() -> {
                    if (detectsDisconnects && size > 0) {
                        probe(Objects.requireNonNull(connection));
                    }
                    target.write(bytes, size);
                    if (flushes) {
                        target.flush();
                    }
                });
    }

    private void finishConnection() {
        send(true);
        Outlet target = outlet;
        if (target != null && whileBlocking(target::close)) {
            forgetConnection();
        }
    }

    /** Returns false, with the connection given up, if the call fails. */
    private boolean whileBlocking(SocketCall call) {
        try {
            host.beginBlocking();
            try {
                call.run();
            } finally {
                host.endBlocking();
            }
            return true;
        } catch (IOException e) {
            lose(e);
            return false;
        }
    }

    private static void probe(Connection current) throws IOException {
        current.socket().setSoTimeout(1);
        try {
            if (current.socket().getInputStream().read(new byte[BUFFER_SIZE]) < 0) {
                throw new IOException("the peer has closed it");
            }
        } catch (SocketTimeoutException ignored) {
            // Silence is what a connected peer gives.
        }
    }

    private void lose(IOException cause) {
        host.warn("the connection with " + Objects.requireNonNull(connection).peer() + " broke: "
                + IoErrors.reason(cause));
        abort();
        forgetConnection();
    }

    private void forgetConnection() {
        connection = null;
        outlet = null;
        host.setGauge("nConnections", 0);
        signal();
    }

    private void drop(long tuples) {
        if (dropped == 0 && tuples > 0 && host.isRunning()) {
            host.warn("tuples are dropped while there is no connection; retryFailedSends: true waits for one");
        }
        dropped += tuples;
    }

    private void signal() {
        if (changed != null && host.isRunning()) {
            changed.signalAll();
        }
    }

    private void abort() {
        Connection current = connection;
        if (current != null) {
            current.abort();
        }
    }

    private interface SocketCall {
        void run() throws IOException;
    }
}
