package dev.splc.codegen;

import dev.splc.frontend.Frontend;
import dev.splc.frontend.check.Listener;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.graph.Program;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs the front end alone, for the tools that show a program instead of building it. */
public final class Analyzer {
    /** The program is null exactly if there is an error among the diagnostics. */
    public record Expanded(@Nullable Program program, List<Diagnostic> diagnostics) {}

    private final Compiler compiler = new Compiler();

    /** The application that starts at the main composite. */
    public Expanded expand(CompileRequest request) {
        AtomicReference<@Nullable Program> program = new AtomicReference<>();
        List<Diagnostic> all = compiler.run(request, (loaded, diagnostics) -> {
                    Frontend.Result result =
                            Frontend.compile(loaded.workspace(), compiler.libraryWith(loaded), request.options());
                    diagnostics.addAll(result.diagnostics());
                    program.set(result.program());
                    return Compiler.NOTHING;
                })
                .diagnostics();
        return new Expanded(all.stream().anyMatch(Diagnostic::isError) ? null : program.get(), all);
    }

    /** As {@link Compiler#check}, with a listener. */
    public List<Diagnostic> check(CompileRequest request, Listener listener) {
        return compiler.run(request, (loaded, diagnostics) -> {
                    diagnostics.addAll(Frontend.check(
                            loaded.workspace(), compiler.libraryWith(loaded), request.options(), listener));
                    return Compiler.NOTHING;
                })
                .diagnostics();
    }

    /** Runs work that recurses as deeply as a program nests or its graph is long. */
    public static <T> T onLargeStack(Supplier<T> work) {
        return Compiler.onLargeStack(work);
    }
}
