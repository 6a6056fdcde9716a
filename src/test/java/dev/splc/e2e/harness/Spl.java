package dev.splc.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.codegen.Compilation;
import dev.splc.codegen.CompileRequest;
import dev.splc.codegen.CompiledApplication;
import dev.splc.codegen.Compiler;
import dev.splc.codegen.diagnostic.BuildCode;
import dev.splc.codegen.spi.Toolkit;
import dev.splc.frontend.Options;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.diagnostic.DiagnosticText;
import dev.splc.runtime.host.EmbeddedHost;
import dev.splc.runtime.host.Launcher;
import dev.splc.runtime.host.RunOptions;
import dev.splc.runtime.pe.Application;
import dev.splc.runtime.pe.OperatorContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A program under test. It runs in a scratch folder, on the simulated clock unless told otherwise:
 * {@code Spl.graph("...").data("in.csv", "1\n").run().lines()}.
 */
public final class Spl {
    private static final Compiler SHARED = new Compiler();

    final Map<String, byte[]> files = new TreeMap<>();
    final List<String> arguments = new ArrayList<>(List.of("--clock", "simulated", "--instance", "instance"));
    private final Map<String, String> compileTimeValues = new HashMap<>();
    private final List<String> configOverrides = new ArrayList<>();
    private final Map<String, String> guestFlags = new HashMap<>();
    private Compiler compiler = SHARED;
    private List<Path> toolkitPath = List.of();
    private List<String> perlArguments;
    private String mainComposite;
    private boolean dialect2009;
    private boolean assertions = true;
    private Options.Fusion fusion = Options.Fusion.AUTO;

    Spl() {}

    /** A program whose {@code Main.spl} is the text. */
    public static Spl program(String source) {
        return new Spl().file("Main.spl", source);
    }

    /** An application in a guest language, without any SPL. Give it {@code --events} through {@link #arguments}. */
    public static Spl alone(String path, String text) {
        return new Spl().file(path, text);
    }

    /** A main composite with the given graph clause, whose line numbers it keeps. */
    public static Spl graph(String invocations) {
        return program("composite Main { graph " + invocations + "\n}\n");
    }

    /** A program that runs the statements once, in the operator {@code Run}, and keeps their line numbers. */
    public static Spl statements(String statements) {
        return graph("() as Run = Custom() { logic onProcess: { " + statements + "\n} }");
    }

    /** Adds a file to the application's folder. */
    public Spl file(String path, String text) {
        return file(path, text.getBytes(StandardCharsets.UTF_8));
    }

    public Spl file(String path, byte[] bytes) {
        files.put(path, bytes);
        return this;
    }

    /** Adds a file to the data directory. */
    public Spl data(String path, String text) {
        return file("data/" + path, text);
    }

    public Spl data(String path, byte[] bytes) {
        return file("data/" + path, bytes);
    }

    /** Adds run flags and submission-time values. */
    public Spl arguments(String... more) {
        arguments.addAll(List.of(more));
        return this;
    }

    public Spl realClock() {
        return arguments("--clock", "real");
    }

    public Spl mainComposite(String name) {
        mainComposite = name;
        return this;
    }

    public Spl compileTimeValue(String name, String value) {
        compileTimeValues.put(name, value);
        return this;
    }

    /** Sets a compile flag of a guest language. */
    public Spl guestFlag(String name, String value) {
        guestFlags.put(name, value);
        return this;
    }

    public Spl dialect2009() {
        dialect2009 = true;
        return this;
    }

    public Spl withoutAssertions() {
        assertions = false;
        return this;
    }

    public Spl fusion(Options.Fusion chosen) {
        fusion = chosen;
        return this;
    }

    /** Overrides a config option, as {@code --config} does. */
    public Spl config(String override) {
        configOverrides.add(override);
        return this;
    }

    /** Compiles with a toolkit of the test's own besides the standard one. */
    public Spl toolkit(Toolkit toolkit) {
        compiler = new Compiler(List.of(toolkit));
        return this;
    }

    /** Relative entries start at the application's folder. */
    public Spl toolkitPath(String... entries) {
        toolkitPath = Stream.of(entries).map(Path::of).toList();
        return this;
    }

    public Spl allowPerl(String... perlWords) {
        perlArguments = List.of(perlWords);
        return this;
    }

    /** Compiles and runs. A compile error gives status 1 and its text, as on the command line. */
    public Outcome run() {
        return inScratch(scratch -> {
            Capture capture = new Capture(scratch);
            Compilation compilation = compile(scratch);
            capture.err.writeBytes(render(compilation.diagnostics()).getBytes(StandardCharsets.UTF_8));
            CompiledApplication application = compilation.application();
            return capture.of(
                    () -> application == null ? 1 : Launcher.run(application.load(), arguments, capture.environment()));
        });
    }

    /** The rendered diagnostics of checking alone; empty for a correct program. */
    public String check() {
        return inScratch(scratch -> render(compiler.check(request(scratch))));
    }

    /** The generated Java of a correct program, by path. */
    public Map<String, String> java() {
        return inScratch(scratch -> assertCompiled(compile(scratch)).javaSources());
    }

    /** What {@code splc build --plan} prints for a correct program. */
    public String plan() {
        return inScratch(scratch -> assertCompiled(compile(scratch)).plan().text());
    }

    /** Runs a correct program on a host that keeps views, and returns its operators as they ended. */
    public List<OperatorContext> runWithViews() {
        return inScratch(scratch -> {
            Capture capture = new Capture(scratch);
            Application application =
                    assertCompiled(compile(scratch)).application().load();
            List<OperatorContext> operators = new ArrayList<>();
            capture.of(() -> {
                        EmbeddedHost host =
                                new EmbeddedHost(application, RunOptions.parse(arguments), capture.environment(), null);
                        host.keepViews();
                        int status = host.run();
                        operators.addAll(host.operators());
                        return status;
                    })
                    .assertSuccess();
            return operators;
        });
    }

    /** Builds the jar of a correct program. */
    public Path build(Path jar) {
        inScratch(scratch -> assertCompiled(compiler.build(request(scratch), jar)));
        return jar;
    }

    Compilation compile(Scratch scratch) {
        Compilation compilation = compiler.compile(request(scratch));
        if (compilation.application() != null) {
            assertThat(compilation.application().javaWarnings())
                    .as("warnings about the generated Java")
                    .isEmpty();
        }
        assertThat(compilation.diagnostics())
                .filteredOn(diagnostic -> diagnostic.code() == BuildCode.JAVA_REJECTED)
                .withFailMessage(() -> render(compilation.diagnostics()) + rejectedSource(compilation))
                .isEmpty();
        return compilation;
    }

    private static String rejectedSource(Compilation compilation) {
        String messages = render(compilation.diagnostics());
        return compilation.javaSources().entrySet().stream()
                .filter(file -> messages.contains(file.getKey()))
                .map(Map.Entry::getValue)
                .collect(Collectors.joining());
    }

    static Compilation assertCompiled(Compilation compilation) {
        assertThat(compilation.application())
                .withFailMessage(() -> render(compilation.diagnostics()))
                .isNotNull();
        return compilation;
    }

    <T> T inScratch(Step<T> step) {
        try (Scratch scratch = new Scratch(files)) {
            return step.run(scratch);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private CompileRequest request(Scratch scratch) {
        CompileRequest.Builder request = CompileRequest.builder(Path.of("."))
                .workingDirectory(scratch.root)
                .guestFlags(guestFlags)
                .toolkitPath(toolkitPath)
                .options(Options.builder()
                        .mainComposite(mainComposite)
                        .compileTimeValues(compileTimeValues)
                        .dialect2009(dialect2009)
                        .assertions(assertions)
                        .fusion(fusion)
                        .configOverrides(configOverrides)
                        .build());
        return (perlArguments == null ? request : request.allowPerl(perlArguments)).build();
    }

    private static String render(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(DiagnosticText::render).collect(Collectors.joining());
    }

    interface Step<T> {
        T run(Scratch scratch) throws IOException;
    }
}
