package dev.splc.codegen.jar;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a jar whose bytes depend on its entries alone, and that appears whole or not at all. */
public final class JarWriter {
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2026, 1, 1, 0, 0);
    private static final String CREATOR = "splc";

    private JarWriter() {}

    public static void write(Path jar, String mainClass, JarContents contents) throws IOException {
        refuseToOverwriteOthers(jar);
        Path folder = Objects.requireNonNull(jar.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        // Files.createTempFile would make the jar unreadable to other users.
        Path partial = folder.resolve(".splc-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".partial");
        try {
            try (ZipOutputStream zip = new ZipOutputStream(
                    new BufferedOutputStream(Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW)))) {
                String manifest = "Manifest-Version: 1.0\r\nCreated-By: " + CREATOR
                        + "\r\nEnable-Native-Access: ALL-UNNAMED\r\nMain-Class: " + mainClass + "\r\n\r\n";
                put(zip, JarFile.MANIFEST_NAME, manifest.getBytes(StandardCharsets.UTF_8), false);
                for (Map.Entry<String, byte[]> entry : contents.entries.entrySet()) {
                    put(zip, entry.getKey(), entry.getValue(), contents.bulk.contains(entry.getKey()));
                }
            }
            Files.move(partial, jar, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Removes the jar of an earlier build, lest it be taken for this one's. Any other file stays. */
    public static void removeEarlier(Path jar) throws IOException {
        if (isOurs(jar)) {
            Files.delete(jar);
        }
    }

    private static void refuseToOverwriteOthers(Path jar) throws IOException {
        if (Files.isDirectory(jar)) {
            throw new IOException("it is a folder");
        }
        if (Files.exists(jar) && !(Files.isRegularFile(jar) && (jar.toString().endsWith(".jar") || isOurs(jar)))) {
            throw new IOException("it exists and is not a jar");
        }
    }

    private static boolean isOurs(Path path) {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (JarFile jar = new JarFile(path.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            return manifest != null
                    && CREATOR.equals(manifest.getMainAttributes().getValue("Created-By"));
        } catch (IOException notAJar) {
            return false;
        }
    }

    /** Classes that a run is likely to load are stored, since inflating them would slow its start. */
    private static void put(ZipOutputStream zip, String path, byte[] bytes, boolean compress) throws IOException {
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(ENTRY_TIME);
        if (!compress) {
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            entry.setMethod(ZipEntry.STORED);
            entry.setSize(bytes.length);
            entry.setCrc(checksum.getValue());
        }
        zip.putNextEntry(entry);
        zip.write(bytes);
        zip.closeEntry();
    }
}
