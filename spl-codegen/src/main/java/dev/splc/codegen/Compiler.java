package dev.splc.codegen;

import dev.splc.codegen.binding.GeneratorBlame;
import dev.splc.codegen.binding.UserOperator;
import dev.splc.codegen.diagnostic.BuildCode;
import dev.splc.codegen.diagnostic.ToolkitCode;
import dev.splc.codegen.jar.JarWriter;
import dev.splc.codegen.jar.JavaSources;
import dev.splc.codegen.jar.Javac;
import dev.splc.codegen.pe.ApplicationGenerator;
import dev.splc.codegen.picture.ConsoleGraph;
import dev.splc.codegen.source.Folder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.codegen.spi.Toolkit;
import dev.splc.codegen.toolkit.LoadedWorkspace;
import dev.splc.codegen.toolkit.WorkspaceLoader;
import dev.splc.frontend.Frontend;
import dev.splc.frontend.Library;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.diagnostic.Code;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.graph.Program;
import dev.splc.runtime.PublicApi;
import dev.splc.runtime.console.PageFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Compiles SPL applications. Whatever is wrong with a program or its files comes back as diagnostics; an exception is a
 * bug of splc. An instance may be used again, which is faster, and from several threads.
 */
@PublicApi
@SuppressWarnings("JavaLangClash") // java.lang.Compiler is gone from later Java versions.
public final class Compiler {
    /** Every phase recurses over nesting and over chains of operators, as does the Java compiler. */
    private static final long STACK_BYTES = 512L << 20;

    private static final String GRAPH_RESOURCE = ApplicationGenerator.PACKAGE.replace('.', '/') + "/" + PageFiles.GRAPH;

    static final Compilation NOTHING = new Compilation(List.of(), Map.of(), null);
    private static final Set<Code> FAILED_LOOKUPS = Set.of(CheckCode.UNKNOWN_NAME, CheckCode.UNKNOWN_NAMESPACE);

    private final List<Toolkit> toolkits = new ArrayList<>();
    private final List<PrimitiveOperator> operators;
    private final Library library;
    private final Javac javac;

    /** Uses the toolkits on the class path. */
    public Compiler() {
        this(List.of());
    }

    /** Uses the given toolkits besides those on the class path. */
    public Compiler(List<Toolkit> more) {
        ServiceLoader.load(Toolkit.class, Compiler.class.getClassLoader()).forEach(toolkits::add);
        toolkits.addAll(more);
        Map<String, String> omitted = new TreeMap<>();
        toolkits.forEach(toolkit -> omitted.putAll(toolkit.omitted()));
        operators = toolkits.stream()
                .flatMap(toolkit -> toolkit.operators().stream())
                .toList();
        library = new Library(
                operators.stream().map(PrimitiveOperator::model).toList(),
                toolkits.stream()
                        .flatMap(toolkit -> toolkit.functionClasses().stream())
                        .toList(),
                toolkits.stream().flatMap(toolkit -> toolkit.sources().stream()).toList(),
                omitted);
        List<Class<?>> used = new ArrayList<>(library.functionClasses());
        toolkits.forEach(toolkit -> used.add(toolkit.getClass()));
        javac = new Javac(used);
    }

    /** What the toolkits offer to programs. */
    public Library library() {
        return library;
    }

    /** Diagnostics alone; no main composite is needed. */
    public List<Diagnostic> check(CompileRequest request) {
        return run(request, (loaded, diagnostics) -> {
                    diagnostics.addAll(Frontend.check(loaded.workspace(), libraryWith(loaded), request.options()));
                    return NOTHING;
                })
                .diagnostics();
    }

    /** Compiles in memory. */
    public Compilation compile(CompileRequest request) {
        return run(request, (loaded, diagnostics) -> compileLoaded(request, loaded, diagnostics));
    }

    /** Compiles to a runnable jar. After an error there is no jar, not even that of an earlier build. */
    public Compilation build(CompileRequest request, Path jar) {
        return writeJar(compile(request), request.resolve(jar));
    }

    /** The second half of {@link #build}, for a caller who names the jar after the application. */
    public Compilation writeJar(Compilation compilation, Path jar) {
        CompiledApplication application = compilation.application();
        try {
            if (application == null) {
                JarWriter.removeEarlier(jar);
            } else {
                JarWriter.write(jar, application.mainClass(), application.jarContents());
            }
            return compilation;
        } catch (IOException e) {
            List<Diagnostic> diagnostics = new ArrayList<>(compilation.diagnostics());
            diagnostics.add(Diagnostic.of(
                    BuildCode.JAR_NOT_WRITTEN, null, "cannot write " + jar + ": " + FileProblems.describe(e)));
            return new Compilation(List.copyOf(diagnostics), compilation.javaSources(), null);
        }
    }

    /** Loads the application and its toolkits for a step, and adds the diagnostics of both to what the step returns. */
    Compilation run(CompileRequest request, BiFunction<LoadedWorkspace, List<Diagnostic>, Compilation> step) {
        return onLargeStack(() -> {
            List<Diagnostic> diagnostics = new ArrayList<>();
            Compilation result = NOTHING;
            try (WorkspaceLoader loader = new WorkspaceLoader(request.sources(), javac, toolkits, diagnostics)) {
                Optional<LoadedWorkspace> loaded = loader.load();
                if (loaded.isPresent()) {
                    result = step.apply(loaded.get(), diagnostics);
                    loader.reportLeftOut(
                            diagnostics.stream().map(Diagnostic::code).anyMatch(FAILED_LOOKUPS::contains));
                }
            } catch (UserOperator.Failure e) {
                diagnostics.add(e.diagnostic());
            } catch (IOException e) {
                diagnostics.add(Diagnostic.of(
                        ToolkitCode.UNREADABLE_TOOLKIT, null, "cannot close a jar: " + FileProblems.describe(e)));
            }
            // A loop in a mixed-mode source repeats its mistakes.
            List<Diagnostic> shown =
                    diagnostics.stream().map(Diagnostic::written).distinct().toList();
            return hasErrors(shown)
                    ? new Compilation(shown, result.javaSources(), null)
                    : new Compilation(shown, result.javaSources(), result.application(), result.plan());
        });
    }

    private Compilation compileLoaded(CompileRequest request, LoadedWorkspace loaded, List<Diagnostic> diagnostics) {
        Frontend.Result checked = Frontend.compile(loaded.workspace(), libraryWith(loaded), request.options());
        diagnostics.addAll(checked.diagnostics());
        if (checked.program() == null || hasErrors(diagnostics)) {
            return NOTHING;
        }
        Target target = request.target();
        Target.Adaptation adapted = target == null
                ? new Target.Adaptation(checked.program(), Map.of(), List.of())
                : target.adapt(checked.program(), diagnostics::add);
        if (hasErrors(diagnostics)) {
            return NOTHING;
        }
        Program program = adapted.program();
        Folder folder = loaded.folder();
        ApplicationGenerator generator = new ApplicationGenerator(
                program,
                Stream.concat(operatorsWith(loaded).stream(), adapted.replacements().stream())
                        .toList(),
                folder.root());
        if (target != null) {
            generator.makeResumable();
        }
        Map<String, String> java = generator.generate(request.dataDirectory(), loaded.language());
        Javac.Blame blame = new GeneratorBlame(program, loaded.operators());
        CompiledApplication application = javac.compile(
                        JavaSources.of(java, folder.root()), loaded.binaries(), blame, diagnostics::add)
                .map(bytecode -> new CompiledApplication(
                        program.mainComposite(),
                        folder.directory(),
                        bytecode.with(generator.resources())
                                .with(adapted.resources())
                                .with(GRAPH_RESOURCE, ConsoleGraph.render(program)),
                        loaded.carried(
                                bytecode.files(),
                                generator.carriesLibraries(),
                                checked.toolkitDirectories(),
                                diagnostics::add),
                        target))
                .orElse(null);
        return new Compilation(
                List.of(),
                java,
                application,
                application == null ? null : new BuildPlan(program, generator.planText()));
    }

    private List<PrimitiveOperator> operatorsWith(LoadedWorkspace loaded) {
        return Stream.concat(operators.stream(), loaded.operators().stream()).toList();
    }

    Library libraryWith(LoadedWorkspace loaded) {
        Map<String, String> omitted = new TreeMap<>(loaded.omitted());
        omitted.putAll(library.omitted());
        return new Library(
                operatorsWith(loaded).stream().map(PrimitiveOperator::model).toList(),
                library.functionClasses(),
                library.sources(),
                omitted);
    }

    private static boolean hasErrors(List<Diagnostic> diagnostics) {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    static <T> T onLargeStack(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, task -> new Thread(null, task, "splc", STACK_BYTES).start())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
