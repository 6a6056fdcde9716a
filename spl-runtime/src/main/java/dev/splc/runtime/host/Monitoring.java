package dev.splc.runtime.host;

import dev.splc.runtime.console.ConsoleServer;
import dev.splc.runtime.monitor.Reading;
import dev.splc.runtime.monitor.Statistics;
import dev.splc.runtime.pe.Application;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What {@code --console} and {@code --stats} add to a run. Other runs never load it. */
final class Monitoring {
    private final EmbeddedHost host;
    private final Console console;
    private final boolean printsStatistics;
    private final @Nullable ConsoleServer server;

    Monitoring(EmbeddedHost host, Application application, RunOptions options, Console console) throws UsageException {
        this.host = host;
        this.console = console;
        this.printsStatistics = options.stats;
        this.server = options.consolePort < 0 ? null : serve(host, application, options.consolePort);
        if (server != null) {
            host.keepViews();
            console.report("console: " + server.url());
        }
    }

    private static ConsoleServer serve(EmbeddedHost host, Application application, int port) throws UsageException {
        if (ModuleLayer.boot().findModule("jdk.httpserver").isEmpty()) {
            throw new UsageException("--console needs a Java runtime with the module jdk.httpserver");
        }
        try {
            return new ConsoleServer(port, application, host::operators);
        } catch (IOException e) {
            throw new UsageException("--console cannot listen on " + ConsoleServer.ADDRESS + ":" + port + ": "
                    + e.getMessage() + "; choose another port, or 0 for any free one");
        }
    }

    void end() {
        if (server != null) {
            server.stop();
        }
        if (printsStatistics) {
            console.report(Statistics.table(Reading.ofAll(host.operators())));
        }
    }
}
