package dev.splc.codegen.source;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.parse.SourceDecoder;
import dev.splc.frontend.source.SourceFile;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The folder of an application or a toolkit, on disk or in a jar.
 *
 * @param directory absolute
 * @param root the same folder as the prefix of the names that diagnostics show: empty, or ending in a slash
 */
public record Folder(Path directory, String root) {
    private static final Set<String> NOT_SOURCES = Set.of("data", "output", "target");

    /** The folder at a path as the user spelt it. */
    public static Folder at(Path directory, Path spelt) {
        String name = slashed(spelt.normalize());
        return new Folder(directory, name.isEmpty() || name.endsWith("/") ? name : name + "/");
    }

    public String relative(Path file) {
        return slashed(directory.relativize(file));
    }

    public String nameOf(Path file) {
        return root + relative(file);
    }

    /** For messages. */
    public String shown() {
        return root.isEmpty() ? "." : root.replaceFirst("(?<=.)!?/$", "");
    }

    public Optional<SourceFile> read(Path file, Consumer<Diagnostic> problems) throws IOException {
        return SourceDecoder.read(file, nameOf(file), problems);
    }

    /** The files in order, without hidden ones, build output, data, and the folders that belong to someone else. */
    public List<Path> files(Predicate<Path> isForeign) throws IOException {
        List<Path> found = new ArrayList<>();
        Files.walkFileTree(
                directory, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                    @Override
                    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                        return isIgnored(folder) || (!folder.equals(directory) && isForeign.test(folder))
                                ? FileVisitResult.SKIP_SUBTREE
                                : FileVisitResult.CONTINUE;
                    }

                    @Override
                    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                        if (!isIgnored(file)) {
                            found.add(file);
                        }
                        return FileVisitResult.CONTINUE;
                    }

                    @Override
                    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                        if (failure instanceof FileSystemLoopException || isIgnored(file)) {
                            return FileVisitResult.CONTINUE;
                        }
                        throw failure;
                    }
                });
        found.sort(Comparator.comparing(Folder::slashed));
        return found;
    }

    /** Whether {@link #files} passes over a path below this folder. */
    public boolean leavesOut(Path path) {
        return Stream.iterate(path, each -> each != null && each.startsWith(directory), Path::getParent)
                .anyMatch(this::isIgnored);
    }

    private boolean isIgnored(Path path) {
        return !path.equals(directory)
                && (String.valueOf(path.getFileName()).startsWith(".") || NOT_SOURCES.contains(relative(path)));
    }

    private static String slashed(Path path) {
        return path.toString().replace(path.getFileSystem().getSeparator(), "/");
    }
}
