package dev.splc.maven;

import dev.splc.codegen.source.Folder;
import dev.splc.codegen.source.Layouts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;

/** Mirrors the SPL sources among the project's classes, which makes the project's ordinary jar a toolkit. */
final class SourceCopies {
    private SourceCopies() {}

    /** The files that the compiler would look at. */
    static List<Path> filesOf(Path sources) throws IOException {
        return Files.isDirectory(sources) ? new Folder(sources, "").files(Layouts::isCase) : List.of();
    }

    /** The ledger lists the copies, so that those of deleted sources can go and nothing else does. */
    static void refresh(Path sources, Path classes, Path ledger) throws IOException {
        List<String> names = filesOf(sources).stream()
                .map(file -> sources.relativize(file).toString())
                .toList();
        for (String earlier : Files.exists(ledger) ? Files.readAllLines(ledger) : List.<String>of()) {
            Path copy = classes.resolve(earlier).normalize();
            if (!names.contains(earlier) && copy.startsWith(classes) && Files.isRegularFile(copy)) {
                Files.delete(copy);
            }
        }
        Files.createDirectories(Objects.requireNonNull(ledger.getParent()));
        Files.write(ledger, names);
        for (String name : names) {
            Path copy = classes.resolve(name);
            if (!Files.exists(copy) || Files.mismatch(sources.resolve(name), copy) >= 0) {
                Files.createDirectories(Objects.requireNonNull(copy.getParent()));
                Files.copy(sources.resolve(name), copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }
}
