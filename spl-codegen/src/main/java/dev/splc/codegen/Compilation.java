package dev.splc.codegen;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.runtime.PublicApi;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of compiling.
 *
 * @param javaSources the generated text by relative path; present even if the Java compiler rejected it
 * @param application null exactly if there is an error among the diagnostics
 * @param plan present if the application is
 */
@PublicApi
public record Compilation(
        List<Diagnostic> diagnostics,
        Map<String, String> javaSources,
        @Nullable CompiledApplication application,
        @Nullable BuildPlan plan) {

    public Compilation(
            List<Diagnostic> diagnostics, Map<String, String> javaSources, @Nullable CompiledApplication application) {
        this(diagnostics, javaSources, application, null);
    }
}
