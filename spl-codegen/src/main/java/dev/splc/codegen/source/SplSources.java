package dev.splc.codegen.source;

import dev.splc.codegen.diagnostic.ToolkitCode;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the SPL among some files, expanding what is in mixed mode. */
public final class SplSources {
    private final @Nullable Perl perl;
    private final Map<Path, SourceFile> buffers;
    private final IdentityHashMap<SourceFile, Home> homes = new IdentityHashMap<>();

    /** Where a source was read. */
    record Home(Folder folder, Path file) {}

    /** Without a Perl, a mixed-mode source is an error. A buffer stands in for the file at its path. */
    public SplSources(@Nullable Perl perl, Map<Path, SourceFile> buffers) {
        this.buffers = buffers;
        this.perl = perl;
    }

    public static boolean isSource(Path file) {
        return file.toString().endsWith(".spl") || isMixedMode(file);
    }

    private static boolean isMixedMode(Path file) {
        return file.toString().endsWith(".splmm");
    }

    /** A folder's files, and the buffers in it that have never been saved. */
    public List<Path> withUnsaved(Folder folder, List<Path> files) {
        Stream<Path> unsaved = buffers.keySet().stream()
                .filter(file -> file.startsWith(folder.directory())
                        && isSource(file)
                        && !folder.leavesOut(file)
                        && !Files.exists(file))
                .sorted();
        return Stream.concat(files.stream(), unsaved).toList();
    }

    public List<SourceFile> read(Folder folder, List<Path> files, Consumer<Diagnostic> problems) throws IOException {
        List<SourceFile> sources = new ArrayList<>();
        Set<Path> all = new HashSet<>(files);
        for (Path file : files) {
            // IBM's compiler leaves the expansion of X.splmm beside it, as X.spl.
            if (!all.contains(file.resolveSibling(file.getFileName() + "mm"))) {
                Optional<SourceFile> source =
                        buffers.containsKey(file) ? Optional.of(buffers.get(file)) : folder.read(file, problems);
                source.flatMap(text -> isMixedMode(file) ? expand(text, folder, problems) : Optional.of(text))
                        .ifPresent(text -> {
                            sources.add(text);
                            homes.put(text, new Home(folder, file));
                        });
            }
        }
        return sources;
    }

    Optional<Home> homeOf(SourceFile source) {
        return Optional.ofNullable(homes.get(source));
    }

    private Optional<SourceFile> expand(SourceFile file, Folder folder, Consumer<Diagnostic> problems) {
        if (perl == null) {
            int tag = file.text().indexOf("<%");
            problems.accept(Diagnostic.of(
                            ToolkitCode.PERL_NOT_ALLOWED,
                            tag < 0 ? new Span(file, 0, 0) : new Span(file, tag, tag + 2),
                            "a .splmm source is a Perl program, which splc runs only with `--allow-perl`")
                    .withHint("the Perl can do whatever you can, so read it first"));
            return Optional.empty();
        }
        return Template.parse(file, problems).flatMap(template -> perl.expand(template, folder.directory(), problems));
    }
}
