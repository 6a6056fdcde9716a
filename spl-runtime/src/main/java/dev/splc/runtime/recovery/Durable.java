package dev.splc.runtime.recovery;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Makes what was written to a file survive a loss of power. */
public final class Durable {
    private Durable() {}

    /** Forces out a regular file and its name; anything else is left alone. */
    public static void force(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            forceNames(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        }
    }

    static void forceNames(Path folder) throws IOException {
        // Only a POSIX system lets a folder be opened.
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix") && Files.isReadable(folder)) {
            try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
                channel.force(true);
            }
        }
    }
}
