package dev.splc.codegen.toolkit;

import dev.splc.codegen.GuestLanguages;
import dev.splc.codegen.diagnostic.GuestCode;
import dev.splc.codegen.source.Folder;
import dev.splc.codegen.spi.GuestLanguage;
import dev.splc.codegen.spi.GuestLaunch;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * An application that is written in a guest language alone.
 *
 * @param main the SPL that stands in for its missing main composite
 */
record GuestApplication(GuestLanguage.Standalone language, SourceFile main) {
    /**
     * Empty if the files are SPL or in no known language, and after reporting an error.
     *
     * @param files those that the user named, or else all of the folder
     */
    static Optional<GuestApplication> of(
            Folder folder,
            List<Path> files,
            boolean isFolder,
            GuestLanguages languages,
            Map<String, String> flags,
            Consumer<Diagnostic> problems) {
        List<GuestLanguage> used = languages.of(files);
        if (used.isEmpty()) {
            return Optional.empty();
        }
        if (used.size() > 1) {
            String names = used.stream().map(GuestLanguage::name).collect(Collectors.joining(" and "));
            problems.accept(Diagnostic.of(GuestCode.NOT_STANDALONE, null, folder.shown() + " has programs in " + names)
                    .withHint("name the files of one language, or join them in an SPL application"));
            return Optional.empty();
        }
        if (!(used.get(0) instanceof GuestLanguage.Standalone language)) {
            problems.accept(Diagnostic.of(
                            GuestCode.NOT_STANDALONE, null, used.get(0).name() + " runs only inside an SPL operator")
                    .withHint("name the SPL application that uses the "
                            + used.get(0).extension() + " file"));
            return Optional.empty();
        }
        Path first = files.stream()
                .filter(file -> file.toString().endsWith(language.extension()))
                .findFirst()
                .orElseThrow();
        List<String> paths =
                isFolder ? List.of(".") : files.stream().map(folder::relative).toList();
        // Whatever is said of the composite points at the top of the user's first file.
        SourceFile main = new SourceFile(folder.nameOf(first), "")
                .expandedTo(
                        language.mainComposite(new GuestLaunch(paths, flags)),
                        new TreeMap<>(Map.of(0, new SourceFile.Piece(0, false))));
        return Optional.of(new GuestApplication(language, main));
    }
}
