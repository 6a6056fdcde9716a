package dev.splc.testing;

import dev.splc.codegen.CompileRequest;
import dev.splc.codegen.GuestLanguages;
import dev.splc.codegen.source.Layouts;
import dev.splc.codegen.source.SplSources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A folder with an {@code expected} folder in it, laid out as {@code docs/testing.md} describes.
 *
 * @param request the options and toolkits to compile with
 * @param around the application to run if the case has no sources of its own
 */
record CaseFolder(
        String name,
        Path folder,
        CompileRequest request,
        @Nullable Subject around) implements SplTest {
    private static final Set<String> TAKE_TOOLKITS = Set.of("build", "run", "check", "test");

    /** Returns the names of the expectations that it updated. */
    List<String> run(Execution execution, Scratch scratch, boolean update) throws IOException, TestFailure {
        if (around != null && takesSourcesOf(around.sources())) {
            Scratch.copy(around.sources(), scratch.root(), CaseFolder::isOwn);
            scratch.addDataOf(around.sources());
            if (around.java() != null) {
                Scratch.copy(around.java(), scratch.root().resolve("impl/java/src"), entry -> true);
            }
        }
        Scratch.copy(folder, scratch.root(), entry -> !entry.equals(folder.resolve(Layouts.EXPECTED)));
        Expectations expectations = new Expectations(folder.resolve(Layouts.EXPECTED), scratch.data());
        List<Path> toolkits =
                request.toolkitPath().stream().map(request::resolve).toList();
        int status = Files.exists(folder.resolve("command"))
                ? execution.command(command(toolkits), scratch)
                : execution.simulate(
                        request.toBuilder()
                                .path(Path.of("."))
                                .workingDirectory(scratch.root())
                                .toolkitPath(toolkits)
                                .build(),
                        scratch,
                        true);
        return expectations.check(status, execution, update);
    }

    /** A guest file of the case's own takes the place of the application's, unless the case's command runs it alone. */
    private boolean takesSourcesOf(Path application) throws IOException {
        if (hasSources(folder)) {
            return false;
        }
        GuestLanguages languages = GuestLanguages.installed();
        if (languages.standalone(folder).isPresent() && Files.exists(folder.resolve("command"))) {
            return false;
        }
        return hasSources(application) || languages.standalone(application).isPresent();
    }

    private List<String> command(List<Path> toolkits) throws IOException, TestFailure {
        List<String> words;
        try {
            words = new ArrayList<>(CommandWords.split(
                    new String(Files.readAllBytes(folder.resolve("command")), StandardCharsets.UTF_8)));
        } catch (IllegalArgumentException e) {
            throw new TestFailure(folder.resolve("command") + ": " + e.getMessage());
        }
        if (!words.isEmpty() && TAKE_TOOLKITS.contains(words.get(0))) {
            words.addAll(
                    1, toolkits.stream().map(toolkit -> "--spl-path=" + toolkit).toList());
        }
        return words;
    }

    private static boolean isOwn(Path entry) {
        return !Scratch.isAside(entry) && !Layouts.isCase(entry) && !entry.endsWith("command");
    }

    private static boolean hasSources(Path folder) throws IOException {
        for (Path entry : Scratch.entries(folder)) {
            if (isOwn(entry) && (Files.isDirectory(entry) ? hasSources(entry) : SplSources.isSource(entry))) {
                return true;
            }
        }
        return false;
    }
}
