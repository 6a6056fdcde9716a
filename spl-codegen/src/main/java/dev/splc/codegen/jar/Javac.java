package dev.splc.codegen.jar;

import dev.splc.codegen.diagnostic.BuildCode;
import dev.splc.codegen.diagnostic.ToolkitCode;
import dev.splc.codegen.pe.ApplicationGenerator;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import dev.splc.runtime.pe.Application;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The JDK's compiler, working in memory. It keeps the class path open between calls. */
public final class Javac {
    private static final List<String> OPTIONS = List.of(
            "-source",
            "17",
            "-target",
            "17",
            "-proc:none",
            "-g:source,lines",
            "-Xlint:all,-options,-path,-classfile",
            // Concatenation through invokedynamic would slow every start.
            "-XDstringConcat=inline");

    private static final Pattern OPERATOR_CLASS = Pattern.compile("class (\\S+) extends Operator \\{");

    private final List<Class<?>> used;
    private @Nullable JavaFileManager classPath;

    /** Generated code may refer to whatever lies beside the given classes, and beside the run-time library. */
    public Javac(List<Class<?>> used) {
        this.used = Stream.concat(Stream.of(Application.class), used.stream()).toList();
    }

    /** A class compiled from a user's source. */
    @SuppressWarnings("ArrayRecordComponent") // It only carries the bytes, and is never compared.
    public record OwnClass(String path, byte[] bytes, SourceFile source) {}

    /** Finds whose fault an error in generated code is, if not splc's. */
    @FunctionalInterface
    public interface Blame {
        Optional<Diagnostic> of(String operatorClass, String error);
    }

    /** Compiles a user's own sources against more classes, by their path in a jar. None after reporting an error. */
    public synchronized List<OwnClass> compileOwn(
            List<SourceFile> sources, Map<String, byte[]> more, Consumer<Diagnostic> problems) {
        JavaCompiler compiler = systemCompiler(problems);
        if (compiler == null) {
            return List.of();
        }
        Map<JavaFileObject, SourceFile> units = new LinkedHashMap<>();
        sources.forEach(source -> units.put(new Source(source.name(), source.text()), source));
        MemoryFiles files = new MemoryFiles(classPath(compiler), more);
        DiagnosticCollector<JavaFileObject> remarks = new DiagnosticCollector<>();
        StringWriter crash = new StringWriter();
        if (compiler.getTask(crash, files, remarks, OPTIONS, null, units.keySet())
                .call()) {
            List<OwnClass> classes = new ArrayList<>();
            files.written.forEach((path, bytes) ->
                    classes.add(new OwnClass(path, bytes, Objects.requireNonNull(units.get(files.sources.get(path))))));
            return classes;
        }
        List<Diagnostic> errors = remarks.getDiagnostics().stream()
                .filter(remark -> remark.getKind() == javax.tools.Diagnostic.Kind.ERROR)
                .map(remark -> located(remark, units.get(remark.getSource())))
                .toList();
        errors.forEach(problems);
        if (errors.isEmpty()) {
            problems.accept(Diagnostic.of(ToolkitCode.JAVA_ERROR, null, "the Java compiler failed: " + crash));
        }
        return List.of();
    }

    private static Diagnostic located(javax.tools.Diagnostic<?> error, @Nullable SourceFile source) {
        Span span = null;
        if (source != null) {
            int length = source.text().length();
            int start = (int) Math.min(Math.max(error.getPosition(), 0), length);
            span = new Span(source, start, (int) Math.min(Math.max(error.getEndPosition(), start), length));
        }
        String message = error.getMessage(Locale.ROOT).strip().replaceAll("\\s*\n\\s*", "; ");
        return Diagnostic.of(ToolkitCode.JAVA_ERROR, span, message.replaceAll(" {2,}", " "));
    }

    private static @Nullable JavaCompiler systemCompiler(Consumer<Diagnostic> problems) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            problems.accept(Diagnostic.of(BuildCode.NO_JAVA_COMPILER, null, "this Java installation has no compiler")
                    .withHint("run splc on a JDK, 17 or later; the jars that it makes need only a JRE"));
        }
        return compiler;
    }

    /** Compiles generated code against more classes, by their path in a jar. Empty after reporting an error. */
    public synchronized Optional<Bytecode> compile(
            JavaSources sources, Map<String, byte[]> more, Blame blame, Consumer<Diagnostic> problems) {
        JavaCompiler compiler = systemCompiler(problems);
        if (compiler == null) {
            return Optional.empty();
        }
        List<JavaFileObject> units = new ArrayList<>();
        sources.texts().forEach((path, text) -> units.add(new Source(path, text)));
        MemoryFiles memory = new MemoryFiles(classPath(compiler), more);
        Map<String, byte[]> files = memory.written;
        DiagnosticCollector<JavaFileObject> remarks = new DiagnosticCollector<>();
        StringWriter crash = new StringWriter();
        boolean accepted =
                compiler.getTask(crash, memory, remarks, OPTIONS, null, units).call();
        if (!accepted) {
            problems.accept(remarks.getDiagnostics().stream()
                    .filter(remark -> remark.getKind() == javax.tools.Diagnostic.Kind.ERROR)
                    .findFirst()
                    .map(remark -> explain(remark, sources, blame))
                    .orElseGet(() -> bug(crash.toString().lines().findFirst().orElse("it gave no reason"))));
            return Optional.empty();
        }
        files.replaceAll((path, bytes) -> Padding.apply(bytes));
        files.put(ApplicationGenerator.PACKAGE.replace('.', '/') + "/" + Application.LINE_TABLE, sources.lineTable());
        return Optional.of(new Bytecode(
                files, remarks.getDiagnostics().stream().map(Javac::describe).toList()));
    }

    private JavaFileManager classPath(JavaCompiler compiler) {
        if (classPath == null) {
            StandardJavaFileManager manager =
                    compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
            try {
                classPath = new IndexedJars(manager, ClassPath.around(used));
                manager.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return classPath;
    }

    private static Diagnostic explain(
            javax.tools.Diagnostic<? extends JavaFileObject> error, JavaSources sources, Blame blame) {
        String location = error.getSource() instanceof Source source
                ? sources.locate(source.path, (int) error.getLineNumber())
                : "";
        String near = location.isEmpty() ? "" : ", near " + location;
        if (String.valueOf(error.getCode()).startsWith("compiler.err.limit")) {
            return Diagnostic.of(
                            BuildCode.JVM_LIMIT,
                            null,
                            "the program exceeds a limit of Java class files (" + error.getMessage(Locale.ROOT) + ")"
                                    + near)
                    .withHint("divide the largest operator, function or application");
        }
        return operatorClassAt(error)
                .flatMap(name -> blame.of(name, describe(error)))
                .orElseGet(() -> bug(describe(error) + near));
    }

    private static Optional<String> operatorClassAt(javax.tools.Diagnostic<? extends JavaFileObject> error) {
        if (!(error.getSource() instanceof Source source) || !ApplicationGenerator.holdsOperators(source.path)) {
            return Optional.empty();
        }
        return OPERATOR_CLASS
                .matcher(source.text)
                .results()
                .filter(match -> match.start() < error.getPosition())
                .reduce((earlier, later) -> later)
                .map(match -> match.group(1));
    }

    private static Diagnostic bug(String reason) {
        return Diagnostic.of(BuildCode.JAVA_REJECTED, null, "splc generated Java that does not compile: " + reason)
                .withHint("this is a bug of splc, not of your program; --emit-java DIR saves the Java for a report");
    }

    private static String describe(javax.tools.Diagnostic<? extends JavaFileObject> remark) {
        String place =
                remark.getSource() instanceof Source source ? source.path + ":" + remark.getLineNumber() + ": " : "";
        return place + remark.getMessage(Locale.ROOT);
    }

    private static final class Source extends SimpleJavaFileObject {
        private final String path;
        private final String text;

        Source(String path, String text) {
            super(MemoryFiles.uriOf(path), Kind.SOURCE);
            this.path = path;
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }
}
