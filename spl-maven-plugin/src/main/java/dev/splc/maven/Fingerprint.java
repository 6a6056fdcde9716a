package dev.splc.maven;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** A digest of a goal's inputs: by contents and relative names, so that touching or moving files changes nothing. */
final class Fingerprint {
    private final MessageDigest digest;

    Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    void add(String text) {
        digest.update((text + "\0").getBytes(StandardCharsets.UTF_8));
    }

    /** Adds a file, or all that a folder holds. */
    void addTree(Path place) throws IOException {
        if (Files.exists(place)) {
            try (Stream<Path> walk = Files.walk(place.toRealPath())) {
                addFiles(
                        place.toRealPath(),
                        walk.filter(Files::isRegularFile).sorted().toList());
            }
        }
    }

    void addFiles(Path root, List<Path> files) throws IOException {
        for (Path file : files) {
            add(root.relativize(file) + " " + Files.size(file));
            try (InputStream in = Files.newInputStream(file)) {
                in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            }
        }
    }

    String text() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
