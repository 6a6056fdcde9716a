package dev.splc.stdlib.adapter.directoryscan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** A regular file as a scan saw it. The time of change has nanoseconds, so that quick changes are told apart. */
record FoundFile(Path path, long size, long accessSeconds, long modifySeconds, long changeNanos) {
    private static final String PORTABLE = "isRegularFile,size,lastAccessTime,lastModifiedTime";

    /** Empty if it is not a regular file, or no longer there. */
    static Optional<FoundFile> at(Path path) throws IOException {
        boolean unix = path.getFileSystem().supportedFileAttributeViews().contains("unix");
        Map<String, Object> facts;
        try {
            facts = Files.readAttributes(path, unix ? "unix:ctime," + PORTABLE : PORTABLE);
        } catch (NoSuchFileException gone) {
            return Optional.empty();
        }
        if (!(Boolean) Objects.requireNonNull(facts.get("isRegularFile"))) {
            return Optional.empty();
        }
        return Optional.of(new FoundFile(
                path,
                (Long) Objects.requireNonNull(facts.get("size")),
                time(facts, "lastAccessTime", TimeUnit.SECONDS),
                time(facts, "lastModifiedTime", TimeUnit.SECONDS),
                time(facts, unix ? "ctime" : "lastModifiedTime", TimeUnit.NANOSECONDS)));
    }

    String name() {
        return path.getFileName().toString();
    }

    private static long time(Map<String, Object> facts, String key, TimeUnit unit) {
        return ((FileTime) Objects.requireNonNull(facts.get(key))).to(unit);
    }
}
