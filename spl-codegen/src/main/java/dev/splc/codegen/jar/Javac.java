package dev.splc.codegen.jar;

import dev.splc.codegen.diagnostic.BuildCode;
import dev.splc.codegen.pe.ApplicationGenerator;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.runtime.pe.Application;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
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

    private final List<Class<?>> used;
    private @Nullable StandardJavaFileManager classPath;

    /** Generated code may refer to whatever lies beside the given classes, and beside the run-time library. */
    public Javac(List<Class<?>> used) {
        this.used = Stream.concat(Stream.of(Application.class), used.stream()).toList();
    }

    /** Empty after reporting an error. */
    public synchronized Optional<Bytecode> compile(JavaSources sources, Consumer<Diagnostic> problems) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            problems.accept(Diagnostic.of(BuildCode.NO_JAVA_COMPILER, null, "this Java installation has no compiler")
                    .withHint("run splc on a JDK, 17 or later; the jars that it makes need only a JRE"));
            return Optional.empty();
        }
        List<JavaFileObject> units = new ArrayList<>();
        sources.texts().forEach((path, text) -> units.add(new Source(path, text)));
        Map<String, byte[]> files = new TreeMap<>();
        DiagnosticCollector<JavaFileObject> remarks = new DiagnosticCollector<>();
        StringWriter crash = new StringWriter();
        boolean accepted = compiler.getTask(crash, new Sink(classPath(compiler), files), remarks, OPTIONS, null, units)
                .call();
        if (!accepted) {
            problems.accept(remarks.getDiagnostics().stream()
                    .filter(remark -> remark.getKind() == javax.tools.Diagnostic.Kind.ERROR)
                    .findFirst()
                    .map(remark -> explain(remark, sources))
                    .orElseGet(() -> bug(crash.toString().lines().findFirst().orElse("it gave no reason"))));
            return Optional.empty();
        }
        files.put(ApplicationGenerator.PACKAGE.replace('.', '/') + "/" + Application.LINE_TABLE, sources.lineTable());
        return Optional.of(new Bytecode(
                files, remarks.getDiagnostics().stream().map(Javac::describe).toList()));
    }

    private StandardJavaFileManager classPath(JavaCompiler compiler) {
        if (classPath == null) {
            StandardJavaFileManager manager =
                    compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
            try {
                manager.setLocationFromPaths(StandardLocation.CLASS_PATH, ClassPath.around(used));
                manager.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            classPath = manager;
        }
        return classPath;
    }

    private static Diagnostic explain(javax.tools.Diagnostic<? extends JavaFileObject> error, JavaSources sources) {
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
        return bug(describe(error) + near);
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
            super(URI.create("memory:/" + path), Kind.SOURCE);
            this.path = path;
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }

    private static final class Sink extends ForwardingJavaFileManager<JavaFileManager> {
        private final Map<String, byte[]> files;

        Sink(JavaFileManager classPath, Map<String, byte[]> files) {
            super(classPath);
            this.files = files;
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
            String path = className.replace('.', '/') + kind.extension;
            return new SimpleJavaFileObject(URI.create("memory:/" + path), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            files.put(path, toByteArray());
                        }
                    };
                }
            };
        }
    }
}
