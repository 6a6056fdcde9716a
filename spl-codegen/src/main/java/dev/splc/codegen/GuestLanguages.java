package dev.splc.codegen;

import dev.splc.codegen.source.Folder;
import dev.splc.codegen.source.Layouts;
import dev.splc.codegen.source.SplSources;
import dev.splc.codegen.spi.GuestLanguage;
import dev.splc.codegen.spi.Toolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** The languages that some toolkits bring. */
public record GuestLanguages(List<GuestLanguage> all) {
    /** Those of the toolkits on the class path. */
    public static GuestLanguages installed() {
        List<Toolkit> toolkits = new ArrayList<>();
        ServiceLoader.load(Toolkit.class, GuestLanguages.class.getClassLoader()).forEach(toolkits::add);
        return ofToolkits(toolkits);
    }

    public static GuestLanguages ofToolkits(List<Toolkit> toolkits) {
        return new GuestLanguages(toolkits.stream()
                .flatMap(toolkit -> toolkit.languages().stream())
                .toList());
    }

    public <T extends GuestLanguage> List<T> ofKind(Class<T> kind) {
        return all.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public Optional<GuestLanguage> of(Path file) {
        return all.stream()
                .filter(language -> file.toString().endsWith(language.extension()))
                .findFirst();
    }

    /** The languages of an application's files; none if there is SPL among them. */
    public List<GuestLanguage> of(List<Path> files) {
        return files.stream().anyMatch(SplSources::isSource)
                ? List.of()
                : files.stream().flatMap(file -> of(file).stream()).distinct().toList();
    }

    /** The language in which a file or folder runs alone. Empty for SPL, and where compiling would report an error. */
    public Optional<GuestLanguage.Standalone> standalone(Path place) {
        Path sources = Layouts.isProject(place) ? place.resolve(Layouts.MAIN_SOURCES) : place;
        try {
            List<GuestLanguage> used =
                    of(Files.isDirectory(sources) ? new Folder(sources, "").files(Layouts::isCase) : List.of(sources));
            return used.size() == 1 && used.get(0) instanceof GuestLanguage.Standalone only
                    ? Optional.of(only)
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
