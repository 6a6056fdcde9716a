package dev.splc.codegen.toolkit;

import dev.splc.codegen.binding.JavaUnit;
import dev.splc.codegen.source.Folder;
import dev.splc.codegen.source.SplSources;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.SourceFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The files of one toolkit or of the application, sorted by what they are for. */
final class ToolkitContents {
    private static final String JAVA_SOURCES = "impl/java/src/";
    private static final Pattern LIBRARY = Pattern.compile("(impl/lib|lib|opt)/.*\\.jar");
    private static final Pattern NOT_UNPACKED = Pattern.compile("(doc|impl/java|META-INF)/.*|.*\\.(jar|class)");
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2026, 1, 1, 0, 0);
    private static final int MAX_MEBIBYTES = 256;

    final Candidate toolkit;
    final IbmDeclarations ibm = new IbmDeclarations();

    /** The application's SPL files outside its folder. */
    final Map<Folder, List<Path>> moreSpl = new LinkedHashMap<>();

    private final List<SourceFile> projectJava = new ArrayList<>();
    private final Folder folder;
    private final List<Path> files;
    private final boolean isLoneFile;

    /** A file that is compiled by itself is SPL whatever its name. */
    ToolkitContents(Candidate toolkit, List<Path> files, boolean isLoneFile) throws IOException {
        this.isLoneFile = isLoneFile;
        this.toolkit = toolkit;
        this.folder = toolkit.folder();
        this.files = files;
        ibm.addModels(folder, files);
    }

    /** Adds the Java of a Maven project. */
    void addJavaFolder(Folder java, Consumer<Diagnostic> problems) throws IOException {
        for (Path file : java.files(inner -> false)) {
            if (file.toString().endsWith(".java") && !file.endsWith("module-info.java")) {
                java.read(file, problems).ifPresent(projectJava::add);
            }
        }
    }

    List<Path> splFiles() {
        return isLoneFile ? files : files.stream().filter(SplSources::isSource).toList();
    }

    /** The Java to compile. Beside sources for IBM's interface, only what is written for splc's is worth compiling. */
    List<SourceFile> javaSources(Consumer<Diagnostic> problems) throws IOException {
        List<SourceFile> own = new ArrayList<>(projectJava);
        List<Diagnostic> undecodable = new ArrayList<>();
        boolean hasIbmJava = false;
        for (Path file : files) {
            String path = folder.relative(file);
            if (path.startsWith(JAVA_SOURCES) && path.endsWith(".java") && !path.endsWith("/module-info.java")) {
                SourceFile java = folder.read(file, undecodable::add).orElse(null);
                if (java != null && (IbmDeclarations.usesIbmInterface(java) || path.endsWith("$StreamsModel.java"))) {
                    ibm.addAnnotated(java);
                    hasIbmJava = true;
                } else if (java != null) {
                    own.add(java);
                }
            }
        }
        if (hasIbmJava && own.stream().noneMatch(java -> java.text().contains("dev.splc."))) {
            return List.of();
        }
        undecodable.forEach(problems);
        return own;
    }

    /** Adds the classes and resources: its own if it is a jar, those beside its Java, and those of its libraries. */
    void addBinaries(JavaUnit unit, ToolkitSearch search) throws IOException {
        for (Path file : files) {
            String path = folder.relative(file);
            if (path.startsWith(JAVA_SOURCES) && !path.endsWith(".java") && !path.endsWith(".class")) {
                unit.add(path.substring(JAVA_SOURCES.length()), bytesOf(file), folder.nameOf(file));
            }
        }
        if (toolkit.jar() != null) {
            addJar(unit, folder);
        }
        for (Path file : files) {
            if (LIBRARY.matcher(folder.relative(file)).matches()) {
                addJar(unit, new Folder(search.open(file), folder.nameOf(file) + "!/"));
            }
        }
    }

    private static void addJar(JavaUnit unit, Folder jar) throws IOException {
        try (Stream<Path> walk = Files.walk(jar.directory())) {
            for (Path file : walk.filter(Files::isRegularFile).sorted().toList()) {
                String path = jar.relative(file);
                if (!LIBRARY.matcher(path).matches() && !path.startsWith(JAVA_SOURCES)) {
                    unit.add(path, bytesOf(file), jar.nameOf(file));
                }
            }
        }
    }

    private static byte[] bytesOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes((MAX_MEBIBYTES << 20) + 1);
            if (bytes.length > MAX_MEBIBYTES << 20) {
                throw new IOException(file + " is larger than " + MAX_MEBIBYTES + " MiB");
            }
            return bytes;
        }
    }

    /** What {@code getThisToolkitDir} is to hold, as a zip archive. */
    byte[] archive() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Path file : files) {
                if (Files.isRegularFile(file)
                        && !NOT_UNPACKED.matcher(folder.relative(file)).matches()) {
                    ZipEntry entry = new ZipEntry(folder.relative(file));
                    entry.setTimeLocal(ENTRY_TIME);
                    zip.putNextEntry(entry);
                    zip.write(bytesOf(file));
                }
            }
        }
        return bytes.toByteArray();
    }
}
