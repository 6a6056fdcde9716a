package dev.splc.codegen.jar;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/**
 * Serves the Java compiler the jars of its class path. By itself it would mount and walk each as a file system, which for
 * the toolkits' libraries takes longer than compiling a small application.
 */
final class IndexedJars extends ForwardingJavaFileManager<StandardJavaFileManager> {
    private static final String CLASS = ".class";

    /** The jars that have classes in a folder, which ends in a slash unless it is the top. */
    private final Map<String, List<ZipFile>> jarsByFolder = new HashMap<>();

    private final Map<String, List<JavaFileObject>> listed = new HashMap<>();

    IndexedJars(StandardJavaFileManager standard, List<Path> classPath) throws IOException {
        super(standard);
        List<Path> others = new ArrayList<>();
        for (Path path : classPath) {
            if (!Files.isRegularFile(path) || !index(path)) {
                others.add(path);
            }
        }
        standard.setLocationFromPaths(StandardLocation.CLASS_PATH, others);
    }

    /** False for a file without classes, which may be a jar whose manifest names others. */
    private boolean index(Path path) throws IOException {
        ZipFile jar;
        try {
            jar = new ZipFile(path.toFile());
        } catch (ZipException notAJar) {
            return false;
        }
        boolean hasClasses = false;
        for (Enumeration<? extends ZipEntry> entries = jar.entries(); entries.hasMoreElements(); ) {
            String name = entries.nextElement().getName();
            if (name.endsWith(CLASS)) {
                hasClasses = true;
                List<ZipFile> jars = jarsByFolder.computeIfAbsent(folderOf(name), folder -> new ArrayList<>());
                if (!jars.contains(jar)) {
                    jars.add(jar);
                }
            }
        }
        if (!hasClasses) {
            jar.close();
        }
        return hasClasses;
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        List<JavaFileObject> files = new ArrayList<>();
        super.list(location, packageName, kinds, recurse).forEach(files::add);
        if (location == StandardLocation.CLASS_PATH && kinds.contains(JavaFileObject.Kind.CLASS)) {
            String folder = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
            files.addAll(listed.computeIfAbsent(folder, this::classesIn));
        }
        return files;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof JarClass found ? found.binaryName() : super.inferBinaryName(location, file);
    }

    private List<JavaFileObject> classesIn(String folder) {
        List<JavaFileObject> classes = new ArrayList<>();
        for (ZipFile jar : jarsByFolder.getOrDefault(folder, List.of())) {
            for (Enumeration<? extends ZipEntry> entries = jar.entries(); entries.hasMoreElements(); ) {
                ZipEntry entry = entries.nextElement();
                String name = entry.getName();
                if (name.startsWith(folder) && name.indexOf('/', folder.length()) < 0 && name.endsWith(CLASS)) {
                    classes.add(new JarClass(jar, entry));
                }
            }
        }
        return classes;
    }

    private static String folderOf(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    private static final class JarClass extends SimpleJavaFileObject {
        private final ZipFile jar;
        private final ZipEntry entry;

        JarClass(ZipFile jar, ZipEntry entry) {
            super(MemoryFiles.uriOf(entry.getName()), Kind.CLASS);
            this.jar = jar;
            this.entry = entry;
        }

        String binaryName() {
            String name = entry.getName();
            return name.substring(0, name.length() - CLASS.length()).replace('/', '.');
        }

        @Override
        public InputStream openInputStream() throws IOException {
            return jar.getInputStream(entry);
        }
    }
}
