package dev.splc.vail.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.LogLevel;
import dev.splc.vail.data.sql.SqlStorage;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;

/** An engine on a clock that the test moves, with what it has published and logged. */
public final class TestApplication implements EngineHost, AutoCloseable {
    public static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    public final List<String> published = new ArrayList<>();
    public final List<String> log = new ArrayList<>();
    public final Engine engine = new Engine(this);

    private final Random random = new Random(1);
    private final String database;
    private Instant now = START;

    public TestApplication() {
        this(null);
    }

    public TestApplication(String database) {
        this.database = database;
        if (database != null) {
            engine.useStorage(SqlStorage.of(engine));
        }
    }

    /** JSON with single quotes. */
    public static Map<String, Object> json(String text) {
        return Values.asObject(Json.parse(text.replace('\'', '"')), "a test's object");
    }

    public TestApplication declare(ResourceKind kind, String text) {
        engine.declare(kind, Json.write(json(text)));
        return this;
    }

    public TestApplication start() {
        engine.start();
        return this;
    }

    /** Moves the clock without running anything. */
    public TestApplication at(long seconds) {
        now = START.plusSeconds(seconds);
        return this;
    }

    public void passTo(long seconds) {
        at(seconds).engine.runDue();
    }

    public <T> T call(Function<Execution, T> statement) {
        return engine.runAs(Caller.SYSTEM, statement);
    }

    public void run(Consumer<Execution> statement) {
        call(execution -> {
            statement.accept(execution);
            return null;
        });
    }

    public VailError errorOf(Consumer<Execution> statement) {
        VailError error = catchThrowableOfType(VailError.class, () -> run(statement));
        assertThat(error).isNotNull();
        return error;
    }

    public byte[] save() {
        BinaryWriter out = new BinaryWriter();
        engine.save(out);
        return out.toBytes();
    }

    @Override
    public Instant now() {
        return now;
    }

    @Override
    public void published(String path, Object value) {
        published.add(Duration.between(START, engine.now()).toSeconds() + " " + path + " "
                + Json.write(value).replace('"', '\''));
    }

    @Override
    public boolean isLoggable(LogLevel level) {
        return true;
    }

    @Override
    public void log(LogLevel level, String message) {
        log.add(level + " " + message);
    }

    @Override
    public Random random() {
        return random;
    }

    @Override
    public Path dataDirectory() {
        return Path.of("");
    }

    @Override
    public String database() {
        return database;
    }

    @Override
    public void close() {
        engine.close();
    }
}
