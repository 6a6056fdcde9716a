package dev.splc.vail.dynamic;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import dev.splc.runtime.pe.LogLevel;
import dev.splc.vail.ast.Declaration;
import dev.splc.vail.ast.Unit;
import dev.splc.vail.check.Checker;
import dev.splc.vail.check.Program;
import dev.splc.vail.check.Surroundings;
import dev.splc.vail.engine.CodeCompiler;
import dev.splc.vail.engine.Engine;
import dev.splc.vail.generate.Generator;
import dev.splc.vail.parse.Parser;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.value.VailError;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;

/** Compiles the text of a CREATE RULE or a CREATE PROCEDURE to Java and then to classes, as a build does. */
public final class RuntimeCompiler implements CodeCompiler {
    static final String REFUSED = "io.vantiq.vail.compilation.failed";

    private static final ClassName ROOT = ClassName.get("vail.created", "Created");
    private static final int MAX_CHARS = 1 << 20;

    /** Every phase recurses over the text's nesting, as does the Java compiler. */
    private static final long STACK_BYTES = 512L << 20;

    @Override
    public void compile(Engine engine, ResourceKind kind, String text) {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new VailError(
                    REFUSED, "creating a " + kind.singular() + " needs a JDK, and this Java has no compiler");
        }
        if (text.length() > MAX_CHARS) {
            throw new VailError(REFUSED, "the text of a " + kind.singular() + " may have " + MAX_CHARS + " characters");
        }
        SourceFile file = new SourceFile("<created " + kind.singular() + ">", text.replace("\r\n", "\n"));
        Surroundings surroundings = new Surroundings(engine.catalog(), engine.procedureNames(), true);
        List<Diagnostic> diagnostics = new ArrayList<>();
        try {
            Class<?> root = CompletableFuture.supplyAsync(
                            () -> translate(file, kind, surroundings, diagnostics),
                            task -> new Thread(null, task, "vail-compiler", STACK_BYTES).start())
                    .join();
            diagnostics.forEach(warning -> engine.host().log(LogLevel.WARN, describe(warning)));
            root.getMethod(Generator.INSTALL, Engine.class).invoke(null, engine);
        } catch (CompletionException | InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a generated class cannot be installed", e);
        }
    }

    private Class<?> translate(
            SourceFile file, ResourceKind kind, Surroundings surroundings, List<Diagnostic> diagnostics) {
        Optional<Unit> unit = Parser.parse(file, diagnostics::add);
        unit.ifPresent(parsed -> requireOne(kind, parsed.declarations()));
        Program program = unit.flatMap(parsed -> Checker.check(List.of(parsed), surroundings, diagnostics::add))
                .orElseThrow(() -> new VailError(
                        REFUSED,
                        diagnostics.stream()
                                .filter(Diagnostic::isError)
                                .map(RuntimeCompiler::describe)
                                .collect(Collectors.joining("; "))));
        List<JavaFile> java = new Generator(program, ROOT::peerClass)
                .classes(ROOT).stream()
                        .map(type -> JavaFile.builder(ROOT.packageName(), type).build())
                        .toList();
        return MemoryCompiler.load(java, ROOT.reflectionName());
    }

    private static void requireOne(ResourceKind kind, List<Declaration> declarations) {
        if (declarations.size() != 1
                || (declarations.get(0) instanceof Declaration.Rule) != (kind == ResourceKind.RULE)) {
            throw new VailError(REFUSED, "the text must declare one " + kind.singular() + " and nothing else");
        }
    }

    private static String describe(Diagnostic diagnostic) {
        Span span = diagnostic.span();
        String place = span == null ? "" : span.file().name() + ":" + span.line() + ":" + span.column() + ": ";
        return place + diagnostic.message() + (diagnostic.hint() == null ? "" : " (" + diagnostic.hint() + ")");
    }
}
