package dev.splc.codegen.jar;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;

/** Adds classes in memory to the Java compiler's class path, and keeps what it writes in memory too. */
final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
    /** By path in a jar. */
    final Map<String, byte[]> written = new TreeMap<>();

    /** The source of each written class. */
    final Map<String, FileObject> sources = new HashMap<>();

    private final Map<String, List<JavaFileObject>> packages = new HashMap<>();

    MemoryFiles(JavaFileManager classPath, Map<String, byte[]> more) {
        super(classPath);
        more.forEach((path, bytes) -> {
            if (path.endsWith(".class")) {
                String folder = path.substring(0, Math.max(0, path.lastIndexOf('/')));
                packages.computeIfAbsent(folder.replace('/', '.'), name -> new ArrayList<>())
                        .add(new StoredClass(path, bytes));
            }
        });
    }

    static URI uriOf(String path) {
        try {
            return new URI("memory", null, "/" + path, null);
        } catch (java.net.URISyntaxException e) {
            throw new IllegalArgumentException(path, e);
        }
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        List<JavaFileObject> files = new ArrayList<>();
        super.list(location, packageName, kinds, recurse).forEach(files::add);
        if (location == StandardLocation.CLASS_PATH && kinds.contains(JavaFileObject.Kind.CLASS)) {
            files.addAll(packages.getOrDefault(packageName, List.of()));
        }
        return files;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof StoredClass stored ? stored.binaryName : super.inferBinaryName(location, file);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
        String path = className.replace('.', '/') + kind.extension;
        sources.put(path, sibling);
        return new SimpleJavaFileObject(uriOf(path), kind) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        written.put(path, toByteArray());
                    }
                };
            }
        };
    }

    private static final class StoredClass extends SimpleJavaFileObject {
        private final String binaryName;
        private final byte[] bytes;

        StoredClass(String path, byte[] bytes) {
            super(uriOf(path), Kind.CLASS);
            this.binaryName = path.substring(0, path.lastIndexOf('.')).replace('/', '.');
            this.bytes = bytes;
        }

        @Override
        public InputStream openInputStream() {
            return new ByteArrayInputStream(bytes);
        }
    }
}
