package dev.splc.codegen;

import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.graph.Program;
import dev.splc.runtime.host.Environment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A host other than the embedded one, for which applications can be built. It is found through {@link ServiceLoader}. */
public interface Target {
    /** The name of the host that needs no target. */
    String EMBEDDED = "embedded";

    /**
     * A program made ready for the host.
     *
     * @param resources further files for the jar, by path
     * @param replacements generators that take the place of those for the same operators
     */
    record Adaptation(Program program, Map<String, byte[]> resources, List<PrimitiveOperator> replacements) {}

    static List<Target> all() {
        List<Target> targets = new ArrayList<>();
        ServiceLoader.load(Target.class, Target.class.getClassLoader()).forEach(targets::add);
        return targets;
    }

    /**
     * Null for {@link #EMBEDDED}.
     *
     * @throws IllegalArgumentException with a phrase that lists the names, if there is no such target
     */
    static @Nullable Target named(String name) {
        if (name.equals(EMBEDDED)) {
            return null;
        }
        List<Target> targets = all();
        return targets.stream()
                .filter(target -> target.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("is " + EMBEDDED
                        + targets.stream().map(target -> " or " + target.name()).collect(Collectors.joining())
                        + ", not '" + name + "'"));
    }

    String name();

    /** Reports as errors what cannot run on the host. */
    Adaptation adapt(Program program, Consumer<Diagnostic> diagnostics);

    /** The class that starts the jar, in place of the generated one. */
    String mainClass();

    /** Whether the host brings the class at this path, so that the jar leaves it out. */
    boolean provides(String path);

    /** Runs a jar that was built for the host, and returns the exit status. */
    int run(Path jar, List<String> arguments, Environment environment);
}
