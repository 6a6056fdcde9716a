package dev.splc.runtime.host;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.clock.RealClock;
import dev.splc.runtime.clock.SimulatedClock;
import dev.splc.runtime.pe.Application;
import dev.splc.runtime.pe.EventInput;
import dev.splc.runtime.pe.Host;
import dev.splc.runtime.pe.JobSettings;
import dev.splc.runtime.pe.LogLevel;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.ProcessingElement;
import dev.splc.runtime.pe.StandardOutput;
import dev.splc.runtime.pe.Unwind;
import dev.splc.runtime.queue.PortQueue;
import dev.splc.runtime.recovery.Coordinator;
import dev.splc.runtime.recovery.Storage;
import dev.splc.runtime.value.Blob;
import dev.splc.runtime.value.Tuple;
import java.io.Closeable;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of an application, with all its processing elements in this JVM, or those of one {@link JobPart}. */
public final class EmbeddedHost implements Host {
    private static final long SIMULATED_SEED = 2026;

    private final Application application;
    private final RunOptions options;
    private final Environment environment;
    private final @Nullable Snapshot resumeFrom;
    private final @Nullable JobPart part;
    private final Submission submission;
    private final Path dataDirectory;
    private final JobSettings job;
    private final Console console;
    private final Clock clock;
    private final SharedServices services = new SharedServices();
    private final Failures failures = new Failures();
    private final Deployment deployment;
    private final List<ProcessingElement> elements;
    private final SkippedTuples skipped;
    private final @Nullable Coordinator recovery;
    private final @Nullable Monitoring monitoring;
    private boolean keepsViews;
    private @Nullable Random random;
    private @Nullable Runnable safePointListener;

    /** The state of all operators at one time of the run's clock. */
    public record Snapshot(long nanoTime, Blob state) {}

    public EmbeddedHost(
            Application application, RunOptions options, Environment environment, @Nullable Snapshot resumeFrom)
            throws UsageException {
        this(application, options, environment, resumeFrom, null);
    }

    public static EmbeddedHost ofPart(
            Application application, RunOptions options, Environment environment, JobPart part) throws UsageException {
        return new EmbeddedHost(application, options, environment, null, part);
    }

    private EmbeddedHost(
            Application application,
            RunOptions options,
            Environment environment,
            @Nullable Snapshot resumeFrom,
            @Nullable JobPart part)
            throws UsageException {
        this.part = part;
        this.application = application;
        this.options = options;
        this.environment = environment;
        this.resumeFrom = resumeFrom;
        this.submission = new Submission(application, options);
        this.dataDirectory = chooseDataDirectory(
                options.dataDirectory != null ? options.dataDirectory : application.dataDirectory(), environment);
        JobSettings given = options.job(environment.workingDirectory());
        this.job = part == null ? given : part.job(given);
        this.console = new Console(environment);
        this.deployment = new Deployment(application, submission, part);
        this.elements = deployment.elements();
        this.skipped = new SkippedTuples(application, console);
        long firstTime = openEvents();
        Storage storage = options.checkpointFolder == null || part != null
                ? null
                : RecoveryLink.openStorage(
                        options.checkpointFolder, environment.workingDirectory(), application, submission.values);
        long start = resumeFrom == null ? firstTime : resumeFrom.nanoTime();
        this.clock = options.simulated
                ? new SimulatedClock(storage == null ? start : storage.startTime(start))
                : new RealClock(console);
        if (part != null) {
            recovery = null;
            random = part.random();
        } else if (storage != null || application.declaresRecovery()) {
            recovery = new RecoveryLink(this, application, deployment, console, options.verbose)
                    .coordinator(storage, options.simulated ? SIMULATED_SEED : new Random().nextLong());
            random = recovery.random();
            safePointListener = () -> {};
        } else {
            recovery = null;
        }
        this.monitoring =
                options.stats || options.consolePort >= 0 ? new Monitoring(this, application, options, console) : null;
    }

    /** Shares the input of {@code --events}, if there is one, and returns where simulated time starts. */
    private long openEvents() throws UsageException {
        String file = options.eventsFile();
        if (file == null) {
            if (application.needsEvents()) {
                throw new UsageException(
                        "this program reads events; add --events FILE, or --events - for standard input");
            }
            return SimulatedClock.DEFAULT_START;
        }
        EventInput events = EventsFlag.open(file, application, environment);
        services.get(EventInput.class, () -> events);
        return options.simulated ? events.firstTime(SimulatedClock.DEFAULT_START) : SimulatedClock.DEFAULT_START;
    }

    private static Path chooseDataDirectory(@Nullable String given, Environment environment) throws UsageException {
        if (given == null) {
            return environment.defaultDataDirectory().toAbsolutePath().normalize();
        }
        try {
            Path directory = environment
                    .workingDirectory()
                    .resolve(given)
                    .toAbsolutePath()
                    .normalize();
            if (Files.isDirectory(directory)) {
                return directory;
            }
            throw new UsageException(
                    "the data directory " + directory + (Files.exists(directory) ? " is a file" : " does not exist"));
        } catch (InvalidPathException e) {
            throw new UsageException("\"" + given + "\" cannot be the data directory: " + e.getReason());
        }
    }

    /** Runs to the end, once, and returns the exit status. */
    public int run() {
        if (part == null) {
            for (String warning : submission.warnings()) {
                console.report(warning);
            }
        }
        clock.start("start-up", -1, new StartUp());
        boolean interrupted = new Supervisor(this, console, options).awaitEnd();
        if (recovery != null) {
            recovery.beforeClosing(!failures.isEmpty());
        } else if (part != null) {
            console.run();
            part.beforeClosing(!failures.isEmpty());
        }
        closeAll();
        if (recovery != null) {
            recovery.afterClosing(!failures.isEmpty());
        }
        if (monitoring != null) {
            monitoring.end();
        }
        skipped.summarize();
        Set<String> messages = failures.describe(application, options.verbose);
        if (part != null) {
            part.afterClosing(List.copyOf(messages));
        } else {
            for (String message : messages) {
                console.report(message);
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return messages.isEmpty() ? Launcher.SUCCESS : Launcher.FAILURE;
    }

    /** Has every activity run the listener between tuples. Call it before {@link #run}. */
    public void listenForSafePoints(Runnable listener) {
        safePointListener = listener;
    }

    /** Has operators with {@code @view} keep samples. Call it before {@link #run}. */
    public void keepViews() {
        keepsViews = true;
    }

    /** The operator instances that have been made so far, with their metrics and views. */
    public List<OperatorContext> operators() {
        List<OperatorContext> operators = new ArrayList<>();
        for (ProcessingElement element : elements) {
            operators.addAll(element.contexts());
        }
        return operators;
    }

    /** Takes a snapshot from a safe point, where the simulated clock holds all other activities still. */
    public Snapshot snapshot() {
        if (!clock.isSimulated() || elements.size() != 1) {
            throw new IllegalStateException("a snapshot needs the simulated clock and a single processing element");
        }
        console.run();
        BinaryWriter out = new BinaryWriter();
        elements.get(0).snapshot(out);
        return new Snapshot(clock.nanoTime(), Blob.of(out.toBytes(), 0, out.size()));
    }

    private final class StartUp implements Runnable {
        @Override
        public void run() {
            try {
                if (options.killAfterSeconds > 0) {
                    clock.start("--kill-after", -1, new KillAfter());
                }
                startElements();
            } catch (Unwind reported) {
                // The operator has told the host.
            } catch (RuntimeException | Error e) {
                failRun(e);
            }
        }
    }

    private final class KillAfter implements Runnable {
        @Override
        public void run() {
            if (clock.idleUntil(clock.after(Clock.nanos(options.killAfterSeconds)))) {
                requestShutdown();
            }
        }
    }

    private void startElements() {
        deployment.create(this);
        if (recovery != null) {
            recovery.beforeJoining(elements);
        }
        deployment.join(this);
        if (part != null) {
            part.beforeOpening(elements, deployment.queues());
        }
        for (ProcessingElement element : elements) {
            element.open();
        }
        if (resumeFrom != null) {
            byte[] state = resumeFrom.state().toBytes();
            elements.get(0).restore(new BinaryReader(state));
        }
        if (recovery != null) {
            recovery.begin();
        } else if (part != null) {
            part.begin();
        }
        for (PortQueue queue : deployment.queues()) {
            queue.start();
        }
        for (ProcessingElement element : elements) {
            element.start();
        }
    }

    /** A number that grows while queues drain. */
    long progress() {
        return deployment.delivered();
    }

    boolean waitsForOthers() {
        return part != null && part.waitsForOthers();
    }

    private void closeAll() {
        for (ProcessingElement element : elements) {
            element.close();
        }
        for (Exception failure : services.close()) {
            failures.add(null, failure);
        }
        services.wake();
        try {
            console.out.close();
        } catch (UncheckedIOException e) {
            failures.add(null, e);
        }
        UncheckedIOException flushFailure = console.failure;
        if (flushFailure != null) {
            failures.add(null, flushFailure);
        }
    }

    void failRun(Throwable cause) {
        failures.add(null, cause);
        requestShutdown();
    }

    @Override
    public void fail(OperatorContext operator, Throwable cause) {
        failures.add(operator, cause);
        requestShutdown();
    }

    @Override
    public boolean isResilient() {
        return options.resilient;
    }

    @Override
    public void skip(OperatorContext operator, Throwable cause, @Nullable Tuple shown, boolean stackTrace) {
        skipped.add(operator, cause, shown, stackTrace || options.verbose);
    }

    @Override
    public boolean keepsViews() {
        return keepsViews;
    }

    @Override
    public void requestShutdown() {
        clock.requestShutdown();
        services.wake();
    }

    @Override
    public void onShutdown(Closeable waker) {
        services.addWaker(waker);
    }

    @Override
    public <T> T shared(Class<T> type, Supplier<T> factory) {
        return services.get(type, factory);
    }

    @Override
    public Clock clock() {
        return clock;
    }

    @Override
    public synchronized Random random() {
        if (random == null) {
            random = options.simulated ? new Random(SIMULATED_SEED) : new Random();
        }
        return random;
    }

    @Override
    public String applicationName() {
        return application.name();
    }

    @Override
    public Path dataDirectory() {
        return dataDirectory;
    }

    @Override
    public @Nullable String runFlag(String name) {
        return options.guestValues.get(name);
    }

    @Override
    public JobSettings job() {
        return job;
    }

    @Override
    public Path applicationDirectory() {
        Path given = environment.applicationDirectory();
        if (given != null) {
            return given.toAbsolutePath().normalize();
        }
        CodeSource jar = application.getClass().getProtectionDomain().getCodeSource();
        try {
            Path folder = jar == null || jar.getLocation() == null
                    ? null
                    : Path.of(jar.getLocation().toURI()).getParent();
            return folder == null ? environment.workingDirectory() : folder;
        } catch (URISyntaxException e) {
            throw new SplException("cannot tell which folder holds the application: " + e.getMessage());
        }
    }

    @Override
    public List<String> submissionValue(String qualifiedName) {
        return submission.value(qualifiedName);
    }

    @Override
    public StandardOutput standardOutput() {
        return console.out;
    }

    @Override
    public LogLevel logLevel() {
        return options.logLevel != null ? options.logLevel : LogLevel.WARN;
    }

    @Override
    public LogLevel traceLevel(LogLevel configured) {
        if (options.traceLevel != null) {
            return options.traceLevel;
        }
        return options.logLevel != null ? options.logLevel : configured;
    }

    @Override
    public void log(OperatorContext operator, LogLevel level, String message) {
        Instant time = Instant.ofEpochMilli(clock.epochNanos() / 1_000_000);
        console.report(time + " " + level + " " + operator.name() + ": " + message);
    }

    @Override
    public void warn(OperatorContext operator, String message) {
        if (logLevel().compareTo(LogLevel.WARN) >= 0) {
            console.report(operator.location() + ": warning: " + operator.name() + ": " + message);
        }
    }

    @Override
    public boolean isRestoring() {
        return resumeFrom != null;
    }

    @Override
    public @Nullable Runnable safePointListener() {
        return safePointListener;
    }
}
