package dev.splc.codegen.toolkit;

import dev.splc.codegen.binding.Carriage;
import dev.splc.codegen.binding.JavaUnit;
import dev.splc.codegen.binding.UserOperator;
import dev.splc.codegen.source.Folder;
import dev.splc.codegen.source.GuestFiles;
import dev.splc.codegen.spi.GuestLanguage;
import dev.splc.frontend.Workspace;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.runtime.toolkit.ToolkitFiles;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An application and its toolkits, ready for the front end. It lasts as long as the loader that made it is open. */
public final class LoadedWorkspace {
    private final LoadedToolkit application;
    private final List<LoadedToolkit> toolkits;
    private final List<String> searchPath;
    private final GuestFiles namedFiles;
    private final @Nullable GuestApplication guest;

    LoadedWorkspace(
            LoadedToolkit application,
            List<LoadedToolkit> toolkits,
            List<String> searchPath,
            GuestFiles namedFiles,
            @Nullable GuestApplication guest) {
        this.application = application;
        this.toolkits = toolkits;
        this.searchPath = searchPath;
        this.namedFiles = namedFiles;
        this.guest = guest;
    }

    public Folder folder() {
        return application.contents().toolkit.folder();
    }

    public Workspace workspace() {
        Workspace.Part own = application.part();
        if (guest != null) {
            own = new Workspace.Part(own.name(), own.root(), List.of(guest.main()), own.functions());
        }
        return new Workspace(own, toolkits.stream().map(LoadedToolkit::part).toList(), searchPath, namedFiles);
    }

    /** Null for an SPL application. */
    public GuestLanguage.@Nullable Standalone language() {
        return guest == null ? null : guest.language();
    }

    /** Of several with one name, the first in the order of lookup. */
    public List<UserOperator> operators() {
        Map<String, UserOperator> byName = new LinkedHashMap<>();
        all().flatMap(each -> each.declared().operators().stream())
                .forEach(operator -> byName.putIfAbsent(operator.qualifiedName(), operator));
        return List.copyOf(byName.values());
    }

    /** For each qualified name that is implemented for IBM's product, what to tell the user. */
    public Map<String, String> omitted() {
        Map<String, String> reasons = new TreeMap<>();
        all().forEach(each -> each.contents().ibm.reasons.forEach(reasons::putIfAbsent));
        return reasons;
    }

    /** Every class and resource, by its path in a jar. */
    public Map<String, byte[]> binaries() {
        return JavaUnit.merge(all().map(LoadedToolkit::java).toList());
    }

    /** What an application with these generated classes must carry. After reporting an error, it is incomplete. */
    public Map<String, byte[]> carried(
            Map<String, byte[]> generated,
            boolean withOwnLibraries,
            Set<String> withDirectories,
            Consumer<Diagnostic> problems) {
        Carriage carriage = new Carriage(all().map(LoadedToolkit::java).toList());
        Map<String, byte[]> carried = carriage.of(
                generated, withOwnLibraries ? List.of(application.java()) : List.of(), this::companionsOf, problems);
        for (LoadedToolkit toolkit : toolkits) {
            try {
                if (withDirectories.contains(toolkit.name())) {
                    carried.put(
                            ToolkitFiles.archiveOf(toolkit.name()),
                            toolkit.contents().archive());
                }
            } catch (IOException e) {
                problems.accept(ToolkitSearch.unreadable(toolkit.name(), e));
            }
        }
        return carried;
    }

    /** What a unit may load by name: its dependencies, and the plain libraries on the path. */
    private List<JavaUnit> companionsOf(JavaUnit unit) {
        List<String> dependencies = all().filter(each -> each.java().equals(unit))
                .flatMap(each -> each.dependencies().stream())
                .toList();
        return toolkits.stream()
                .filter(each -> each.isPlainLibrary() || dependencies.contains(each.name()))
                .map(LoadedToolkit::java)
                .toList();
    }

    private Stream<LoadedToolkit> all() {
        return Stream.concat(Stream.of(application), toolkits.stream());
    }
}
