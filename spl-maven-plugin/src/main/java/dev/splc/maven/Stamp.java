package dev.splc.maven;

import dev.splc.codegen.CompileRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a goal that ended well leaves behind: the digest of its inputs, and the other files that operators read. */
final class Stamp {
    private final Path file;
    private final Path project;
    private final String inputs;
    private final Set<String> read = new TreeSet<>();

    Stamp(Path file, Path project, String inputs) {
        this.file = file;
        this.project = project;
        this.inputs = inputs;
    }

    boolean isCurrent() throws IOException {
        List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
        return !lines.isEmpty() && lines.get(0).equals(digest(lines.subList(1, lines.size())));
    }

    void remove() throws IOException {
        Files.deleteIfExists(file);
    }

    /** The same request, noting what operators read. A file in a jar is covered by the jar's digest. */
    CompileRequest watch(CompileRequest request) {
        return request.toBuilder()
                .onRead(place -> {
                    if (place.getFileSystem().equals(project.getFileSystem())) {
                        read.add((place.startsWith(project) ? project.relativize(place) : place).toString());
                    }
                })
                .build();
    }

    void leave() throws IOException {
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        Files.write(file, Stream.concat(Stream.of(digest(read)), read.stream()).toList());
    }

    private String digest(Collection<String> places) throws IOException {
        Fingerprint all = new Fingerprint();
        all.add(inputs);
        for (String place : places) {
            all.addTree(project.resolve(place));
        }
        return all.text();
    }
}
