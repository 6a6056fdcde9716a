package dev.splc.testing.junit;

import dev.splc.codegen.Compilation;
import dev.splc.codegen.CompileRequest;
import dev.splc.codegen.CompiledApplication;
import dev.splc.codegen.Compiler;
import dev.splc.codegen.source.ToolkitJars;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.codegen.spi.Toolkit;
import dev.splc.frontend.Options;
import dev.splc.frontend.diagnostic.DiagnosticText;
import dev.splc.testing.Scratch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Collectors;

/** Compiles the main composite that stands around the one under test. */
final class HarnessCompiler {
    static final String MAIN = "SplcHarness";
    static final String NAMESPACE = "spl.test.harness";

    private static final Compiler COMPILER = new Compiler(List.of(harnessToolkit()));

    private HarnessCompiler() {}

    static CompiledApplication compile(Path sources, String harness) throws IOException {
        try (Scratch scratch = new Scratch()) {
            Path folder = Files.createDirectory(scratch.root().resolve("harness"));
            Files.writeString(folder.resolve(MAIN + ".spl"), harness);
            Compilation compilation = COMPILER.compile(CompileRequest.builder(sources)
                    .moreSources(List.of(folder))
                    .toolkitPath(toolkits(scratch.root()))
                    .options(Options.builder().mainComposite(MAIN).build())
                    .build());
            CompiledApplication application = compilation.application();
            if (application == null) {
                throw new AssertionError(compilation.diagnostics().stream()
                        .map(DiagnosticText::render)
                        .collect(Collectors.joining("", "the composite does not compile:\n", "")));
            }
            return application;
        }
    }

    /** The project's own classes, and the toolkits on the class path. The libraries there are visible as it is. */
    private static List<Path> toolkits(Path work) throws IOException {
        Path own = Path.of("target/classes").toAbsolutePath();
        List<Path> toolkits = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
            Path place = Path.of(entry).toAbsolutePath().normalize();
            Path jar = work.resolve("classes-" + toolkits.size() + ".jar");
            if (entry.isEmpty() || !Files.exists(place)) {
                continue;
            }
            if (place.equals(own)) {
                toolkits.add(ToolkitJars.ofOwnClasses(place, jar));
            } else if (ToolkitJars.isToolkit(place)) {
                toolkits.add(ToolkitJars.ofDependency(place, jar));
            }
        }
        return toolkits;
    }

    private static Toolkit harnessToolkit() {
        List<PrimitiveOperator> operators = new ArrayList<>();
        for (Toolkit toolkit : ServiceLoader.load(Toolkit.class, Compiler.class.getClassLoader())) {
            toolkit.adapt(Feed.class, NAMESPACE).ifPresent(operators::add);
            toolkit.adapt(Collector.class, NAMESPACE).ifPresent(operators::add);
        }
        return () -> operators;
    }
}
