package dev.splc.testing.junit;

import dev.splc.codegen.source.Layouts;
import dev.splc.runtime.PublicApi;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Starts composites for a test, and stops them after it. Register it in a field with {@code @RegisterExtension}. */
@PublicApi
public final class SplExtension implements AfterEachCallback {
    private final Path sources;
    private final List<RunningComposite> running = new ArrayList<>();

    /** For the application in {@code src/main/spl}. */
    public SplExtension() {
        this(Path.of(Layouts.MAIN_SOURCES));
    }

    /** For the application in the given folder or file. */
    public SplExtension(Path sources) {
        this.sources = sources;
    }

    /** The composite of that name, such as {@code my.namespace::Alerts}. */
    public CompositeSetup composite(String qualifiedName) {
        return new CompositeSetup(sources, qualifiedName, running::add);
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        List<RunningComposite> started = List.copyOf(running);
        running.clear();
        for (RunningComposite composite : started) {
            composite.stop();
        }
    }
}
