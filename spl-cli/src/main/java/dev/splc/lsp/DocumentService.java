package dev.splc.lsp;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Takes the editor's changes and questions. One thread does all the work, in the order in which they came. */
final class DocumentService implements TextDocumentService {
    /** How long typing must pause before the text is checked. */
    private static final int PAUSE_MILLISECONDS = 150;

    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();
    private final Buffers buffers;
    private @Nullable Publisher publisher;
    private @Nullable Future<?> nextCheck;

    DocumentService(Buffers buffers) {
        this.buffers = buffers;
    }

    void connect(LanguageClient client) {
        publisher = new Publisher(client, buffers);
    }

    void setWorkspace(List<String> uris) {
        worker.execute(() -> buffers.setWorkspace(uris));
    }

    void stop() {
        worker.shutdownNow();
    }

    void diskChanged() {
        change(() -> {});
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem document = params.getTextDocument();
        change(() -> buffers.put(document.getUri(), document.getVersion(), document.getText()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier document = params.getTextDocument();
        change(() -> params.getContentChanges()
                .forEach(whole -> buffers.put(document.getUri(), document.getVersion(), whole.getText())));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        change(() -> buffers.remove(params.getTextDocument().getUri()));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        diskChanged();
    }

    private void change(Runnable edit) {
        worker.execute(edit);
        if (nextCheck != null) {
            nextCheck.cancel(false);
        }
        nextCheck =
                worker.schedule(Objects.requireNonNull(publisher)::publish, PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    @Override
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        return CompletableFutures.<@Nullable Hover>computeAsync(worker, cancel -> {
            cancel.checkCanceled();
            return buffers.find(params.getTextDocument().getUri())
                    .flatMap(buffer -> meaningAt(buffer, params.getPosition())
                            .map(meaning -> new Hover(
                                    new MarkupContent(
                                            MarkupKind.MARKDOWN,
                                            meaning.description().markdown()),
                                    Positions.range(buffer.text(), meaning.span()))))
                    .orElse(null);
        });
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return CompletableFutures.computeAsync(worker, cancel -> {
            cancel.checkCanceled();
            List<Location> places = buffers
                    .find(params.getTextDocument().getUri())
                    .flatMap(buffer -> meaningAt(buffer, params.getPosition()))
                    .map(Meanings.Meaning::declaration)
                    .flatMap(buffers::locate)
                    .stream()
                    .toList();
            return Either.forLeft(places);
        });
    }

    private Optional<Meanings.Meaning> meaningAt(Buffers.Buffer buffer, Position position) {
        return new Meanings(buffers.index(buffer, buffer.text())).at(Positions.offset(buffer.text(), position));
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return CompletableFutures.computeAsync(worker, cancel -> {
            cancel.checkCanceled();
            List<CompletionItem> items = buffers.find(params.getTextDocument().getUri())
                    .flatMap(buffer -> Cursor.at(buffer.text(), Positions.offset(buffer.text(), params.getPosition()))
                            .map(cursor ->
                                    new Completions(cursor, buffers.index(buffer, cursor.parsableText())).items()))
                    .orElse(List.of());
            return Either.forLeft(items);
        });
    }
}
