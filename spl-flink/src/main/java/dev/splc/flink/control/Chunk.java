package dev.splc.flink.control;

import java.io.PrintStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;

/** Bytes for standard output or standard error. */
@SuppressWarnings("ArrayRecordComponent") // Chunks are never compared.
public record Chunk(boolean isError, byte[] bytes) implements Serializable {
    static Chunk ofError(String line) {
        return new Chunk(true, (line + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** Writes to the streams of this process, which on a cluster lead to its log files. */
    void printHere() {
        PrintStream stream = isError ? System.err : System.out;
        stream.write(bytes, 0, bytes.length);
        stream.flush();
    }
}
