package dev.splc.benchmarks.peer;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** The folder in which an engine's sink writes one file for each of its threads. */
public final class PartFiles {
    public final Path folder;
    private final Path result;

    public PartFiles(Path result) throws IOException {
        this.result = result;
        this.folder = Files.createTempDirectory(result.toAbsolutePath().getParent(), "parts");
    }

    /** Renames the first part to the result, appends the others, and removes the folder. */
    public void join() throws IOException {
        try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder)) {
            boolean first = true;
            for (Path part : parts) {
                if (first) {
                    Files.move(part, result, StandardCopyOption.REPLACE_EXISTING);
                } else {
                    try (OutputStream out = Files.newOutputStream(result, StandardOpenOption.APPEND)) {
                        Files.copy(part, out);
                    }
                    Files.delete(part);
                }
                first = false;
            }
            if (first) {
                Files.write(result, new byte[0]);
            }
        }
        Files.delete(folder);
    }
}
