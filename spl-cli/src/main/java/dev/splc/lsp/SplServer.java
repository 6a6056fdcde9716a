package dev.splc.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The life of one connection to an editor. */
public final class SplServer implements LanguageServer {
    private final CountDownLatch ended = new CountDownLatch(1);
    private final DocumentService documents;
    private volatile boolean shutDown;

    private SplServer(Settings settings) {
        documents = new DocumentService(new Buffers(settings));
    }

    /** Serves until the editor leaves; true if it asked for a shutdown first. */
    public static boolean serve(Settings settings, InputStream in, OutputStream out) throws InterruptedException {
        SplServer server = new SplServer(settings);
        ExecutorService reader = Executors.newSingleThreadExecutor();
        try {
            Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out, reader, null);
            server.documents.connect(launcher.getRemoteProxy());
            Future<?> unused = launcher.startListening();
            // This runs when the input ends, as the listener holds the only thread until then.
            reader.execute(server.ended::countDown);
            server.ended.await();
            return server.shutDown;
        } finally {
            reader.shutdownNow();
            server.documents.stop();
        }
    }

    @Override
    @SuppressWarnings("deprecation") // Some editors send only rootUri.
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        List<WorkspaceFolder> folders = params.getWorkspaceFolders();
        documents.setWorkspace(
                folders == null
                        ? Stream.ofNullable(params.getRootUri()).toList()
                        : folders.stream().map(WorkspaceFolder::getUri).toList());
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Full);
        sync.setSave(true);
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(sync);
        capabilities.setHoverProvider(true);
        capabilities.setDefinitionProvider(true);
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of(".", "$")));
        return CompletableFuture.completedFuture(new InitializeResult(capabilities, new ServerInfo("splc")));
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server has no traces to send.
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        ended.countDown();
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceService() {
            @Override
            public void didChangeConfiguration(DidChangeConfigurationParams params) {
                // All settings come from the command line.
            }

            @Override
            public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
                documents.diskChanged();
            }
        };
    }
}
