package dev.splc.runtime.toolkit;

import dev.splc.runtime.SplException;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.RString;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The toolkits' files that an application carries. Each set is unpacked on first use, and removed after the run. */
public final class ToolkitFiles implements Closeable {
    private final Map<String, RString> unpacked = new HashMap<>();
    private final List<Path> folders = new ArrayList<>();

    private ToolkitFiles() {}

    /** The resource that holds a toolkit's files as a zip archive. */
    public static String archiveOf(String toolkit) {
        return "spl/toolkits/" + toolkit + ".zip";
    }

    /** What {@code getToolkitDirectory} gives. */
    public static RString directory(OperatorContext context, RString toolkit) {
        return context.shared(ToolkitFiles.class, ToolkitFiles::new).find(context, toolkit.toString());
    }

    private synchronized RString find(OperatorContext context, String toolkit) {
        RString folder = unpacked.get(toolkit);
        if (folder == null) {
            try (InputStream archive = context.openResource(archiveOf(toolkit))) {
                if (archive == null) {
                    throw new IOException("the application does not carry them");
                }
                folder = RString.of(unpack(new ZipInputStream(archive)).toString());
            } catch (IOException e) {
                throw new SplException("cannot unpack the files of the toolkit " + toolkit + ": " + e.getMessage(), e);
            }
            unpacked.put(toolkit, folder);
        }
        return folder;
    }

    private Path unpack(ZipInputStream archive) throws IOException {
        Path folder = Files.createTempDirectory("spl-toolkit").toAbsolutePath().normalize();
        folders.add(folder);
        for (ZipEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
            Path file = folder.resolve(entry.getName()).normalize();
            if (!file.startsWith(folder)) {
                throw new IOException(entry.getName() + " lies outside the toolkit");
            }
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.copy(archive, file);
        }
        return folder;
    }

    @Override
    public synchronized void close() throws IOException {
        for (Path folder : folders) {
            try (Stream<Path> walk = Files.walk(folder)) {
                for (Path path : walk.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
