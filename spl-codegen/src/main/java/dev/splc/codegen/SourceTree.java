package dev.splc.codegen;

import dev.splc.codegen.diagnostic.BuildCode;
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
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The source files that a request names.
 *
 * @param directory the application's folder, absolute
 * @param root the same folder as the prefix of the files' names: empty, or ending in a slash
 */
record SourceTree(Path directory, String root, List<SourceFile> files) {
    private static final Set<String> NOT_SOURCES = Set.of("data", "output", "target");

    static SourceTree read(CompileRequest request, Consumer<Diagnostic> problems) {
        Path given = request.path().normalize();
        Path absolute = request.resolve(given);
        boolean isFolder = Files.isDirectory(absolute);
        Path directory = isFolder ? absolute : Objects.requireNonNull(absolute.getParent());
        String folder = slashed(isFolder ? given : Objects.requireNonNullElse(given.getParent(), Path.of("")));
        String root = folder.isEmpty() || folder.endsWith("/") ? folder : folder + "/";
        List<SourceFile> files = new ArrayList<>();
        if (!Files.exists(absolute)) {
            problems.accept(Diagnostic.of(BuildCode.NO_SOURCES, null, "there is no file or folder " + request.path()));
            return new SourceTree(directory, root, files);
        }
        try {
            List<Path> paths = isFolder ? find(directory) : List.of(absolute);
            if (paths.isEmpty()) {
                problems.accept(Diagnostic.of(BuildCode.NO_SOURCES, null, "there is no .spl file in " + directory)
                        .withHint("name a source file or an application's folder"));
            }
            for (Path path : paths) {
                SourceDecoder.read(path, root + slashed(directory.relativize(path)), problems)
                        .ifPresent(files::add);
            }
        } catch (IOException e) {
            problems.accept(
                    Diagnostic.of(BuildCode.UNREADABLE_SOURCE, null, "cannot read " + FileProblems.describe(e)));
        }
        return new SourceTree(directory, root, files);
    }

    private static List<Path> find(Path directory) throws IOException {
        List<Path> found = new ArrayList<>();
        Files.walkFileTree(
                directory, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                    @Override
                    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                        return isIgnored(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                    }

                    @Override
                    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                        if (file.toString().endsWith(".spl") && !isIgnored(file)) {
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

                    private boolean isIgnored(Path path) {
                        return !path.equals(directory)
                                && (String.valueOf(path.getFileName()).startsWith(".")
                                        || NOT_SOURCES.contains(
                                                directory.relativize(path).toString()));
                    }
                });
        found.sort(Comparator.comparing(SourceTree::slashed));
        return found;
    }

    private static String slashed(Path path) {
        return path.toString().replace(path.getFileSystem().getSeparator(), "/");
    }
}
