package dev.splc.testing;

import dev.splc.codegen.source.Layouts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A temporary application folder, with a {@code data} folder in it. */
public final class Scratch implements AutoCloseable {
    private static final Set<String> NEVER_SOURCES = Set.of("data", "expected", "output", "target");

    private final Path root;

    public Scratch() throws IOException {
        root = Files.createTempDirectory("splc-test");
        Files.createDirectory(data());
    }

    public Path root() {
        return root;
    }

    public Path data() {
        return root.resolve("data");
    }

    /** Lays a folder's {@code data}, if it has one, over what is here. */
    public void addDataOf(Path folder) throws IOException {
        copy(folder.resolve("data"), data(), entry -> true);
    }

    /** Copies the wanted entries of a folder, at any depth, over what is there. A missing folder has none. */
    static void copy(Path from, Path to, Predicate<Path> isWanted) throws IOException {
        if (!Files.isDirectory(from)) {
            return;
        }
        Files.createDirectories(to);
        for (Path entry : entries(from).stream().filter(isWanted).toList()) {
            Path target = to.resolve(String.valueOf(entry.getFileName()));
            if (Files.isDirectory(entry)) {
                copy(entry, target, isWanted);
            } else {
                Files.copy(entry, target, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
                target.toFile().setWritable(true);
            }
        }
    }

    static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    /** The files at any depth, by relative path. A missing folder has none. */
    static Map<String, Path> files(Path folder) throws IOException {
        Map<String, Path> files = new TreeMap<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> walk = Files.walk(folder)) {
                walk.filter(Files::isRegularFile)
                        .forEach(file ->
                                files.put(folder.relativize(file).toString().replace('\\', '/'), file));
            }
        }
        return files;
    }

    /** Whether an entry is hidden, data, expectations or the output of a build. */
    static boolean isAside(Path entry) {
        String name = String.valueOf(entry.getFileName());
        // Elsewhere a folder of such a name may well be a namespace, or a group of cases.
        Path parent = Objects.requireNonNull(entry.getParent());
        boolean isInApplication = Layouts.isCase(parent) || Files.exists(parent.resolve("pom.xml"));
        return name.startsWith(".") || (isInApplication && NEVER_SOURCES.contains(name));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> walk = Files.walk(root)) {
            for (Path path : walk.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        }
    }
}
