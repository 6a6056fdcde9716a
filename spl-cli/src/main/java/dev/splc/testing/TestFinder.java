package dev.splc.testing;

import dev.splc.codegen.CompileRequest;
import dev.splc.codegen.source.Folder;
import dev.splc.codegen.source.Layouts;
import dev.splc.frontend.ast.CompilationUnit;
import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.parse.Parser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the tests below a folder, in the order of their names. */
public final class TestFinder {
    private final CompileRequest request;
    private final Path top;
    private final @Nullable Subject onlySubject;
    private final List<SplTest> found = new ArrayList<>();

    private TestFinder(CompileRequest request, Path top, @Nullable Subject onlySubject) {
        this.request = request;
        this.top = top;
        this.onlySubject = onlySubject;
    }

    /** The tests at the request's path. Each is compiled with the request's options, in the application around it. */
    public static List<SplTest> below(CompileRequest request) throws IOException {
        return new TestFinder(request, request.resolve(request.path()), null).find();
    }

    /** The tests in a folder that are about the application of the request. */
    public static List<SplTest> of(CompileRequest application, Path folder) throws IOException {
        Path sources = application.resolve(application.path());
        Path tests = application.resolve(folder);
        CompileRequest together = sources.equals(tests)
                ? application
                : application.toBuilder().moreSources(List.of(folder)).build();
        return new TestFinder(application, tests, new Subject(together, sources, null)).find();
    }

    private List<SplTest> find() throws IOException {
        if (Files.isDirectory(top)) {
            search(top, new HashSet<>());
        } else {
            addComposites(top);
        }
        return List.copyOf(found);
    }

    private void search(Path folder, Set<Path> visited) throws IOException {
        if (!visited.add(folder.toRealPath())) {
            return;
        }
        if (Layouts.isCase(folder)) {
            Path parent = folder.getParent();
            found.add(new CaseFolder(nameOf(folder), folder, request, parent == null ? null : subjectOf(parent)));
        }
        for (Path entry : Scratch.entries(folder)) {
            if (Scratch.isAside(entry) && !Layouts.isCase(entry)) {
                continue;
            }
            if (Files.isDirectory(entry)) {
                search(entry, visited);
            } else if (entry.toString().endsWith(".spl")) {
                addComposites(entry);
            }
        }
    }

    private void addComposites(Path file) throws IOException {
        // A case may hold a broken program on purpose.
        if (!new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1).matches("(?s).*@\\s*test\\b.*")) {
            return;
        }
        Path parent = Objects.requireNonNull(file.getParent());
        List<Diagnostic> problems = new ArrayList<>();
        Optional<CompilationUnit> unit = Folder.at(parent, spelt(parent))
                .read(file, problems::add)
                .flatMap(source -> Parser.parseFile(source, problems::add));
        if (unit.isEmpty()) {
            found.add(new UnparsedFile(nameOf(file), problems));
            return;
        }
        Subject subject =
                Objects.requireNonNullElseGet(subjectOf(parent), () -> new Subject(at(file).build(), parent, null));
        for (Definition definition : unit.get().definitions()) {
            if (definition instanceof Definition.Composite composite && composite.isTest()) {
                String namespace = unit.get().namespace();
                String name = composite.name().text();
                found.add(new CompositeTest(
                        nameOf(file) + ":" + name,
                        namespace.isEmpty() ? name : namespace + "::" + name,
                        parent,
                        subject));
            }
        }
    }

    /** The nearest application that holds a folder; null if there is none down from the top. */
    private @Nullable Subject subjectOf(Path folder) {
        for (Path around = folder; around != null; around = around.getParent()) {
            boolean isInside = around.startsWith(top);
            if (isInside && (Layouts.isCase(around) || (onlySubject == null && isMarked(around)))) {
                return new Subject(at(around).build(), around, null);
            } else if (onlySubject == null
                    && Layouts.isProject(around)
                    && (isInside
                            || folder.startsWith(around.resolve(Layouts.TEST_SOURCES))
                            || folder.startsWith(around.resolve(Layouts.MAIN_SOURCES)))) {
                return project(around);
            }
        }
        if (onlySubject != null) {
            return onlySubject;
        }
        return folder.startsWith(top) ? new Subject(request, top, null) : null;
    }

    private static boolean isMarked(Path folder) {
        return Files.exists(folder.resolve("info.xml")) && !folder.endsWith(Layouts.MAIN_SOURCES);
    }

    private Subject project(Path root) {
        Path tests = root.resolve(Layouts.TEST_SOURCES);
        return new Subject(
                at(root).moreSources(Files.isDirectory(tests) ? List.of(spelt(tests)) : List.of())
                        .build(),
                root.resolve(Layouts.MAIN_SOURCES),
                root.resolve(Layouts.JAVA_SOURCES));
    }

    private CompileRequest.Builder at(Path place) {
        return request.toBuilder().path(spelt(place));
    }

    /** A path as messages show it: from the working directory if it lies there. */
    private Path spelt(Path place) {
        Path here = request.resolve(Path.of(""));
        return place.startsWith(here) ? here.relativize(place) : place;
    }

    private String nameOf(Path place) {
        String name = place.equals(top)
                ? String.valueOf(place.getFileName())
                : top.relativize(place).toString();
        return name.replace('\\', '/').replace(Layouts.TEST_SOURCES + "/", "");
    }
}
