package dev.splc.flink;

import dev.splc.codegen.Target;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.graph.Program;
import dev.splc.runtime.host.Environment;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Builds and runs job jars for Apache Flink. */
public final class FlinkTarget implements Target {
    /** By name, since loading the class would need Flink. */
    static final String MAIN_CLASS = "dev.splc.flink.client.JobMain";

    @Override
    public String name() {
        return "flink";
    }

    @Override
    public Adaptation adapt(Program program, Consumer<Diagnostic> diagnostics) {
        return new JobPlanner(program, diagnostics).adapt();
    }

    @Override
    public String mainClass() {
        return MAIN_CLASS;
    }

    @Override
    public boolean provides(String path) {
        // Flink loads these from its own class path, whatever a job's jar holds.
        return path.startsWith("org/apache/flink/") || path.startsWith("org/slf4j/");
    }

    @Override
    public int run(Path jar, List<String> arguments, Environment environment) {
        return FlinkLibrary.run(jar, arguments, environment);
    }
}
