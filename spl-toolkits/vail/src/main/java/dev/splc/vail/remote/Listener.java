package dev.splc.vail.remote;

import com.sun.net.httpserver.HttpServer;
import dev.splc.runtime.SplException;
import dev.splc.runtime.pe.LogLevel;
import dev.splc.vail.engine.Engine;
import dev.splc.vail.value.VailError;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The HTTP server of {@code --listen}. It stops with its engine. */
public final class Listener implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int DEFAULT_MAX_REQUEST = 1 << 20;
    private static final int WORKERS = 64;
    private static final long FAREWELL_SECONDS = 2;

    private final HttpServer server;
    private final ExecutorService workers = Executors.newFixedThreadPool(WORKERS, task -> {
        Thread thread = new Thread(task, "VAIL request");
        thread.setDaemon(true);
        return thread;
    });

    private Listener(InetSocketAddress address, Endpoints endpoints) throws IOException {
        // The JDK's server takes these settings in no other way. A stalled upload must not hold a worker for good.
        System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "60");
        System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(address, 0);
        server.setExecutor(workers);
        server.createContext("/", endpoints);
    }

    /** The function gives the value of each of {@link ListenFlags#ALL}, or null. */
    public static void startIfAsked(Engine engine, Function<String, @Nullable String> flags) {
        String port = flags.apply(ListenFlags.PORT);
        if (port == null) {
            for (String flag : List.of(ListenFlags.ADDRESS, ListenFlags.ACCESS, ListenFlags.MAX_REQUEST)) {
                if (flags.apply(flag) != null) {
                    throw new SplException(flag + " has no effect without " + ListenFlags.PORT);
                }
            }
            return;
        }
        String host = Objects.requireNonNullElse(flags.apply(ListenFlags.ADDRESS), LOOPBACK);
        String limit = flags.apply(ListenFlags.MAX_REQUEST);
        Accounts accounts = new Accounts();
        String hint =
                load(accounts, flags.apply(ListenFlags.ACCESS), engine.host().dataDirectory());
        Listener listener;
        try {
            listener = new Listener(
                    new InetSocketAddress(InetAddress.getByName(host), Integer.parseInt(port)),
                    new Endpoints(engine, accounts, limit == null ? DEFAULT_MAX_REQUEST : Integer.parseInt(limit)));
        } catch (IOException e) {
            throw new SplException("cannot listen on " + host + ":" + port + ": " + e.getMessage());
        }
        engine.shared(Listener.class, () -> listener);
        engine.guardWith(accounts.profiles);
        engine.inbox().expectRequests();
        String uri = "http://" + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) + ":"
                + listener.server.getAddress().getPort();
        engine.shared(OwnAddress.class, OwnAddress::new).uri = uri;
        listener.server.start();
        engine.host().log(LogLevel.INFO, "listening on " + uri + hint);
    }

    /** Returns what to tell the user of where the token is. */
    private static String load(Accounts accounts, @Nullable String accessFile, Path dataDirectory) {
        String token = System.getenv(Accounts.TOKEN_VARIABLE);
        try {
            if (token != null) {
                accounts.addAdministrator(token, Accounts.TOKEN_VARIABLE);
            }
            if (accessFile != null) {
                accounts.read(Path.of(accessFile));
            } else if (token == null) {
                Path file = dataDirectory.resolve(Accounts.TOKEN_FILE);
                accounts.addAdministratorFrom(file);
                return " with the token in " + file;
            }
            return "";
        } catch (VailError | InvalidPathException e) {
            throw new SplException(String.valueOf(e.getMessage()));
        }
    }

    /** Lets the answers that are on their way go out first. */
    @Override
    public void close() {
        workers.shutdown();
        try {
            workers.awaitTermination(FAREWELL_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            server.stop(0);
            workers.shutdownNow();
        }
    }
}
