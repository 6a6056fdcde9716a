package dev.splc.lsp;

import dev.splc.codegen.source.Folder;
import dev.splc.codegen.source.Layouts;
import dev.splc.codegen.source.SplSources;
import dev.splc.codegen.spi.GuestLanguage;
import dev.splc.frontend.parse.Lexemes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Decides which folder is checked together with a file. */
final class ApplicationFolder {

    private ApplicationFolder() {}

    /** The file itself if its folder is missing, or would leave it out. */
    static Path of(Path file, String text, List<Path> workspace) {
        Path folder = Objects.requireNonNullElse(file.getParent(), file);
        if (!Files.isDirectory(folder)) {
            return file;
        }
        Path found = aboveNamespace(folder, text);
        for (Path above = folder; above != null; above = above.getParent()) {
            if (Layouts.isProject(above)
                    && Stream.of(Layouts.MAIN_SOURCES, Layouts.TEST_SOURCES)
                            .map(above::resolve)
                            .anyMatch(file::startsWith)) {
                return above;
            } else if (Layouts.isCase(above)
                    || (Files.exists(above.resolve("info.xml")) && !above.endsWith(Layouts.MAIN_SOURCES))) {
                found = above;
                break;
            } else if (found.startsWith(above)
                    && workspace.stream().anyMatch(above::startsWith)
                    && holdsSource(above)) {
                found = above;
            }
        }
        return new Folder(found, "").leavesOut(file) || Layouts.isProject(found) ? file : found;
    }

    /** For a file in a guest language: the SPL application around it, or else what would run alone. */
    static Path ofGuest(Path file, GuestLanguage language, List<Path> workspace) {
        Path found = of(file, "", workspace);
        boolean withFolder = Layouts.isProject(found)
                || holdsSource(found)
                || !(language instanceof GuestLanguage.Standalone standalone)
                || standalone.spansFolder();
        return withFolder ? found : file;
    }

    /** A file of {@code a.b} may lie in {@code a.b/} or {@code a/b/}. */
    private static Path aboveNamespace(Path folder, String text) {
        Lexemes tokens = new Lexemes(text);
        List<String> parts = new ArrayList<>();
        for (int i = 0;
                tokens.is(i, i == 0 ? "namespace" : ".") && tokens.text(i + 1).matches("\\w+");
                i += 2) {
            parts.add(tokens.text(i + 1));
        }
        int levels = parts.isEmpty()
                ? 0
                : folder.endsWith(String.join(".", parts))
                        ? 1
                        : folder.endsWith(String.join("/", parts)) ? parts.size() : 0;
        Path above = folder;
        for (int i = 0; i < levels; i++) {
            above = Objects.requireNonNullElse(above.getParent(), above);
        }
        return above;
    }

    private static boolean holdsSource(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.anyMatch(SplSources::isSource);
        } catch (IOException e) {
            return false;
        }
    }
}
