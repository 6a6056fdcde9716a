package dev.splc.testing;

import dev.splc.codegen.Compilation;
import dev.splc.codegen.CompileRequest;
import dev.splc.codegen.CompiledApplication;
import dev.splc.codegen.Compiler;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.diagnostic.DiagnosticText;
import dev.splc.runtime.host.Environment;
import dev.splc.runtime.host.Launcher;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;

/** One run of a test's program, with its output captured and its time limited. */
final class Execution {
    /** Longer than the host waits for operators that ignore a shutdown. */
    private static final long GRACE_MILLIS = 5000;

    private static final int MAX_MEBIBYTES = 64;
    private static final int SHOWN_LINES = 200;

    private final Output out = new Output();
    private final Output err = new Output();
    private final Compiler compiler;
    private final Commands commands;
    private final TestRunner.Settings settings;

    Execution(Compiler compiler, Commands commands, TestRunner.Settings settings) {
        this.compiler = compiler;
        this.commands = commands;
        this.settings = settings;
    }

    static String render(List<Diagnostic> diagnostics, Function<Diagnostic, String> wording) {
        return diagnostics.stream()
                .map(each -> wording.apply(each).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    /** Compiles, runs on the simulated clock, and returns the exit status. */
    int simulate(CompileRequest request, Scratch scratch, boolean isCase) throws TestFailure {
        List<String> arguments =
                new ArrayList<>(List.of("--clock", "simulated", "-d", "data", "--instance", ".instance"));
        if (settings.verbose() && !isCase) {
            arguments.add("--verbose");
        }
        return limited(() -> {
            Compilation compilation = compiler.compile(request);
            String diagnostics =
                    render(compilation.diagnostics(), isCase ? DiagnosticText::render : settings.wording());
            err.bytes.writeBytes(diagnostics.getBytes(StandardCharsets.UTF_8));
            CompiledApplication application = compilation.application();
            if (application == null) {
                return Launcher.FAILURE;
            }
            return Launcher.run(
                    application.load(),
                    arguments,
                    new Environment(out, err, scratch.root(), application.directory(), scratch.data(), false));
        });
    }

    int command(List<String> words, Scratch scratch) throws TestFailure {
        return limited(() -> commands.run(words, scratch.root(), out, err));
    }

    byte[] stdout() {
        return out.bytes.toByteArray();
    }

    String stderr() {
        return err.bytes.toString(StandardCharsets.UTF_8);
    }

    /** The end of standard error, where the reason for a failure stands. */
    String lastOfStderr() {
        List<String> lines = stderr().lines().toList();
        int skipped = Math.max(0, lines.size() - SHOWN_LINES);
        return (skipped > 0 ? "... (" + skipped + " lines before)\n" : "")
                + String.join("\n", lines.subList(skipped, lines.size()));
    }

    private int limited(IntSupplier work) throws TestFailure {
        FutureTask<Integer> task = new FutureTask<>(work::getAsInt);
        Thread thread = new Thread(task, "splc test");
        thread.setDaemon(true);
        thread.start();
        try {
            try {
                return task.get(settings.timeLimit().toNanos(), TimeUnit.NANOSECONDS);
            } catch (TimeoutException e) {
                thread.interrupt();
                thread.join(GRACE_MILLIS);
                throw new TestFailure("did not end within the time limit of "
                        + settings.timeLimit().toMillis() / 1000.0 + " s\n" + lastOfStderr());
            }
        } catch (InterruptedException e) {
            thread.interrupt();
            Thread.currentThread().interrupt();
            throw new TestFailure("interrupted");
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            StringWriter stack = new StringWriter();
            cause.printStackTrace(new PrintWriter(stack));
            throw new TestFailure("a bug in splc, not in your program: " + (settings.verbose() ? stack : cause));
        }
    }

    /** Refuses to grow without end, which also ends a run that prints without end. */
    private static final class Output extends OutputStream {
        final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] values, int offset, int length) throws IOException {
            if (length > (MAX_MEBIBYTES << 20) - bytes.size()) {
                throw new IOException("a test may print at most " + MAX_MEBIBYTES + " MiB");
            }
            bytes.write(values, offset, length);
        }
    }
}
