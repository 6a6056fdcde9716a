package dev.splc.codegen.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Makes entries of the toolkit path from those of a Java class path, which may be folders of classes. */
public final class ToolkitJars {
    private ToolkitJars() {}

    /** Whether a jar or folder holds SPL or an {@code info.xml}, other than splc's own. */
    public static boolean isToolkit(Path entry) throws IOException {
        if (Files.isDirectory(entry)) {
            return filesIn(entry).stream().anyMatch(ToolkitJars::marksToolkit);
        }
        try (ZipFile jar = new ZipFile(entry.toFile())) {
            return jar.stream().map(ZipEntry::getName).anyMatch(ToolkitJars::marksToolkit);
        }
    }

    /** The entry itself if it is a jar, or else the given jar, filled with the folder's files. */
    public static Path ofDependency(Path entry, Path jar) throws IOException {
        return Files.isDirectory(entry) ? pack(entry, filesIn(entry), jar) : entry;
    }

    /** Fills the jar with a project's classes and resources, without the copies of its SPL that lie among them. */
    public static Path ofOwnClasses(Path folder, Path jar) throws IOException {
        return pack(
                folder,
                filesIn(folder).stream().filter(name -> !marksToolkit(name)).toList(),
                jar);
    }

    private static boolean marksToolkit(String name) {
        return name.equals("info.xml")
                || ((name.endsWith(".spl") || name.endsWith(".splmm")) && !name.startsWith("dev/splc/"));
    }

    private static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> walk = Files.walk(folder)) {
            return walk.filter(Files::isRegularFile)
                    .map(new Folder(folder, "")::relative)
                    .sorted()
                    .toList();
        }
    }

    private static Path pack(Path folder, List<String> names, Path jar) throws IOException {
        Files.createDirectories(Objects.requireNonNull(jar.getParent()));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                Files.copy(folder.resolve(name), zip);
            }
        }
        return jar;
    }
}
