package dev.splc.stdlib.adapter.directoryscan;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.io.AdapterHost;
import dev.splc.stdlib.format.io.IoErrors;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Scans a directory again and again, and describes one new or changed file at a time. */
public final class DirectoryWatcher {
    private static final double SHORTEST_PAUSE = 0.001;
    private static final double NANOS_PER_SECOND = 1e9;

    private final AdapterHost host;
    private final RString givenDirectory;
    private final Path directory;
    private final Comparator<FoundFile> order;
    private final Deque<FoundFile> waiting = new ArrayDeque<>();

    /** For each name, the time of change at which it was last reported. */
    private final Map<String, Long> reported = new TreeMap<>();

    private @Nullable Pattern pattern;
    private double secondsBetweenScans = 5;
    private boolean ignoresDotFiles;
    private boolean moves;
    private RString givenDestination;
    private Path destination;

    private boolean hasScanned;
    private long lastScan;
    private FoundFile current;

    public DirectoryWatcher(RString name, boolean byDate, boolean descending, AdapterHost host) {
        this.host = host;
        givenDirectory = name;
        directory = host.resolve(name.toString());
        givenDestination = name;
        destination = directory;
        current = new FoundFile(directory, 0, 0, 0, 0);
        Comparator<FoundFile> byName = Comparator.comparing(FoundFile::name);
        Comparator<FoundFile> ascending =
                byDate ? Comparator.comparingLong(FoundFile::changeNanos).thenComparing(byName) : byName;
        order = descending ? ascending.reversed() : ascending;
    }

    static Pattern compile(RString expression) {
        try {
            return Pattern.compile(expression.toString());
        } catch (PatternSyntaxException e) {
            throw new SplException(
                    "the pattern \"" + expression + "\" is not a regular expression: " + e.getDescription(), e);
        }
    }

    public void pattern(RString expression) {
        pattern = compile(expression);
    }

    public void sleepTime(double seconds) {
        if (seconds < 0 || Double.isNaN(seconds)) {
            throw new SplException("sleepTime must be 0 or more, not " + seconds);
        }
        secondsBetweenScans = seconds;
    }

    public void moveToDirectory(RString name) {
        moves = true;
        givenDestination = name;
        destination = host.resolve(name.toString());
        if (destination.normalize().equals(directory.normalize())) {
            throw new SplException("moveToDirectory names the directory that is scanned, " + directory);
        }
    }

    public void ignoreDotFiles(boolean value) {
        ignoresDotFiles = value;
    }

    public void ignoreExistingFilesAtStartup(boolean value) {
        if (value) {
            list().forEach(file -> reported.put(file.name(), file.changeNanos()));
        }
    }

    /** Moves on to the next file, scanning and waiting as needed; false if the run ends first. */
    public boolean awaitFile() {
        while (true) {
            FoundFile next = waiting.poll();
            if (next == null) {
                double elapsed = (double) (host.nanoTime() - lastScan) / NANOS_PER_SECOND;
                if (hasScanned && !host.sleep(Math.max(secondsBetweenScans - elapsed, SHORTEST_PAUSE))) {
                    return false;
                }
                scan();
            } else if (claim(next)) {
                current = next;
                return true;
            }
        }
    }

    public RString fileName() {
        return RString.of(current.name());
    }

    public RString directory() {
        return givenDirectory;
    }

    public RString filePath() {
        return inside(givenDirectory);
    }

    public RString fullPath() {
        return RString.of(current.path().toString());
    }

    public RString destinationDirectory() {
        return givenDestination;
    }

    public RString destinationFilePath() {
        return inside(givenDestination);
    }

    public RString destinationFullPath() {
        return RString.of(destination.resolve(current.path().getFileName()).toString());
    }

    public long size() {
        return current.size();
    }

    public long atime() {
        return current.accessSeconds();
    }

    public long ctime() {
        return TimeUnit.NANOSECONDS.toSeconds(current.changeNanos());
    }

    public long mtime() {
        return current.modifySeconds();
    }

    public void save(BinaryWriter out) {
        out.writeInt(reported.size());
        reported.forEach((name, changed) -> {
            out.writeUString(name);
            out.writeLong(changed);
        });
    }

    public void restore(BinaryReader in) {
        reported.clear();
        for (int left = in.readInt(); left > 0; left--) {
            reported.put(in.readUString(), in.readLong());
        }
    }

    private RString inside(RString folder) {
        String text = folder.toString();
        return RString.of(text + (text.isEmpty() || text.endsWith("/") ? "" : "/") + current.name());
    }

    private void scan() {
        // Checked only now, since the directories may be made during initDelay.
        IoErrors.existingDirectory(host, "directory", givenDirectory);
        IoErrors.existingDirectory(host, "moveToDirectory", givenDestination);
        hasScanned = true;
        lastScan = host.nanoTime();
        host.count("nScans", 1);
        List<FoundFile> files = list();
        reported.keySet().retainAll(files.stream().map(FoundFile::name).collect(Collectors.toSet()));
        files.stream()
                .filter(file -> file.changeNanos() != reported.getOrDefault(file.name(), Long.MIN_VALUE))
                .sorted(order)
                .forEachOrdered(waiting::add);
    }

    private List<FoundFile> list() {
        List<FoundFile> files = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                if (!(ignoresDotFiles && name.startsWith("."))
                        && (pattern == null || pattern.matcher(name).find())) {
                    FoundFile.at(entry).ifPresent(files::add);
                }
            }
        } catch (IOException e) {
            throw IoErrors.cannot("scan", directory, e);
        } catch (DirectoryIteratorException e) {
            throw IoErrors.cannot("scan", directory, Objects.requireNonNull(e.getCause()));
        }
        return files;
    }

    /** Returns false if the file is to be moved and another scanner has taken it. */
    private boolean claim(FoundFile file) {
        if (!moves) {
            reported.put(file.name(), file.changeNanos());
            return true;
        }
        Path source = file.path();
        try {
            // A rename within one file system has one winner; the move to the destination may be a copy.
            Path claimed = Files.createDirectories(directory.resolve(".rename")).resolve(source.getFileName());
            try {
                source = Files.move(source, claimed, StandardCopyOption.ATOMIC_MOVE);
            } catch (NoSuchFileException taken) {
                return false;
            }
            Files.move(source, destination.resolve(source.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            return true;
        } catch (IOException e) {
            throw IoErrors.cannot("move", source + " to " + destination, e);
        }
    }
}
