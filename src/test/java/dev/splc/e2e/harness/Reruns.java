package dev.splc.e2e.harness;

import dev.splc.codegen.CompiledApplication;
import dev.splc.runtime.host.Launcher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A compiled program in a folder that lasts from one run to the next. */
public final class Reruns implements AutoCloseable {
    private final Spl program;
    private final Scratch scratch;
    private final CompiledApplication application;

    public Reruns(Spl program) throws IOException {
        this.program = program;
        this.scratch = new Scratch(program.files);
        this.application = Spl.assertCompiled(program.compile(scratch)).application();
    }

    /** A path in the application's folder, which is also the working directory. */
    public Path path(String relative) {
        return scratch.root.resolve(relative);
    }

    public Outcome run(String... moreArguments) throws IOException {
        List<String> arguments = new ArrayList<>(program.arguments);
        arguments.addAll(List.of(moreArguments));
        Capture capture = new Capture(scratch);
        return capture.of(() -> Launcher.run(application.load(), arguments, capture.environment()));
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }
}
