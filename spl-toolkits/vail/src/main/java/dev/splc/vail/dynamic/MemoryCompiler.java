package dev.splc.vail.dynamic;

import com.fasterxml.jackson.core.JsonParser;
import com.palantir.javapoet.JavaFile;
import dev.splc.runtime.SplException;
import dev.splc.vail.engine.Engine;
import dev.splc.vail.value.VailError;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** The JDK's compiler, from Java in memory to a class loader that can be collected when its code is dropped. */
final class MemoryCompiler {
    private MemoryCompiler() {}

    static Class<?> load(List<JavaFile> sources, String rootClass) {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> remarks = new DiagnosticCollector<>();
        Classes classes = new Classes();
        try (JavaFileManager files =
                new Output(javac.getStandardFileManager(remarks, Locale.ROOT, StandardCharsets.UTF_8), classes)) {
            List<String> options =
                    List.of("-proc:none", "-implicit:none", "-XDstringConcat=inline", "-cp", classPath());
            List<JavaFileObject> units =
                    sources.stream().map(JavaFile::toJavaFileObject).toList();
            if (javac.getTask(new StringWriter(), files, remarks, options, null, units)
                    .call()) {
                return classes.loadClass(rootClass);
            }
        } catch (IOException | URISyntaxException | ClassNotFoundException e) {
            throw new VailError(RuntimeCompiler.REFUSED, "the Java compiler cannot run: " + e.getMessage());
        }
        String reason = remarks.getDiagnostics().stream()
                .filter(remark -> remark.getKind() == Diagnostic.Kind.ERROR)
                .map(remark -> remark.getMessage(Locale.ROOT))
                .findFirst()
                .orElse("it gave no reason");
        throw new VailError(RuntimeCompiler.REFUSED, "the Java compiler refused the generated code: " + reason);
    }

    /** Generated code names only classes that lie beside these: one jar for an application, or splc's modules. */
    private static String classPath() throws URISyntaxException {
        Set<String> entries = new LinkedHashSet<>();
        for (Class<?> type : List.of(Engine.class, SplException.class, JsonParser.class)) {
            entries.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        return String.join(File.pathSeparator, entries);
    }

    private static final class Classes extends ClassLoader {
        final Map<String, ByteArrayOutputStream> written = new HashMap<>();

        Classes() {
            super(Engine.class.getClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            ByteArrayOutputStream bytes = written.get(name);
            if (bytes == null) {
                throw new ClassNotFoundException(name);
            }
            return defineClass(name, bytes.toByteArray(), 0, bytes.size());
        }
    }

    private static final class Output extends ForwardingJavaFileManager<JavaFileManager> {
        private final Classes classes;

        Output(JavaFileManager classPath, Classes classes) {
            super(classPath);
            this.classes = classes;
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:/" + className + kind.extension), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return classes.written.computeIfAbsent(className, name -> new ByteArrayOutputStream());
                }
            };
        }
    }
}
