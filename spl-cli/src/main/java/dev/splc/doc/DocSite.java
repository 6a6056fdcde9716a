package dev.splc.doc;

import dev.splc.frontend.ast.Definition;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes the pages: an index, one for each namespace and one for each composite. Each stands alone. */
public final class DocSite {
    public static final String INDEX = "index.html";

    private static final String OPENING =
            "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"generator\" content=\"splc doc\">\n";

    private final Map<String, String> pages = new TreeMap<>();
    private final String style;

    private DocSite() throws IOException {
        try (InputStream in = Objects.requireNonNull(DocSite.class.getResourceAsStream("style.css"))) {
            style = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Replaces the pages of an earlier run, and no other file. */
    public static void write(Catalog catalog, Path folder) throws IOException {
        Map<String, String> pages = new DocSite().render(catalog);
        Files.createDirectories(folder);
        List<Path> earlier = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                if (isGenerated(file)) {
                    earlier.add(file);
                } else if (pages.containsKey(String.valueOf(file.getFileName()))) {
                    throw new FileAlreadyExistsException(file.toString());
                }
            }
        }
        for (Path file : earlier) {
            Files.delete(file);
        }
        for (Map.Entry<String, String> page : pages.entrySet()) {
            Files.writeString(folder.resolve(page.getKey()), page.getValue());
        }
    }

    private static boolean isGenerated(Path file) throws IOException {
        if (!file.toString().endsWith(".html") || !Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(OPENING.length()), StandardCharsets.UTF_8).equals(OPENING);
        }
    }

    static String pageOf(String namespace) {
        return namespace.isEmpty() ? "namespace.html" : "namespace-" + namespace + ".html";
    }

    static String pageOf(String namespace, Definition.Composite composite) {
        return "composite-" + (namespace.isEmpty() ? "" : namespace + ".")
                + composite.name().text() + ".html";
    }

    private Map<String, String> render(Catalog catalog) {
        Html home = Html.link(INDEX, Html.text("Index"));
        List<Html> overviews = new ArrayList<>();
        for (String namespace : catalog.namespaces()) {
            NamespacePage page = new NamespacePage(catalog, namespace);
            overviews.add(page.overview());
            add(pageOf(namespace), home, page.title(), page.body());
            Html trail =
                    Html.join(List.of(home, Html.text(" / "), Html.link(pageOf(namespace), Html.text(page.title()))));
            for (Definition.Composite composite : catalog.members(namespace, Definition.Composite.class)) {
                add(
                        pageOf(namespace, composite),
                        trail,
                        composite.name().text(),
                        new CompositePage(catalog, composite).body());
            }
        }
        add(INDEX, Html.EMPTY, "Index", Html.join(overviews));
        return pages;
    }

    private void add(String file, Html trail, String title, Html body) {
        pages.put(
                file,
                OPENING + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">"
                        + Html.element("title", Html.text(title)) + "\n<style>\n" + style + "</style></head>\n"
                        + Html.element("body", Html.element("nav", trail), Html.element("h1", Html.text(title)), body)
                        + "</html>\n");
    }
}
