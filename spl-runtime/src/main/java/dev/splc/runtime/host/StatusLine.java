package dev.splc.runtime.host;

import dev.splc.runtime.pe.StandardOutput;
import java.io.OutputStream;

/** A terminal's last line, redrawn in place, which makes way for all other text. Its lock is standard output's. */
final class StatusLine implements Runnable {
    private static final String ERASE = "\r\033[K";

    // Without wrapping, the line stays one line however narrow the window is.
    private static final String BEFORE_TEXT = "\r\033[?7l";
    private static final String AFTER_TEXT = "\033[K\033[?7h";

    private final StandardOutput out;
    private final OutputStream err;
    private final boolean sharedWithOutput;
    private boolean shown;

    StatusLine(StandardOutput out, OutputStream err, boolean sharedWithOutput) {
        this.out = out;
        this.err = err;
        this.sharedWithOutput = sharedWithOutput;
        if (sharedWithOutput) {
            out.beforeSending(this);
        }
    }

    /** Does nothing while the program's output has left a line unfinished. */
    void draw(String text) {
        synchronized (out) {
            if (!sharedWithOutput || !out.isInMidLine()) {
                shown = Console.print(err, BEFORE_TEXT + text + AFTER_TEXT);
            }
        }
    }

    void erase() {
        printInstead("");
    }

    void printInstead(String text) {
        synchronized (out) {
            if (shown || !text.isEmpty()) {
                Console.print(err, shown ? ERASE.concat(text) : text);
                shown = false;
            }
        }
    }

    /** Precedes the program's output. */
    @Override
    public void run() {
        erase();
    }
}
