package dev.splc.benchmarks.data;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes lines of comma-separated fields. */
final class Rows implements Closeable {
    private static final int BATCH_CHARACTERS = 1 << 16;

    private final OutputStream out;
    private final StringBuilder batch = new StringBuilder();

    Rows(Path file) throws IOException {
        out = Files.newOutputStream(file);
    }

    Rows add(long number) {
        batch.append(number).append(',');
        return this;
    }

    Rows add(String text) {
        batch.append(text).append(',');
        return this;
    }

    Rows addMoney(long cents) {
        batch.append(cents / 100).append(cents % 100 < 10 ? ".0" : ".");
        return add(cents % 100);
    }

    void end() throws IOException {
        batch.setCharAt(batch.length() - 1, '\n');
        if (batch.length() >= BATCH_CHARACTERS) {
            flush();
        }
    }

    @Override
    public void close() throws IOException {
        try (out) {
            flush();
        }
    }

    private void flush() throws IOException {
        out.write(batch.toString().getBytes(StandardCharsets.UTF_8));
        batch.setLength(0);
    }
}
