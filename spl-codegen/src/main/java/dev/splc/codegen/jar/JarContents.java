package dev.splc.codegen.jar;

import dev.splc.runtime.console.PageFiles;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** The entries of an application's jar: the generated files, those of toolkits, the console's page, and the library classes that they can reach. */
public final class JarContents {
    private static final String OWN_FOLDER = "dev/splc/";

    final Map<String, byte[]> entries = new TreeMap<>();

    /** The entries that are there only because their library is carried whole. */
    final Set<String> bulk = new HashSet<>();

    private final ClassLoader libraries;
    private final Predicate<String> isProvided;
    private final Deque<byte[]> unscanned = new ArrayDeque<>();
    /** They belong to the JDK's cache, and stay open. */
    private final List<JarFile> ownJars = new ArrayList<>();

    private final Set<String> seen = new HashSet<>();
    private final Set<String> carried = new HashSet<>();

    private JarContents(ClassLoader libraries, Predicate<String> isProvided) {
        this.isProvided = isProvided;
        this.libraries = libraries;
    }

    /** {@code isProvided} tells the paths of the classes that the host brings. */
    public static JarContents reachableFrom(
            String mainClass,
            Map<String, byte[]> generated,
            Map<String, byte[]> ofToolkits,
            ClassLoader libraries,
            Predicate<String> isProvided)
            throws IOException {
        JarContents contents = new JarContents(libraries, isProvided);
        ofToolkits.forEach(contents::add);
        contents.bulk.addAll(ofToolkits.keySet());
        generated.forEach(contents::add);
        contents.addClass(mainClass.replace('.', '/') + ".class");
        contents.entries.putAll(PageFiles.all());
        while (!contents.unscanned.isEmpty()) {
            ClassReferences references = ClassReferences.of(contents.unscanned.remove());
            for (String library : references.libraries) {
                contents.carryWhole(library, library.substring(0, library.lastIndexOf('/') + 1));
            }
            for (String folder : references.folders) {
                contents.carryWhole(references.libraries.get(0), folder);
            }
            for (String name : references.classes) {
                contents.addClass(name + ".class");
            }
        }
        return contents;
    }

    private void add(String path, byte[] bytes) {
        seen.add(path);
        boolean isClass = path.endsWith(".class");
        entries.put(path, isClass && path.startsWith(OWN_FOLDER) ? Padding.apply(bytes) : bytes);
        if (isClass) {
            unscanned.add(bytes);
        }
    }

    /** A class loader searches the JDK and then every jar for each class; splc's own are many, and in few jars. */
    private boolean addFromOwnJar(String path) throws IOException {
        if (!path.startsWith(OWN_FOLDER)) {
            return false;
        }
        for (JarFile jar : ownJars) {
            ZipEntry entry = jar.getEntry(path);
            if (entry != null) {
                try (InputStream stream = jar.getInputStream(entry)) {
                    add(path, stream.readAllBytes());
                }
                return true;
            }
        }
        URL place = libraries.getResource(path);
        if (place != null
                && place.openConnection() instanceof JarURLConnection connection
                && connection.getUseCaches()) {
            ownJars.add(connection.getJarFile());
        }
        return false;
    }

    private void addClass(String path) throws IOException {
        if (path.startsWith("java/")
                || !seen.add(path)
                || isProvided.test(path)
                || addFromOwnJar(path)
                || ClassLoader.getPlatformClassLoader().getResource(path) != null) {
            return;
        }
        try (InputStream stream = libraries.getResourceAsStream(path)) {
            // A library's optional dependency may be absent, here as at run time.
            if (stream != null) {
                add(path, stream.readAllBytes());
            }
        }
    }

    private void carryWhole(String className, String folder) throws IOException {
        if (!carried.add(className + " " + folder)) {
            return;
        }
        Path home = homeOf(className);
        if (Files.isDirectory(home)) {
            addAllUnder(home, folder);
        } else {
            try (FileSystem jar = FileSystems.newFileSystem(home)) {
                addAllUnder(jar.getPath("/"), folder);
            }
        }
    }

    private Path homeOf(String className) throws IOException {
        try {
            return ClassPath.of(Class.forName(className.replace('/', '.'), false, libraries))
                    .orElseThrow(() -> new IOException("the library of " + className + " is in no jar or folder"));
        } catch (ClassNotFoundException e) {
            throw new IOException("the library of " + className + " is missing", e);
        }
    }

    private void addAllUnder(Path top, String folder) throws IOException {
        try (Stream<Path> walk = Files.walk(top.resolve(folder))) {
            for (Path file : walk.filter(Files::isRegularFile).toList()) {
                String path = top.relativize(file).toString().replace('\\', '/');
                bulk.add(path);
                if (!entries.containsKey(path)) {
                    add(path, Files.readAllBytes(file));
                }
            }
        }
    }
}
