package dev.splc.lsp;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.splc.cli.Main;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** An LSP4J client of a {@code splc lsp} process. In the texts that it is given, ‸ marks the cursor. */
final class Editor implements LanguageClient {
    private static final int PATIENCE = 120;

    final Process process;
    private final LanguageServer server;
    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final Set<String> open = new HashSet<>();
    private int version;

    Editor(Path workspace) throws Exception {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "lsp",
                        "region=north")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
        Future<?> unused = launcher.startListening();
        server = launcher.getRemoteProxy();
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities());
        params.setWorkspaceFolders(List.of(new WorkspaceFolder(workspace.toUri().toString(), "workspace")));
        server.initialize(params).get(PATIENCE, SECONDS);
        server.initialized(new InitializedParams());
    }

    /** Sets a document's text, without saving it, and returns the cursor. */
    Position type(String uri, String marked) {
        String text = marked.replace("‸", "");
        if (open.add(uri)) {
            server.getTextDocumentService()
                    .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "spl", ++version, text)));
        } else {
            server.getTextDocumentService()
                    .didChange(new DidChangeTextDocumentParams(
                            new VersionedTextDocumentIdentifier(uri, ++version),
                            List.of(new TextDocumentContentChangeEvent(text))));
        }
        String before = marked.substring(0, Math.max(0, marked.indexOf('‸')));
        return new Position(
                (int) before.chars().filter(c -> c == '\n').count(), before.length() - before.lastIndexOf('\n') - 1);
    }

    void close(String uri) {
        open.remove(uri);
        server.getTextDocumentService().didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
    }

    /** Waits until a document is reported to have so many diagnostics. */
    List<Diagnostic> awaitDiagnostics(String uri, int count) throws InterruptedException {
        List<PublishDiagnosticsParams> seen = new ArrayList<>();
        for (PublishDiagnosticsParams next; (next = published.poll(PATIENCE / 4, SECONDS)) != null; seen.add(next)) {
            boolean current = next.getVersion() == null || !open.contains(uri) || next.getVersion() >= version;
            if (next.getUri().equals(uri) && current && next.getDiagnostics().size() == count) {
                return next.getDiagnostics();
            }
        }
        throw new AssertionError("no " + count + " diagnostics for " + uri + " in " + seen);
    }

    String hover(String uri, String marked) throws Exception {
        Hover hover = server.getTextDocumentService()
                .hover(new HoverParams(new TextDocumentIdentifier(uri), type(uri, marked)))
                .get(PATIENCE, SECONDS);
        return hover == null ? "" : hover.getContents().getRight().getValue();
    }

    List<? extends Location> definition(String uri, String marked) throws Exception {
        return server.getTextDocumentService()
                .definition(new DefinitionParams(new TextDocumentIdentifier(uri), type(uri, marked)))
                .get(PATIENCE, SECONDS)
                .getLeft();
    }

    List<String> completions(String uri, String marked) throws Exception {
        return server
                .getTextDocumentService()
                .completion(new CompletionParams(new TextDocumentIdentifier(uri), type(uri, marked)))
                .get(PATIENCE, SECONDS)
                .getLeft()
                .stream()
                .map(CompletionItem::getLabel)
                .toList();
    }

    /** Returns the server's exit status. */
    int quit() throws Exception {
        try {
            server.shutdown().get(PATIENCE, SECONDS);
            server.exit();
            return process.onExit().get(PATIENCE, SECONDS).exitValue();
        } finally {
            process.destroyForcibly();
        }
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        published.add(params);
    }

    @Override
    public void showMessage(MessageParams message) {
        System.err.println(message.getMessage());
    }

    @Override
    public void logMessage(MessageParams message) {
        showMessage(message);
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void telemetryEvent(Object event) {
        throw new UnsupportedOperationException();
    }
}
