package dev.splc.testing.junit;

import dev.splc.codegen.CompiledApplication;
import dev.splc.runtime.PublicApi;
import dev.splc.runtime.host.EmbeddedHost;
import dev.splc.runtime.host.Environment;
import dev.splc.runtime.host.RunOptions;
import dev.splc.runtime.host.UsageException;
import dev.splc.runtime.toolkit.Row;
import dev.splc.testing.Scratch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A composite on the simulated clock, which moves only when told to or while a submitted tuple is held up. Each method
 * returns once the composite has done all that is due, and throws an AssertionError if the run has failed.
 */
@PublicApi
public final class RunningComposite {
    /** How a window marker appears in {@link #takeText}. */
    public static final String WINDOW_MARKER = "window marker";

    private static final long STEP_LIMIT_SECONDS = 60;

    private final Exchange exchange = new Exchange();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Scratch scratch = new Scratch();
    private final EmbeddedHost host;
    private final CompletableFuture<Integer> status;
    private final int inputs;
    private final int outputs;

    RunningComposite(CompiledApplication application, List<String> submissionValues, int inputs, int outputs)
            throws IOException {
        this.inputs = inputs;
        this.outputs = outputs;
        scratch.addDataOf(application.directory());
        List<String> arguments =
                new ArrayList<>(List.of("--clock", "simulated", "-d", "data", "--instance", ".instance"));
        arguments.addAll(submissionValues);
        Environment environment =
                new Environment(System.out, err, scratch.root(), application.directory(), scratch.data(), false);
        try {
            host = new EmbeddedHost(application.load(), RunOptions.parse(arguments), environment, null);
        } catch (UsageException e) {
            scratch.close();
            throw new AssertionError(e.getMessage(), e);
        }
        host.shared(Exchange.class, () -> exchange);
        status = CompletableFuture.supplyAsync(host::run, run -> {
            Thread thread = new Thread(run, "composite under test");
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** Submits a tuple in its canonical text, with every attribute in order: <code>{id=1, name="a"}</code>. */
    public void submit(int port, String tuple) {
        requirePort(port, inputs, "input");
        perform(feed -> feed.sendText(port, tuple));
    }

    /** Submits a tuple with these values, as {@link Row#set} takes them. Other attributes have their defaults. */
    public void submit(int port, Map<String, ?> attributes) {
        requirePort(port, inputs, "input");
        perform(feed -> feed.sendAttributes(port, attributes));
    }

    public void submitWindowMarker(int port) {
        requirePort(port, inputs, "input");
        perform(feed -> feed.sendWindowMarker(port));
    }

    /** Lets time pass, up to and including what is due at its end. */
    public void advance(Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException("the clock cannot go back by " + time.negated());
        }
        long nanos = time.toNanos();
        perform(feed -> feed.pass(nanos));
    }

    /** Ends every input with final punctuation, and lets time pass until the run has ended. */
    public void finish() {
        perform(feed -> false);
    }

    /** The tuples that an output port has given since the last take. */
    public List<Row> take(int port) {
        return drain(port).stream()
                .flatMap(arrival -> Stream.ofNullable(arrival.row()))
                .toList();
    }

    /** As {@link #take}, but as canonical text and with each {@link #WINDOW_MARKER} in its place. */
    public List<String> takeText(int port) {
        return drain(port).stream()
                .map(arrival -> Objects.toString(arrival.row(), WINDOW_MARKER))
                .toList();
    }

    /** A temporary copy of the application's {@code data} folder, where relative file names start. */
    public Path dataDirectory() {
        return scratch.data();
    }

    private List<Exchange.Arrival> drain(int port) {
        requirePort(port, outputs, "output");
        List<Exchange.Arrival> taken = new ArrayList<>();
        exchange.arrivals.removeIf(arrival -> arrival.port() == port && taken.add(arrival));
        return taken;
    }

    private static void requirePort(int port, int count, String kind) {
        if (port < 0 || port >= count) {
            throw new IllegalArgumentException(
                    "there is no " + kind + " port " + port + "; the composite has " + count);
        }
    }

    private void perform(Predicate<Feed> action) {
        if (status.isDone() && status.join() == 0) {
            throw new IllegalStateException("the run has ended");
        }
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        exchange.steps.add(new Exchange.Step(action, done));
        await(CompletableFuture.anyOf(done, status));
        if (status.isDone() && status.join() != 0) {
            throw new AssertionError("the run failed:\n" + err.toString(StandardCharsets.UTF_8));
        }
    }

    private void await(CompletableFuture<?> event) {
        try {
            event.get(STEP_LIMIT_SECONDS, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            throw new AssertionError("the composite was still busy after " + STEP_LIMIT_SECONDS + " seconds", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("interrupted while the composite was busy", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Feed.Misfit misfit) {
                throw new IllegalArgumentException(misfit.getMessage(), misfit);
            }
            throw new AssertionError("a bug in splc, not in your program", e);
        }
    }

    /** Shuts the run down, and passes on what it logged. */
    void stop() throws IOException {
        try (scratch) {
            boolean wasRunning = !status.isDone();
            host.requestShutdown();
            exchange.steps.add(new Exchange.Step(feed -> false, new CompletableFuture<>()));
            await(status);
            if (status.join() == 0) {
                System.err.print(err.toString(StandardCharsets.UTF_8));
            } else if (wasRunning) {
                throw new AssertionError(
                        "the run failed as it was shut down:\n" + err.toString(StandardCharsets.UTF_8));
            }
        }
    }
}
