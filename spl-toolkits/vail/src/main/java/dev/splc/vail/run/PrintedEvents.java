package dev.splc.vail.run;

import dev.splc.runtime.events.EventWriter;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.vail.value.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Prints all that a program publishes, when it runs alone. */
public final class PrintedEvents implements HostedEngine.Outlet {
    private final EventWriter writer;

    public PrintedEvents(OperatorContext context) {
        this.writer = new EventWriter(context);
    }

    @Override
    public Runnable prepare(Instant at, String path, @Nullable Object value) {
        String json = Json.write(value);
        return () -> {
            try {
                writer.begin(path, at).writeRawValue(json);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            writer.end();
        };
    }
}
