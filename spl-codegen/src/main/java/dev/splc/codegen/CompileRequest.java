package dev.splc.codegen;

import dev.splc.frontend.Options;
import dev.splc.runtime.PublicApi;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What to compile, and how.
 *
 * @param workingDirectory where a relative {@code path} or {@code dataDirectory} starts
 * @param path a source file or an application's folder, spelt as diagnostics are to show it
 * @param options their {@code root} is derived from the path
 * @param dataDirectory the default to store in the application, if any
 */
@PublicApi
public record CompileRequest(
        Path workingDirectory,
        Path path,
        Options options,
        @Nullable Path dataDirectory) {
    public CompileRequest(Path path, Options options, @Nullable Path dataDirectory) {
        this(Path.of(""), path, options, dataDirectory);
    }

    Path resolve(Path given) {
        return workingDirectory.resolve(given).toAbsolutePath().normalize();
    }
}
