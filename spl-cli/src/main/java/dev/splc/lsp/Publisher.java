package dev.splc.lsp;

import dev.splc.frontend.source.Span;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.services.LanguageClient;

/** Checks the applications of the open documents, and tells the editor what is wrong in each of their files. */
final class Publisher {
    private final LanguageClient client;
    private final Buffers buffers;
    private Set<String> marked = Set.of();

    Publisher(LanguageClient client, Buffers buffers) {
        this.client = client;
        this.buffers = buffers;
    }

    void publish() {
        Map<String, Set<Diagnostic>> byUri = new LinkedHashMap<>();
        Map<Path, String> applications = new LinkedHashMap<>();
        marked.forEach(uri -> byUri.put(uri, new LinkedHashSet<>()));
        for (Buffers.Buffer buffer : buffers.all()) {
            byUri.put(buffer.uri(), new LinkedHashSet<>());
            applications.putIfAbsent(buffer.application(), buffer.uri());
        }
        applications.forEach((application, uri) -> {
            try {
                buffers.check(application).forEach(problem -> add(problem, uri, byUri));
            } catch (RuntimeException | AssertionError | StackOverflowError e) {
                client.showMessage(new MessageParams(MessageType.Error, "a bug in splc, not in your program: " + e));
            }
        });
        byUri.forEach((uri, problems) -> client.publishDiagnostics(new PublishDiagnosticsParams(
                uri,
                List.copyOf(problems),
                buffers.find(uri).map(Buffers.Buffer::version).orElse(null))));
        marked = byUri.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** A problem without a place that the editor can open goes to the top of an open document. */
    private void add(
            dev.splc.frontend.diagnostic.Diagnostic problem, String openUri, Map<String, Set<Diagnostic>> byUri) {
        Optional<Span> span = Optional.ofNullable(problem.span());
        Optional<Location> own = span.flatMap(buffers::locate);
        Location place = own.orElse(new Location(openUri, new Range(new Position(0, 0), new Position(0, 0))));
        String prefix = own.isPresent()
                ? ""
                : span.map(it -> it.file().name() + ":" + it.line() + ": ").orElse("");
        Diagnostic shown = new Diagnostic(
                place.getRange(),
                prefix + problem.message() + (problem.hint() == null ? "" : "\nhint: " + problem.hint()),
                problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "splc",
                problem.code().id());
        shown.setRelatedInformation(problem.notes().stream()
                .flatMap(note ->
                        buffers
                                .locate(note.span())
                                .map(at -> new DiagnosticRelatedInformation(at, note.message()))
                                .stream())
                .toList());
        byUri.computeIfAbsent(place.getUri(), uri -> new LinkedHashSet<>()).add(shown);
    }
}
