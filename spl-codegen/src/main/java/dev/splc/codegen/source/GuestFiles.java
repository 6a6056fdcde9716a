package dev.splc.codegen.source;

import dev.splc.codegen.FileProblems;
import dev.splc.codegen.diagnostic.BuildCode;
import dev.splc.codegen.diagnostic.GuestCode;
import dev.splc.frontend.Workspace;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads the files that operators' parameters name, each once. */
public final class GuestFiles implements Workspace.NamedFiles {
    private final Folder application;
    private final SplSources spl;
    private final Map<Path, SourceFile> buffers;
    private final Consumer<Path> onRead;
    private final Map<Path, SourceFile> read = new HashMap<>();
    private final IdentityHashMap<SourceFile, SplSources.Home> homes = new IdentityHashMap<>();

    /** {@code onRead} learns of each file and folder that the result depends on. */
    public GuestFiles(Folder application, SplSources spl, Map<Path, SourceFile> buffers, Consumer<Path> onRead) {
        this.application = application;
        this.spl = spl;
        this.buffers = buffers;
        this.onRead = onRead;
    }

    @Override
    public Optional<List<SourceFile>> named(
            String path, List<SourceFile> origins, List<String> extensions, Span where, Consumer<Diagnostic> report) {
        try {
            List<SplSources.Home> candidates = candidates(path, origins);
            for (SplSources.Home candidate : candidates) {
                if (buffers.containsKey(candidate.file()) || Files.exists(candidate.file())) {
                    return readNamed(candidate, extensions, where, report);
                }
            }
            List<String> tried = candidates.stream()
                    .map(each -> each.folder().nameOf(each.file()))
                    .distinct()
                    .toList();
            report.accept(Diagnostic.of(
                            GuestCode.NO_SUCH_FILE, where, "there is no file or folder " + Wording.list(tried, "or"))
                    .withHint("a relative name starts at the folder of this source, or else at the application's"));
        } catch (InvalidPathException e) {
            report.accept(Diagnostic.of(GuestCode.NO_SUCH_FILE, where, "this cannot be a file name: " + e.getReason()));
        } catch (IOException e) {
            report.accept(unreadable(where, e));
        }
        return Optional.empty();
    }

    @Override
    public Optional<List<SourceFile>> beside(SourceFile file, List<String> extensions, Consumer<Diagnostic> report) {
        SplSources.Home home = Objects.requireNonNull(homes.get(file));
        try (Stream<Path> entries =
                Files.list(Objects.requireNonNull(home.file().getParent()))) {
            List<Path> files = entries.filter(entry -> Files.isRegularFile(entry)
                            && hasExtension(entry, extensions)
                            && !String.valueOf(entry.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
            files.forEach(onRead);
            return readAll(home.folder(), files, report);
        } catch (IOException e) {
            report.accept(unreadable(new Span(file, 0, 0), e));
            return Optional.empty();
        }
    }

    private List<SplSources.Home> candidates(String path, List<SourceFile> origins) {
        List<SplSources.Home> candidates = new ArrayList<>();
        origins.forEach(origin -> spl.homeOf(origin)
                .ifPresent(home -> candidates.add(new SplSources.Home(
                        home.folder(), home.file().resolveSibling(path).normalize()))));
        candidates.add(new SplSources.Home(
                application, application.directory().resolve(path).normalize()));
        return candidates;
    }

    private Optional<List<SourceFile>> readNamed(
            SplSources.Home named, List<String> extensions, Span where, Consumer<Diagnostic> report)
            throws IOException {
        onRead.accept(named.file());
        if (!Files.isDirectory(named.file())) {
            return readAll(named.folder(), List.of(named.file()), report);
        }
        List<Path> files = new Folder(named.file(), "")
                .files(Layouts::isCase).stream()
                        .filter(file -> hasExtension(file, extensions))
                        .toList();
        if (files.isEmpty()) {
            report.accept(Diagnostic.of(
                    GuestCode.NO_SUCH_FILE, where, "this folder has no " + String.join(" or ", extensions) + " file"));
            return Optional.empty();
        }
        return readAll(named.folder(), files, report);
    }

    private Optional<List<SourceFile>> readAll(Folder folder, List<Path> files, Consumer<Diagnostic> report)
            throws IOException {
        List<SourceFile> sources = new ArrayList<>();
        for (Path file : files) {
            SourceFile known = read.getOrDefault(file, buffers.get(file));
            (known != null ? Optional.of(known) : folder.read(file, report)).ifPresent(source -> {
                read.put(file, source);
                homes.put(source, new SplSources.Home(folder, file));
                sources.add(source);
            });
        }
        return sources.size() == files.size() ? Optional.of(sources) : Optional.empty();
    }

    private static boolean hasExtension(Path file, List<String> extensions) {
        return extensions.stream().anyMatch(file.toString()::endsWith);
    }

    private static Diagnostic unreadable(Span where, IOException failure) {
        return Diagnostic.of(BuildCode.UNREADABLE_SOURCE, where, "cannot read " + FileProblems.describe(failure));
    }
}
