package dev.splc.codegen.toolkit;

import dev.splc.codegen.FileProblems;
import dev.splc.codegen.diagnostic.ToolkitCode;
import dev.splc.codegen.source.Folder;
import dev.splc.codegen.source.SplSources;
import dev.splc.codegen.source.XmlElement;
import dev.splc.codegen.source.XmlFiles;
import dev.splc.frontend.diagnostic.Diagnostic;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Walks the toolkit path. The jars that it finds stay open until it is closed. */
final class ToolkitSearch implements Closeable {
    private static final List<String> MARKS = List.of(ToolkitInfo.FILE, "toolkit.xml", "impl");

    final List<Candidate> found = new ArrayList<>();

    private final Path workingDirectory;
    private final Consumer<Diagnostic> problems;
    private final Set<Path> visited = new HashSet<>();
    private final List<FileSystem> jars = new ArrayList<>();

    ToolkitSearch(Path workingDirectory, Consumer<Diagnostic> problems) {
        this.workingDirectory = workingDirectory;
        this.problems = problems;
    }

    /** Keeps the application's own folder from being found as a toolkit. */
    void exclude(Path directory) throws IOException {
        visited.add(directory.toRealPath());
    }

    /** Whether a folder is the application's or a toolkit's, and so no part of the one around it. */
    boolean hasVisited(Path directory) {
        try {
            return visited.contains(directory.toRealPath());
        } catch (IOException e) {
            // The walk that asks will meet the same failure, and report it.
            return false;
        }
    }

    void search(Path entry) {
        Path place = resolve(entry);
        try {
            if (!Files.exists(place)) {
                problems.accept(Diagnostic.of(
                        ToolkitCode.EMPTY_PATH_ENTRY,
                        null,
                        "the toolkit path has " + entry + ", which does not exist"));
            } else if (Files.isDirectory(place)) {
                searchFolder(entry, place);
            } else if (entry.toString().endsWith(".xml")) {
                searchList(entry, place);
            } else {
                add(entry);
            }
        } catch (IOException e) {
            problems.accept(unreadable(entry.toString(), e));
        }
    }

    private void searchFolder(Path entry, Path place) throws IOException {
        List<Path> children = List.of();
        if (!isMarked(place)) {
            try (Stream<Path> all = Files.list(place)) {
                children = all.filter(
                                child -> isMarked(child) || child.toString().endsWith(".jar"))
                        .sorted()
                        .toList();
            }
        }
        for (Path child : children) {
            add(entry.resolve(child.getFileName()));
        }
        if (children.isEmpty()
                || Folder.at(place, entry).files(this::hasVisited).stream().anyMatch(SplSources::isSource)) {
            add(entry);
        }
    }

    private void searchList(Path entry, Path place) throws IOException {
        Optional<XmlElement> list =
                visited.add(place.toRealPath()) ? XmlFiles.read(place, entry.toString(), problems) : Optional.empty();
        if (list.isPresent() && !list.get().name().equals("toolkitList")) {
            problems.accept(Diagnostic.of(ToolkitCode.INVALID_XML, list.get().span(), "expected a `toolkitList`")
                    .withHint("to use one toolkit, put its folder on the path"));
            return;
        }
        for (XmlElement toolkit : list.map(root -> root.descendants("toolkit")).orElse(List.of())) {
            String target = toolkit.attributes()
                    .getOrDefault("directory", toolkit.attributes().getOrDefault("listFile", ""));
            try {
                if (target.isEmpty()) {
                    throw new InvalidPathException(target, "it is empty or missing");
                }
                search(entry.resolveSibling(target));
            } catch (InvalidPathException e) {
                problems.accept(Diagnostic.of(
                        ToolkitCode.INVALID_XML, toolkit.span(), "`directory` is not a path: " + e.getReason()));
            }
        }
    }

    private static boolean isMarked(Path folder) {
        return MARKS.stream().map(folder::resolve).anyMatch(Files::exists);
    }

    private void add(Path entry) throws IOException {
        Path place = resolve(entry);
        if (!visited.add(place.toRealPath())) {
            return;
        }
        boolean isJar = !Files.isDirectory(place);
        String name = String.valueOf(place.getFileName());
        name = unused(isJar ? name.replaceFirst("\\.jar$", "") : name);
        Folder folder = Folder.at(place, entry);
        List<Diagnostic> own = new ArrayList<>();
        ToolkitInfo info = ToolkitInfo.unnamed(name);
        try {
            if (isJar) {
                folder = new Folder(open(place), folder.shown() + "!/");
            }
            info = ToolkitInfo.read(folder, name, own::add);
        } catch (IOException e) {
            own.add(unreadable(entry.toString(), e));
        }
        found.add(new Candidate(info, folder, isJar ? place : null, own));
    }

    /** Two folders of one name are not versions of one toolkit, unless their {@code info.xml} says so. */
    private String unused(String name) {
        Set<String> taken = found.stream().map(Candidate::name).collect(Collectors.toSet());
        String free = name;
        for (int number = 2; taken.contains(free); number++) {
            free = name + "-" + number;
        }
        return free;
    }

    /** The root of a jar. */
    Path open(Path jar) throws IOException {
        try {
            FileSystem opened = FileSystems.newFileSystem(jar);
            jars.add(opened);
            return opened.getPath("/");
        } catch (ProviderNotFoundException | java.util.zip.ZipException e) {
            throw new IOException(jar.getFileName() + " is not a jar, or is damaged", e);
        }
    }

    static Diagnostic unreadable(String toolkit, IOException failure) {
        return Diagnostic.of(
                ToolkitCode.UNREADABLE_TOOLKIT,
                null,
                "cannot read the toolkit " + toolkit + ": " + FileProblems.describe(failure));
    }

    private Path resolve(Path entry) {
        return workingDirectory.resolve(entry).toAbsolutePath().normalize();
    }

    @Override
    public void close() throws IOException {
        for (int i = jars.size() - 1; i >= 0; i--) {
            jars.get(i).close();
        }
    }
}
