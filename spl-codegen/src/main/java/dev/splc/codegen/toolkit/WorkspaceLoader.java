package dev.splc.codegen.toolkit;

import dev.splc.codegen.FileProblems;
import dev.splc.codegen.GuestLanguages;
import dev.splc.codegen.binding.JavaDeclarations;
import dev.splc.codegen.binding.JavaUnit;
import dev.splc.codegen.diagnostic.BuildCode;
import dev.splc.codegen.diagnostic.ToolkitCode;
import dev.splc.codegen.jar.Javac;
import dev.splc.codegen.source.Folder;
import dev.splc.codegen.source.GuestFiles;
import dev.splc.codegen.source.Layouts;
import dev.splc.codegen.source.Perl;
import dev.splc.codegen.source.SplSources;
import dev.splc.codegen.spi.Toolkit;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.parse.Parser;
import dev.splc.frontend.source.SourceFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Loads the application and the toolkits on its path. A toolkit with errors is left out with a warning, unless the
 * application depends on it, so that one bad folder on a shared path does not stop every build.
 */
public final class WorkspaceLoader implements Closeable {
    /** The Perl arguments are null unless Perl may run. */
    public record Request(
            Path workingDirectory,
            Path path,
            List<Path> moreSources,
            List<Path> toolkitPath,
            @Nullable List<String> perlArguments,
            Map<Path, SourceFile> buffers,
            Guests guests) {}

    /**
     * What bears on guest languages.
     *
     * @param laterFiles the files of a standalone program that follow the path
     * @param flags the values of its language's compile flags
     * @param onRead learns of the files and folders that operators read
     */
    public record Guests(List<Path> laterFiles, Map<String, String> flags, Consumer<Path> onRead) {}

    private final Request request;
    private final Javac javac;
    private final List<Toolkit> builtIn;
    private final List<Diagnostic> diagnostics;
    private final ToolkitSearch search;
    private final SplSources splSources;
    private final List<String> searchPath;
    private final VersionChoice choice;
    private final Map<String, ToolkitContents> contents = new LinkedHashMap<>();
    private final Map<String, JavaUnit> units = new LinkedHashMap<>();
    private final Set<String> started = new HashSet<>();
    private final Map<String, LoadedToolkit> loaded = new HashMap<>();
    private final Map<String, List<Diagnostic>> leftOut = new LinkedHashMap<>();
    private final List<ToolkitInfo> dependents = new ArrayList<>();
    private @Nullable GuestApplication guest;

    public WorkspaceLoader(Request request, Javac javac, List<Toolkit> builtIn, List<Diagnostic> diagnostics) {
        this.request = request;
        this.javac = javac;
        this.builtIn = builtIn;
        this.diagnostics = diagnostics;
        this.search = new ToolkitSearch(request.workingDirectory(), diagnostics::add);
        List<String> perlArguments = request.perlArguments();
        this.splSources = new SplSources(perlArguments == null ? null : new Perl(perlArguments), request.buffers());
        this.searchPath = request.toolkitPath().stream().map(Path::toString).toList();
        this.choice = new VersionChoice(search.found, searchPath);
    }

    /** Empty after reporting an error. */
    public Optional<LoadedWorkspace> load() {
        try {
            return findApplication().flatMap(this::loadAround);
        } catch (IOException e) {
            diagnostics.add(
                    Diagnostic.of(BuildCode.UNREADABLE_SOURCE, null, "cannot read " + FileProblems.describe(e)));
            return Optional.empty();
        }
    }

    /** Says which toolkits were absent or left out: as errors if the application may have missed them. */
    public void reportLeftOut(boolean missed) {
        for (ToolkitInfo dependent : dependents) {
            diagnostics.addAll(
                    choice.absentFor(dependent, missed ? ToolkitCode.MISSING_TOOLKIT : ToolkitCode.UNUSED_DEPENDENCY));
        }
        leftOut.forEach((name, problems) -> {
            Diagnostic first =
                    problems.stream().filter(Diagnostic::isError).findFirst().orElseThrow();
            diagnostics.add(Diagnostic.of(
                    ToolkitCode.TOOLKIT_LEFT_OUT,
                    missed ? null : first.span(),
                    "the toolkit `" + name + "` is left out"
                            + (missed ? ", as it has errors" : ": " + first.message())));
            if (missed) {
                diagnostics.addAll(problems);
            }
        });
    }

    private Optional<ToolkitContents> findApplication() throws IOException {
        Path given = request.path().normalize();
        Path absolute =
                request.workingDirectory().resolve(given).toAbsolutePath().normalize();
        if (!Files.exists(absolute) && !request.buffers().containsKey(absolute)) {
            diagnostics.add(Diagnostic.of(BuildCode.NO_SOURCES, null, "there is no file or folder " + request.path()));
            return Optional.empty();
        }
        boolean isProject = Layouts.isProject(absolute);
        Path java = absolute.resolve(Layouts.JAVA_SOURCES);
        String projectName = String.valueOf(absolute.getFileName());
        if (isProject) {
            absolute = absolute.resolve(Layouts.MAIN_SOURCES);
            given = given.resolve(Layouts.MAIN_SOURCES);
        }
        boolean isFolder = Files.isDirectory(absolute);
        Folder folder = isFolder
                ? Folder.at(absolute, given)
                : Folder.at(
                        Objects.requireNonNull(absolute.getParent()),
                        Objects.requireNonNullElse(given.getParent(), Path.of("")));
        search.exclude(folder.directory());
        request.toolkitPath().forEach(search::search);
        String name =
                isProject ? projectName : String.valueOf(folder.directory().getFileName());
        ToolkitInfo info = isFolder ? ToolkitInfo.read(folder, name, diagnostics::add) : ToolkitInfo.unnamed(name);
        List<Path> files =
                isFolder ? splSources.withUnsaved(folder, folder.files(this::isForeign)) : namedFiles(absolute);
        guest = GuestApplication.of(
                        folder,
                        files,
                        isFolder,
                        GuestLanguages.ofToolkits(builtIn),
                        request.guests().flags(),
                        diagnostics::add)
                .orElse(null);
        if (isFolder
                && guest == null
                && !hasErrors(diagnostics)
                && files.stream().noneMatch(SplSources::isSource)) {
            diagnostics.add(Diagnostic.of(BuildCode.NO_SOURCES, null, "there is no .spl file in " + absolute)
                    .withHint("name a source file or an application's folder"));
        }
        ToolkitContents application =
                new ToolkitContents(new Candidate(info, folder, null, List.of()), files, !isFolder && guest == null);
        if (isProject && Files.isDirectory(java)) {
            application.addJavaFolder(Folder.at(java, request.path().resolve(Layouts.JAVA_SOURCES)), diagnostics::add);
        }
        for (Path more : request.moreSources()) {
            Folder other = Folder.at(
                    request.workingDirectory().resolve(more).toAbsolutePath().normalize(), more);
            application.moreSpl.put(
                    other,
                    splSources.withUnsaved(other, other.files(this::isForeign)).stream()
                            .filter(SplSources::isSource)
                            .toList());
        }
        return Optional.of(application);
    }

    private List<Path> namedFiles(Path first) {
        Stream<Path> later = request.guests().laterFiles().stream().map(file -> request.workingDirectory()
                .resolve(file)
                .toAbsolutePath()
                .normalize());
        return Stream.concat(Stream.of(first), later).toList();
    }

    private boolean isForeign(Path folder) {
        return search.hasVisited(folder) || Layouts.isCase(folder);
    }

    private Optional<LoadedWorkspace> loadAround(ToolkitContents application) {
        ToolkitInfo info = application.toolkit.info();
        choice.satisfy(info).ifPresent(diagnostics::add);
        List<Diagnostic> absent = choice.absentFor(info, ToolkitCode.MISSING_TOOLKIT);
        // The missing toolkit may be one whose name could not be read.
        if (search.found.stream().anyMatch(candidate -> hasErrors(candidate.problems()))) {
            diagnostics.addAll(absent);
        }
        if (hasErrors(diagnostics)) {
            search.found.forEach(candidate -> diagnostics.addAll(candidate.problems()));
            return Optional.empty();
        }
        List<String> names =
                search.found.stream().map(Candidate::name).distinct().toList();
        names.forEach(this::open);
        names.forEach(this::loadToolkit);
        info.dependencies().forEach(each -> diagnostics.addAll(leftOut.getOrDefault(each.name(), List.of())));
        if (hasErrors(diagnostics)) {
            return Optional.empty();
        }
        List<LoadedToolkit> toolkits =
                names.stream().filter(loaded::containsKey).map(loaded::get).toList();
        dependents.add(info);
        names.stream()
                .filter(loaded::containsKey)
                .forEach(name -> dependents.add(
                        Objects.requireNonNull(choice.chosen(name)).info()));
        try {
            Optional<LoadedToolkit> own = load(application, binariesOf(application), diagnostics);
            if (own.isEmpty()) {
                reportLeftOut(false);
            }
            GuestFiles named = new GuestFiles(
                    application.toolkit.folder(),
                    splSources,
                    request.buffers(),
                    request.guests().onRead());
            return own.map(it -> new LoadedWorkspace(it, toolkits, searchPath, named, guest));
        } catch (IOException e) {
            diagnostics.add(
                    Diagnostic.of(BuildCode.UNREADABLE_SOURCE, null, "cannot read " + FileProblems.describe(e)));
            return Optional.empty();
        }
    }

    /** All jars are read before any Java is compiled, so that their order on the path does not matter. */
    private void open(String name) {
        List<Diagnostic> problems = new ArrayList<>();
        choice.add(name).ifPresent(problems::add);
        Candidate toolkit = choice.chosen(name);
        if (toolkit != null) {
            problems.addAll(toolkit.problems());
        }
        try {
            if (toolkit != null && !hasErrors(problems)) {
                // A folder with an info.xml of its own, such as a sample, is another toolkit.
                List<Path> files = toolkit.folder()
                        .files(inner -> search.hasVisited(inner) || Files.exists(inner.resolve(ToolkitInfo.FILE)));
                ToolkitContents opened = new ToolkitContents(toolkit, files, false);
                units.put(name, binariesOf(opened));
                contents.put(name, opened);
            }
        } catch (IOException e) {
            problems.add(ToolkitSearch.unreadable(name, e));
        }
        if (hasErrors(problems)) {
            leftOut.put(name, problems);
        }
    }

    private JavaUnit binariesOf(ToolkitContents toolkit) throws IOException {
        JavaUnit unit = new JavaUnit();
        toolkit.addBinaries(unit, search);
        return unit;
    }

    private void loadToolkit(String name) {
        ToolkitContents toolkit = contents.get(name);
        if (toolkit == null || !started.add(name)) {
            return;
        }
        List<Diagnostic> problems = new ArrayList<>();
        for (ToolkitInfo.Dependency dependency : toolkit.toolkit.info().dependencies()) {
            loadToolkit(dependency.name());
            problems.addAll(leftOut.getOrDefault(dependency.name(), List.of()));
        }
        try {
            if (problems.isEmpty()) {
                load(toolkit, Objects.requireNonNull(units.get(name)), problems).ifPresent(it -> {
                    it.sources().forEach(source -> Parser.parseFile(source, problems::add));
                    loaded.put(name, it);
                });
            }
        } catch (IOException e) {
            problems.add(ToolkitSearch.unreadable(name, e));
        }
        if (hasErrors(problems)) {
            loaded.remove(name);
            units.remove(name);
            leftOut.put(name, problems);
        } else {
            diagnostics.addAll(problems);
        }
    }

    private Optional<LoadedToolkit> load(ToolkitContents toolkit, JavaUnit unit, List<Diagnostic> problems)
            throws IOException {
        List<SourceFile> sources =
                new ArrayList<>(splSources.read(toolkit.toolkit.folder(), toolkit.splFiles(), problems::add));
        for (Map.Entry<Folder, List<Path>> more : toolkit.moreSpl.entrySet()) {
            sources.addAll(splSources.read(more.getKey(), more.getValue(), problems::add));
        }
        List<SourceFile> java = toolkit.javaSources(problems::add);
        List<JavaUnit> visible = Stream.concat(Stream.of(unit), units.values().stream())
                .distinct()
                .toList();
        if (!java.isEmpty() && !hasErrors(problems)) {
            javac.compileOwn(java, JavaUnit.merge(visible), problems::add).forEach(unit::addCompiled);
        }
        if (hasErrors(problems)) {
            return Optional.empty();
        }
        JavaDeclarations declared = new JavaDeclarations(unit, visible, builtIn, problems::add);
        return hasErrors(problems)
                ? Optional.empty()
                : Optional.of(new LoadedToolkit(toolkit, sources, unit, declared));
    }

    private static boolean hasErrors(List<Diagnostic> diagnostics) {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    @Override
    public void close() throws IOException {
        search.close();
    }
}
