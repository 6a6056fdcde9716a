package dev.splc.runtime.host;

import dev.splc.runtime.pe.StandardOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A run's two output streams. As a task, it flushes standard output and keeps the first failure to do so. */
final class Console implements Runnable {
    final StandardOutput out;
    final boolean isProcessOwn;
    private final OutputStream err;
    private @Nullable StatusLine statusLine;
    volatile @Nullable UncheckedIOException failure;

    Console(Environment environment) {
        this.out = new StandardOutput(environment.out());
        this.err = environment.err();
        this.isProcessOwn = environment.ownsProcess();
    }

    /** False if the stream does not take the text. */
    static boolean print(OutputStream stream, String text) {
        try {
            stream.write(text.getBytes(StandardCharsets.UTF_8));
            stream.flush();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Writes a line to standard error, after whatever the program printed before. */
    synchronized void report(String line) {
        run();
        if (statusLine == null) {
            print(err, line + "\n");
        } else {
            statusLine.printInstead(line + "\n");
        }
    }

    synchronized StatusLine openStatusLine(boolean sharedWithOutput) {
        statusLine = new StatusLine(out, err, sharedWithOutput);
        return statusLine;
    }

    @Override
    public void run() {
        try {
            out.flush();
        } catch (UncheckedIOException e) {
            if (failure == null) {
                failure = e;
            }
        }
    }
}
