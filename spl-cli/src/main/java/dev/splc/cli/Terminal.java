package dev.splc.cli;

import dev.splc.codegen.FileProblems;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.diagnostic.DiagnosticText;
import dev.splc.runtime.host.Environment;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Where a command runs: its working directory, and its output streams, which are always UTF-8. */
final class Terminal {
    private final OutputStream rawOut;
    private final OutputStream rawErr;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Path directory;
    private final boolean ownsProcess;

    /** {@code ownsProcess} lets a run handle signals and end the JVM. */
    Terminal(OutputStream out, OutputStream err, Path directory, boolean ownsProcess) {
        this.rawOut = out;
        this.rawErr = err;
        this.out = new PrintWriter(out, true, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
        this.directory = directory.toAbsolutePath();
        this.ownsProcess = ownsProcess;
    }

    Path directory() {
        return directory;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    void error(String message) {
        err.println("splc: error: " + message);
    }

    void show(List<Diagnostic> diagnostics) {
        diagnostics.forEach(diagnostic -> err.print(DiagnosticText.render(diagnostic)));
        err.flush();
    }

    /** Writes a file and the folders above it; false after reporting a failure. */
    boolean write(Path file, String text) {
        Path absolute = directory.resolve(file);
        try {
            Files.createDirectories(Objects.requireNonNullElse(absolute.getParent(), absolute));
            Files.writeString(absolute, text);
            return true;
        } catch (IOException e) {
            error("cannot write " + FileProblems.describe(e));
            return false;
        }
    }

    /** Standard output for a protocol; what toolkits print goes to standard error from now on. */
    OutputStream claimOutput() {
        if (ownsProcess) {
            System.setOut(System.err);
        }
        return rawOut;
    }

    /** Hands the streams to a running application. */
    Environment environment(Path applicationDirectory, Path defaultDataDirectory) {
        return new Environment(rawOut, rawErr, directory, applicationDirectory, defaultDataDirectory, ownsProcess);
    }

    /** Flushes both streams; false, after saying so, if output was lost. */
    boolean finish() {
        boolean lost = out.checkError();
        if (lost) {
            error("cannot write to standard output");
        }
        err.flush();
        return !lost;
    }
}
