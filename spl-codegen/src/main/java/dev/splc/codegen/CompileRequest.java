package dev.splc.codegen;

import dev.splc.codegen.toolkit.WorkspaceLoader;
import dev.splc.frontend.Options;
import dev.splc.frontend.source.SourceFile;
import dev.splc.runtime.PublicApi;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What to compile, and how. Every relative path starts at the working directory. */
@PublicApi
public final class CompileRequest {
    private final Path workingDirectory;
    private final Path path;
    private final Options options;
    private final @Nullable Path dataDirectory;
    private final List<Path> moreSources;
    private final List<Path> toolkitPath;
    private final @Nullable List<String> perlArguments;
    private final Map<Path, SourceFile> buffers;
    private final WorkspaceLoader.Guests guests;
    private final @Nullable Target target;

    private CompileRequest(Builder builder) {
        workingDirectory = builder.workingDirectory;
        path = builder.path;
        options = builder.options;
        dataDirectory = builder.dataDirectory;
        moreSources = builder.moreSources;
        toolkitPath = builder.toolkitPath;
        perlArguments = builder.perlArguments;
        buffers = builder.buffers;
        target = builder.target;
        guests = new WorkspaceLoader.Guests(builder.laterFiles, builder.guestFlags, builder.onRead);
    }

    /** The path is a source file or an application's folder, spelt as diagnostics are to show it. */
    public static Builder builder(Path path) {
        return new Builder(path);
    }

    /** A builder that starts from this request. */
    public Builder toBuilder() {
        Builder builder = new Builder(path)
                .workingDirectory(workingDirectory)
                .options(options)
                .dataDirectory(dataDirectory)
                .moreSources(moreSources)
                .toolkitPath(toolkitPath)
                .target(target)
                .laterFiles(guests.laterFiles())
                .guestFlags(guests.flags())
                .onRead(guests.onRead());
        builder.buffers = buffers;
        return perlArguments == null ? builder : builder.allowPerl(perlArguments);
    }

    public Path path() {
        return path;
    }

    public List<Path> toolkitPath() {
        return toolkitPath;
    }

    public Options options() {
        return options;
    }

    public @Nullable Target target() {
        return target;
    }

    @Nullable
    String dataDirectory() {
        return dataDirectory == null ? null : resolve(dataDirectory).toString();
    }

    WorkspaceLoader.Request sources() {
        return new WorkspaceLoader.Request(
                workingDirectory, path, moreSources, toolkitPath, perlArguments, buffers, guests);
    }

    /** The absolute form of a path that starts at the working directory. */
    public Path resolve(Path given) {
        return workingDirectory.resolve(given).toAbsolutePath().normalize();
    }

    /** Collects the parts of a request. */
    public static final class Builder {
        private Path path;
        private List<Path> moreSources = List.of();
        private Path workingDirectory = Path.of("");
        private Options options = Options.DEFAULT;
        private @Nullable Path dataDirectory;
        private List<Path> toolkitPath = List.of();
        private @Nullable List<String> perlArguments;
        private Map<Path, SourceFile> buffers = Map.of();
        private List<Path> laterFiles = List.of();
        private Map<String, String> guestFlags = Map.of();
        private Consumer<Path> onRead = file -> {};
        private @Nullable Target target;

        private Builder(Path path) {
            this.path = path;
        }

        public Builder path(Path sources) {
            path = sources;
            return this;
        }

        /** Further folders whose SPL is part of the application, such as that of its tests. */
        public Builder moreSources(List<Path> folders) {
            moreSources = List.copyOf(folders);
            return this;
        }

        public Builder workingDirectory(Path directory) {
            workingDirectory = directory;
            return this;
        }

        public Builder options(Options chosen) {
            options = chosen;
            return this;
        }

        /** The default to store in the application, if any. */
        public Builder dataDirectory(@Nullable Path directory) {
            dataDirectory = directory;
            return this;
        }

        /**
         * Where to look for toolkits, in order. An entry is a toolkit's folder or jar, a folder of toolkits, an XML list
         * of toolkits, or the jar of a plain library that they use. The environment is never consulted.
         */
        public Builder toolkitPath(List<Path> entries) {
            toolkitPath = List.copyOf(entries);
            return this;
        }

        /** Lets {@code .splmm} sources run, with all the rights of this process, and gives them their {@code @ARGV}. */
        public Builder allowPerl(List<String> arguments) {
            perlArguments = List.copyOf(arguments);
            return this;
        }

        /** Text that stands in for the files at these absolute paths, which need not exist. */
        public Builder buffers(Map<Path, SourceFile> unsaved) {
            buffers = Map.copyOf(unsaved);
            return this;
        }

        /** Where the path is a file in a standalone guest language, the program's other files, in order. */
        public Builder laterFiles(List<Path> files) {
            laterFiles = List.copyOf(files);
            return this;
        }

        /** The values of that language's compile flags, by their names with the dashes. */
        public Builder guestFlags(Map<String, String> values) {
            guestFlags = Map.copyOf(values);
            return this;
        }

        /** Learns of each file or folder that an operator reads at compile time, which may lie anywhere. */
        public Builder onRead(Consumer<Path> listener) {
            onRead = listener;
            return this;
        }

        /** The host to build for; null for the embedded one. */
        public Builder target(@Nullable Target host) {
            target = host;
            return this;
        }

        public CompileRequest build() {
            return new CompileRequest(this);
        }
    }
}
