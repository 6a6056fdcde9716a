package dev.splc.frontend;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The user's part of a compilation: the application and the toolkits found for it.
 *
 * @param toolkits in the order of lookup, in which the first declaration of a name wins
 * @param searchPath the entries of the toolkit path, as the user spelt them
 */
public record Workspace(Part application, List<Part> toolkits, List<String> searchPath, NamedFiles namedFiles) {
    /** Reads the files that operators' parameters name. Each result is empty after reporting an error. */
    public interface NamedFiles {
        /** A file, or those below a folder that have one of the extensions; relative to an origin or else the application. */
        Optional<List<SourceFile>> named(
                String path,
                List<SourceFile> origins,
                List<String> extensions,
                Span where,
                Consumer<Diagnostic> report);

        /** The files with one of the extensions in the folder of one that was read. */
        Optional<List<SourceFile>> beside(SourceFile file, List<String> extensions, Consumer<Diagnostic> report);
    }

    /**
     * The application or one toolkit.
     *
     * @param root its folder, as the prefix of its source files' names: empty, or ending in a slash
     */
    public record Part(String name, String root, List<SourceFile> sources, List<JavaFunction> functions) {}

    /** The application, then the toolkits. */
    public List<Part> parts() {
        return Stream.concat(Stream.of(application), toolkits.stream()).toList();
    }

    /** The toolkit that a file belongs to, or else the application. */
    public Part partOf(SourceFile file) {
        return toolkits.stream()
                .filter(toolkit -> toolkit.sources().contains(file))
                .findFirst()
                .orElse(application);
    }

    /** For the hint of a failed lookup. */
    public String whereLooked() {
        if (searchPath.isEmpty()) {
            return "looked in the application and the standard toolkit; `-t` or SPLPATH adds other toolkits";
        }
        String found = toolkits.stream().map(Part::name).collect(Collectors.joining(", "));
        return "looked in the application, the standard toolkit and " + String.join(", ", searchPath)
                + (toolkits.isEmpty() ? " (no toolkit there)" : " (found there: " + found + ")");
    }
}
