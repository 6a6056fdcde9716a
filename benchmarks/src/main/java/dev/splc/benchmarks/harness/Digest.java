package dev.splc.benchmarks.harness;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Stands for the lines of a file, in any order. */
record Digest(long lines, long sumOfHashes) {
    private static final long MULTIPLIER = 0xD6E8FEB86659FD93L;

    static Digest of(Path file) throws IOException {
        long lines = 0;
        long sum = 0;
        long hash = 1;
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    hash = Long.rotateLeft((hash + buffer[i]) * MULTIPLIER, 29);
                    if (buffer[i] == '\n') {
                        lines++;
                        sum += hash;
                        hash = 1;
                    }
                }
            }
        }
        return new Digest(lines, sum + hash);
    }
}
