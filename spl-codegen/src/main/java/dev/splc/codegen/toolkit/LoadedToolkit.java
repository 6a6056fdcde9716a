package dev.splc.codegen.toolkit;

import dev.splc.codegen.binding.JavaDeclarations;
import dev.splc.codegen.binding.JavaUnit;
import dev.splc.frontend.Workspace;
import dev.splc.frontend.source.SourceFile;
import java.util.List;

/** A toolkit or the application, with its Java compiled and its declarations read. */
record LoadedToolkit(ToolkitContents contents, List<SourceFile> sources, JavaUnit java, JavaDeclarations declared) {
    String name() {
        return contents.toolkit.name();
    }

    Workspace.Part part() {
        return new Workspace.Part(name(), contents.toolkit.folder().root(), sources, declared.functions());
    }

    List<String> dependencies() {
        return contents.toolkit.info().dependencies().stream()
                .map(ToolkitInfo.Dependency::name)
                .toList();
    }

    /** Whether it is a jar that offers nothing to SPL, and so is there for some toolkit's Java. */
    boolean isPlainLibrary() {
        return contents.toolkit.jar() != null
                && sources.isEmpty()
                && declared.functions().isEmpty()
                && declared.operators().isEmpty();
    }
}
