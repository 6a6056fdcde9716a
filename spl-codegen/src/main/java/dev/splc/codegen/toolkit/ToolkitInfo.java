package dev.splc.codegen.toolkit;

import dev.splc.codegen.diagnostic.ToolkitCode;
import dev.splc.codegen.source.Folder;
import dev.splc.codegen.source.XmlElement;
import dev.splc.codegen.source.XmlFiles;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** What {@code info.xml} says of a toolkit or an application. */
record ToolkitInfo(String name, Version version, List<Dependency> dependencies) {
    static final String FILE = "info.xml";

    /** Every program has the standard toolkit and Publish and Subscribe, whose versions are not IBM's. */
    private static final Set<String> BUILT_IN = Set.of(
            "spl",
            "com.ibm.streamsx.topology",
            "com.ibm.streamsx.json",
            "com.ibm.streamsx.jdbc",
            "com.ibm.streamsx.kafka",
            "com.ibm.streamsx.mqtt");

    /** A toolkit that another needs. */
    record Dependency(String name, VersionRange range, Span span) {}

    static ToolkitInfo unnamed(String name) {
        return new ToolkitInfo(name, Version.DEFAULT, List.of());
    }

    /** What can be read; the rest is reported. Without the file, the toolkit has the fallback name. */
    static ToolkitInfo read(Folder folder, String fallbackName, Consumer<Diagnostic> problems) throws IOException {
        Path file = folder.directory().resolve(FILE);
        Optional<XmlElement> root =
                Files.isRegularFile(file) ? XmlFiles.read(file, folder.nameOf(file), problems) : Optional.empty();
        Optional<XmlElement> identity = root.flatMap(element -> required(element, "identity", problems));
        if (identity.isEmpty()) {
            return unnamed(fallbackName);
        }
        List<Dependency> dependencies = root.orElseThrow().descendants("dependencies").stream()
                .flatMap(list -> list.children().stream())
                .flatMap(element -> dependency(element, problems).stream())
                .filter(dependency -> !BUILT_IN.contains(dependency.name()))
                .toList();
        return new ToolkitInfo(
                name(identity.get(), problems).orElse(fallbackName),
                value(identity.get(), "version", Version::parse, "a version such as 1.0.0", problems)
                        .orElse(Version.DEFAULT),
                dependencies);
    }

    private static Optional<Dependency> dependency(XmlElement element, Consumer<Diagnostic> problems) {
        Optional<VersionRange> range =
                value(element, "version", VersionRange::parse, "a version or a range such as [1.0.0,2.0.0)", problems);
        return name(element, problems).flatMap(name -> range.map(it -> new Dependency(name, it, element.span())));
    }

    private static Optional<String> name(XmlElement parent, Consumer<Diagnostic> problems) {
        return value(
                parent,
                "name",
                text -> Optional.of(text).filter(name -> name.matches("[^/\\\\\\p{Cntrl}]+")),
                "a toolkit's name, on one line and without slashes",
                problems);
    }

    private static <T> Optional<T> value(
            XmlElement parent,
            String name,
            java.util.function.Function<String, Optional<T>> parser,
            String expected,
            Consumer<Diagnostic> problems) {
        return required(parent, name, problems).flatMap(element -> {
            Optional<T> value = parser.apply(element.text());
            if (value.isEmpty()) {
                problems.accept(Diagnostic.of(
                        ToolkitCode.INVALID_XML, element.span(), "`" + element.text() + "` is not " + expected));
            }
            return value;
        });
    }

    private static Optional<XmlElement> required(XmlElement parent, String name, Consumer<Diagnostic> problems) {
        Optional<XmlElement> child = parent.child(name);
        if (child.isEmpty()) {
            problems.accept(Diagnostic.of(
                    ToolkitCode.INVALID_XML, parent.span(), "`" + parent.name() + "` needs an element `" + name + "`"));
        }
        return child;
    }

    @Override
    public String toString() {
        return name + " " + version;
    }
}
