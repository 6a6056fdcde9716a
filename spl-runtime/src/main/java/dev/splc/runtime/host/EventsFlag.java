package dev.splc.runtime.host;

import dev.splc.runtime.pe.Application;
import dev.splc.runtime.pe.EventInput;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens what {@code --events} names. */
final class EventsFlag {
    private EventsFlag() {}

    /** Throws {@link UncheckedIOException} if there is no such file to read. */
    static EventInput open(String name, Application application, Environment environment) throws UsageException {
        if (name.equals("-")) {
            // Closing a channel ends a read that waits, which is how shutdown gets through.
            InputStream in = environment.ownsProcess()
                    ? Channels.newInputStream(new FileInputStream(FileDescriptor.in).getChannel())
                    : System.in;
            return application.readEvents(in, "<stdin>", true);
        }
        try {
            Path file = environment.workingDirectory().resolve(name);
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            }
            return application.readEvents(Files.newInputStream(file), name, !Files.isRegularFile(file));
        } catch (InvalidPathException e) {
            throw new UsageException("\"" + name + "\" cannot be a file name: " + e.getReason());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the events in " + name + ": " + reason(e), e);
        }
    }

    private static @Nullable String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        return failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
    }
}
