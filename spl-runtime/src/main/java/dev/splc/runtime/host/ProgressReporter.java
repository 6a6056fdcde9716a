package dev.splc.runtime.host;

import dev.splc.runtime.monitor.Progress;
import dev.splc.runtime.monitor.Reading;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides when and how a run's progress is shown: in place on a terminal, and otherwise as occasional lines. */
final class ProgressReporter {
    private static final double REDRAW_SECONDS = 0.2;
    private static final double LINE_SECONDS = 5;

    private final EmbeddedHost host;
    private final Console console;
    private final boolean requested;
    private final long startedAt;
    private final TerminalProbe terminal;
    private final @Nullable StatusLine statusLine;
    private @Nullable Progress progress;
    private double dueAt;

    /** Unless it is {@code requested}, it shows only where it disturbs nothing, and leaves no trace. */
    ProgressReporter(EmbeddedHost host, Console console, boolean requested, long startedAt) {
        this.host = host;
        this.console = console;
        this.requested = requested;
        this.startedAt = startedAt;
        this.terminal = console.isProcessOwn ? TerminalProbe.ofProcess() : new TerminalProbe(0);
        boolean inPlace = terminal.hasError() && (requested || terminal.isUndisturbed());
        this.statusLine = inPlace ? console.openStatusLine(terminal.hasOutput()) : null;
    }

    void update() {
        double seconds = seconds();
        if (seconds < dueAt || (statusLine == null && !requested)) {
            return;
        }
        dueAt = seconds + (statusLine == null ? LINE_SECONDS : REDRAW_SECONDS);
        if (progress == null) {
            progress = new Progress();
        }
        List<Reading> readings = Reading.ofAll(host.operators());
        String line = progress.line(readings, seconds);
        if (statusLine == null) {
            console.report("progress: " + line);
        } else if (requested || !awaitsTyping(readings)) {
            statusLine.draw(line);
        } else {
            statusLine.erase();
        }
    }

    void end() {
        if (statusLine != null) {
            statusLine.erase();
        }
        if (requested) {
            console.report("progress: " + Progress.total(Reading.ofAll(host.operators()), seconds()));
        }
    }

    private boolean awaitsTyping(List<Reading> readings) {
        for (Reading reading : readings) {
            Reading.InputFile file = reading.file();
            if (file != null
                    && (file.path().equals(Path.of("/dev/tty"))
                            || (terminal.hasInput() && file.path().equals(Path.of("/dev/stdin"))))) {
                return true;
            }
        }
        return false;
    }

    private double seconds() {
        return (System.nanoTime() - startedAt) / 1e9;
    }
}
