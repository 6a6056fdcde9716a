package dev.splc.testing.junit;

import dev.splc.runtime.PublicApi;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Describes how a composite is invoked. Types and values are SPL, as they would stand in the composite's namespace. */
@PublicApi
public final class CompositeSetup {
    private final Path sources;
    private final String namespace;
    private final String name;
    private final Consumer<RunningComposite> onStart;
    private final List<String> inputs = new ArrayList<>();
    private final List<String> outputs = new ArrayList<>();
    private final List<String> parameters = new ArrayList<>();
    private final List<String> submissionValues = new ArrayList<>();

    CompositeSetup(Path sources, String qualifiedName, Consumer<RunningComposite> onStart) {
        int separator = qualifiedName.lastIndexOf("::");
        this.sources = sources;
        this.namespace = separator < 0 ? "" : qualifiedName.substring(0, separator);
        this.name = separator < 0 ? qualifiedName : qualifiedName.substring(separator + 2);
        this.onStart = onStart;
    }

    /** Adds the next input port, with what stands between the brackets of {@code stream<...>}. */
    public CompositeSetup input(String type) {
        inputs.add(type);
        return this;
    }

    /** Adds the next output port. */
    public CompositeSetup output(String type) {
        outputs.add(type);
        return this;
    }

    public CompositeSetup parameter(String parameter, String expression) {
        parameters.add(parameter + ": " + expression + ";");
        return this;
    }

    /** The value is plain text, as on the command line. */
    public CompositeSetup submissionValue(String valueName, String value) {
        submissionValues.addAll(List.of("-P", valueName + "=" + value));
        return this;
    }

    /** Compiles the composite and runs it until it waits. Errors in the program come as an AssertionError. */
    public RunningComposite start() {
        try {
            RunningComposite composite = new RunningComposite(
                    HarnessCompiler.compile(sources, harness()), submissionValues, inputs.size(), outputs.size());
            onStart.accept(composite);
            composite.advance(Duration.ZERO);
            return composite;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The feed comes last, so that at any instant the simulated clock lets all else run before it. */
    private String harness() {
        StringBuilder text = new StringBuilder(namespace.isEmpty() ? "" : "namespace " + namespace + ";\n");
        text.append("composite " + HarnessCompiler.MAIN + " {\n  graph\n");
        text.append("    (" + String.join("; ", streams("Out", outputs)) + ") as Tested = " + name + "(");
        text.append(
                IntStream.range(0, inputs.size()).mapToObj(port -> "In" + port).collect(Collectors.joining("; ")));
        text.append(") { " + (parameters.isEmpty() ? "" : "param " + String.join(" ", parameters)) + " }\n");
        for (int port = 0; port < outputs.size(); port++) {
            text.append("    () as Read" + port + " = " + HarnessCompiler.NAMESPACE + "::Collector(Out" + port
                    + ") { param port: " + port + "; }\n");
        }
        // A source needs an output, even if the composite has no input.
        List<String> fed = streams("In", inputs.isEmpty() ? List.of("boolean unused") : inputs);
        return text + "    (" + String.join("; ", fed) + ") as Feed = " + HarnessCompiler.NAMESPACE
                + "::Feed() {}\n}\n";
    }

    private static List<String> streams(String prefix, List<String> types) {
        return IntStream.range(0, types.size())
                .mapToObj(port -> "stream<" + types.get(port) + "> " + prefix + port)
                .toList();
    }
}
