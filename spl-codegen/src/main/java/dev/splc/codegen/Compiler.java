package dev.splc.codegen;

import dev.splc.codegen.diagnostic.BuildCode;
import dev.splc.codegen.jar.JarContents;
import dev.splc.codegen.jar.JarWriter;
import dev.splc.codegen.jar.JavaSources;
import dev.splc.codegen.jar.Javac;
import dev.splc.codegen.pe.ApplicationGenerator;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.codegen.spi.Toolkit;
import dev.splc.frontend.Frontend;
import dev.splc.frontend.Library;
import dev.splc.frontend.Options;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.graph.Program;
import dev.splc.runtime.PublicApi;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Compiles SPL applications. Whatever is wrong with a program or its files comes back as diagnostics; an exception is a
 * bug of splc. An instance may be used again, which is faster, and from several threads.
 */
@PublicApi
@SuppressWarnings("JavaLangClash") // java.lang.Compiler is gone from later Java versions.
public final class Compiler {
    /** Every phase recurses over nesting and over chains of operators, as does the Java compiler. */
    private static final long STACK_BYTES = 512L << 20;

    private final List<PrimitiveOperator> operators;
    private final Library library;
    private final Javac javac;

    /** Uses the toolkits on the class path. */
    public Compiler() {
        this(List.of());
    }

    /** Uses the given toolkits besides those on the class path. */
    public Compiler(List<Toolkit> more) {
        List<Toolkit> toolkits = new ArrayList<>();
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
        return onLargeStack(() -> {
            List<Diagnostic> diagnostics = new ArrayList<>();
            SourceTree sources = SourceTree.read(request, diagnostics::add);
            if (!hasErrors(diagnostics)) {
                diagnostics.addAll(Frontend.check(sources.files(), library, options(request, sources)));
            }
            return List.copyOf(diagnostics);
        });
    }

    /** Compiles in memory. */
    public Compilation compile(CompileRequest request) {
        return onLargeStack(() -> compileHere(request));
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
                JarContents contents = JarContents.reachableFrom(application.files(), Compiler.class.getClassLoader());
                JarWriter.write(jar, ApplicationGenerator.MAIN_CLASS, contents);
            }
            return compilation;
        } catch (IOException e) {
            List<Diagnostic> diagnostics = new ArrayList<>(compilation.diagnostics());
            diagnostics.add(Diagnostic.of(
                    BuildCode.JAR_NOT_WRITTEN, null, "cannot write " + jar + ": " + FileProblems.describe(e)));
            return new Compilation(List.copyOf(diagnostics), compilation.javaSources(), null);
        }
    }

    private Compilation compileHere(CompileRequest request) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        SourceTree sources = SourceTree.read(request, diagnostics::add);
        if (hasErrors(diagnostics)) {
            return new Compilation(List.copyOf(diagnostics), Map.of(), null);
        }
        Frontend.Result checked = Frontend.compile(sources.files(), library, options(request, sources));
        diagnostics.addAll(checked.diagnostics());
        Program program = checked.program();
        if (program == null || hasErrors(diagnostics)) {
            return new Compilation(List.copyOf(diagnostics), Map.of(), null);
        }
        Path dataDirectory = request.dataDirectory();
        Map<String, String> java = new ApplicationGenerator(program, operators, sources.root())
                .generate(
                        dataDirectory == null
                                ? null
                                : request.resolve(dataDirectory).toString());
        CompiledApplication application = javac.compile(JavaSources.of(java, sources.root()), diagnostics::add)
                .map(bytecode -> new CompiledApplication(program.mainComposite(), sources.directory(), bytecode))
                .orElse(null);
        return new Compilation(List.copyOf(diagnostics), java, application);
    }

    private static Options options(CompileRequest request, SourceTree sources) {
        Options given = request.options();
        return new Options(
                given.mainComposite(),
                given.compileTimeValues(),
                given.dialect2009(),
                given.assertions(),
                given.configOverrides(),
                given.fusion(),
                sources.root());
    }

    private static boolean hasErrors(List<Diagnostic> diagnostics) {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    private static <T> T onLargeStack(Supplier<T> work) {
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
