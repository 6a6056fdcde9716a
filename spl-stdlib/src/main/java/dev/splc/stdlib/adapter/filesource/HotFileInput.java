package dev.splc.stdlib.adapter.filesource;

import dev.splc.stdlib.format.io.AdapterHost;
import dev.splc.stdlib.format.io.BulkInput;
import dev.splc.stdlib.format.io.StoppedException;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file that is still being written. It ends only when it shrinks or another file takes its name. */
final class HotFileInput extends BulkInput {
    private static final double POLL_SECONDS = 0.1;

    private final Path path;
    private final AdapterHost host;
    private final FileInputStream file;
    private final @Nullable Object identity;
    private long offset;

    HotFileInput(Path path, AdapterHost host) throws IOException {
        this.path = path;
        this.host = host;
        identity = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
        file = new FileInputStream(path.toFile());
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        while (true) {
            // Asked before the read, so that what was written just before a replacement is still delivered.
            boolean startedAgain = hasStartedAgain();
            int count = file.read(into, from, length);
            if (count > 0 || startedAgain) {
                offset += Math.max(count, 0);
                return count;
            }
            if (!host.sleep(POLL_SECONDS)) {
                throw new StoppedException();
            }
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private boolean hasStartedAgain() throws IOException {
        try {
            BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
            return now.size() < offset || !Objects.equals(now.fileKey(), identity);
        } catch (NoSuchFileException betweenRenameAndCreation) {
            return false;
        }
    }
}
