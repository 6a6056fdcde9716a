package dev.splc.codegen.toolkit;

import dev.splc.codegen.source.Folder;
import dev.splc.frontend.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A toolkit that the search has found, or the application.
 *
 * @param jar the file that it lies in, if it is a jar
 * @param problems what is wrong with it so far
 */
record Candidate(ToolkitInfo info, Folder folder, @Nullable Path jar, List<Diagnostic> problems) {
    String name() {
        return info.name();
    }

    @Override
    public String toString() {
        return info + " in " + folder.shown();
    }
}
