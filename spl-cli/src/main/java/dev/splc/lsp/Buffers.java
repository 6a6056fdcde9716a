package dev.splc.lsp;

import dev.splc.codegen.Analyzer;
import dev.splc.codegen.CompileRequest;
import dev.splc.codegen.GuestLanguages;
import dev.splc.codegen.source.Layouts;
import dev.splc.codegen.spi.GuestLanguage;
import dev.splc.frontend.check.Listener;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.parse.Mender;
import dev.splc.frontend.parse.SyntaxCode;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/** The open documents, which stand in for their files whenever an application is checked. */
final class Buffers {
    /** The application is a folder, or the file itself if it belongs to none. */
    record Buffer(String uri, int version, String text, Path file, Path application) {}

    private final Settings settings;
    private final GuestLanguages languages = GuestLanguages.installed();
    private final Map<Path, Buffer> open = new LinkedHashMap<>();
    private List<Path> workspace = List.of();
    private @Nullable Analyzer analyzer;

    /** What was written in the files that the latest index saw mended, by their names. */
    private final Map<String, String> unmended = new HashMap<>();

    Buffers(Settings settings) {
        this.settings = settings;
    }

    void setWorkspace(List<String> uris) {
        workspace = uris.stream().flatMap(uri -> onDisk(uri).stream()).toList();
    }

    void put(String uri, int version, String text) {
        Path file = fileOf(uri);
        boolean inFolder = onDisk(uri).isPresent() && file.toString().endsWith(".spl");
        if (!file.toString().endsWith(".splmm")) {
            Path application = inFolder ? ApplicationFolder.of(file, text, workspace) : file;
            Optional<GuestLanguage> guest = onDisk(uri).flatMap(languages::of);
            if (guest.isPresent()) {
                application = ApplicationFolder.ofGuest(file, guest.get(), workspace);
            }
            open.put(file, new Buffer(uri, version, text, file, application));
        }
    }

    void remove(String uri) {
        open.remove(fileOf(uri));
    }

    Optional<Buffer> find(String uri) {
        return Optional.ofNullable(open.get(fileOf(uri)));
    }

    Collection<Buffer> all() {
        return open.values();
    }

    private static Optional<Path> onDisk(String uri) {
        try {
            return uri.startsWith("file:")
                    ? Optional.of(Path.of(URI.create(uri)).normalize())
                    : Optional.empty();
        } catch (IllegalArgumentException | FileSystemNotFoundException e) {
            return Optional.empty();
        }
    }

    /** A document without a file, such as an untitled one, gets a name that no folder takes for a source. */
    private Path fileOf(String uri) {
        return onDisk(uri).orElseGet(() -> settings.workingDirectory()
                .resolve("." + UUID.nameUUIDFromBytes(uri.getBytes(StandardCharsets.UTF_8)))
                .normalize());
    }

    List<Diagnostic> check(Path application) {
        return check(application, sources(), Listener.NONE);
    }

    /** What the names in a buffer mean if it holds the given text. Files that do not parse are mended first. */
    Index index(Buffer buffer, String text) {
        unmended.clear();
        Map<Path, SourceFile> sources = sources();
        sources.put(buffer.file(), new SourceFile(buffer.file().toString(), withoutByteOrderMark(text)));
        Index index = new Index(buffer.file().toString());
        for (Diagnostic problem : check(buffer.application(), sources, index)) {
            Span span = problem.span();
            if (span != null
                    && problem.code() instanceof SyntaxCode
                    && !unmended.containsKey(span.file().name())) {
                SourceFile broken = span.file();
                unmended.put(broken.name(), broken.text());
                pathOf(broken)
                        .ifPresent(
                                path -> sources.put(path, new SourceFile(broken.name(), Mender.mend(broken.text()))));
            }
        }
        if (unmended.isEmpty()) {
            return index;
        }
        Index second = new Index(buffer.file().toString());
        check(buffer.application(), sources, second);
        return second;
    }

    private Map<Path, SourceFile> sources() {
        Map<Path, SourceFile> sources = new HashMap<>();
        open.forEach((file, buffer) ->
                sources.put(file, new SourceFile(file.toString(), withoutByteOrderMark(buffer.text()))));
        return sources;
    }

    private static String withoutByteOrderMark(String text) {
        return text.startsWith("\uFEFF") ? " " + text.substring(1) : text;
    }

    private List<Diagnostic> check(Path application, Map<Path, SourceFile> sources, Listener listener) {
        if (analyzer == null) {
            analyzer = new Analyzer();
        }
        Path tests = application.resolve(Layouts.TEST_SOURCES);
        return analyzer.check(
                CompileRequest.builder(application)
                        .workingDirectory(settings.workingDirectory())
                        .options(settings.options())
                        .toolkitPath(settings.toolkitPath())
                        .moreSources(
                                Files.isDirectory(tests) && Layouts.isProject(application) ? List.of(tests) : List.of())
                        .buffers(sources)
                        .build(),
                listener);
    }

    /** Empty for a source that the editor cannot open, such as one in a jar. */
    Optional<Location> locate(Span span) {
        SourceFile source = span.file();
        return pathOf(source).map(path -> {
            Buffer buffer = open.get(path);
            return buffer != null
                    ? new Location(buffer.uri(), Positions.range(buffer.text(), span))
                    : new Location(path.toUri().toString(), Positions.range(writtenText(source), span));
        });
    }

    private String writtenText(SourceFile source) {
        return unmended.getOrDefault(source.name(), source.text());
    }

    private Optional<Path> pathOf(SourceFile source) {
        try {
            Path path = settings.workingDirectory().resolve(source.name()).normalize();
            return open.containsKey(path) || Files.isRegularFile(path) ? Optional.of(path) : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
