package dev.splc.doc;

import dev.splc.frontend.ast.Definition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The body of the page of one namespace, and its part of the index. */
final class NamespacePage {
    private final String namespace;
    private final List<Definition.Composite> composites;
    private final List<Definition.TypeDefinition> types;
    private final List<Definition.FunctionDefinition> functions;

    NamespacePage(Catalog catalog, String namespace) {
        this.namespace = namespace;
        this.composites = catalog.members(namespace, Definition.Composite.class);
        this.types = catalog.members(namespace, Definition.TypeDefinition.class);
        this.functions = catalog.members(namespace, Definition.FunctionDefinition.class);
    }

    String title() {
        return namespace.isEmpty() ? "Default namespace" : namespace;
    }

    Html body() {
        List<Html> entries = new ArrayList<>();
        Set<String> named = new HashSet<>();
        for (Definition.FunctionDefinition function : functions) {
            String name = function.name().text();
            entries.add(named.add(name) ? Html.heading(name, name) : Html.EMPTY);
            entries.add(function(function));
        }
        return Html.join(List.of(
                Html.section("Composites", Html.table(List.of("Name", "", "Summary"), compositeRows(""))),
                Html.section(
                        "Types",
                        Html.join(types.stream().map(NamespacePage::type).toList())),
                Html.section("Functions", Html.join(entries))));
    }

    Html overview() {
        String page = DocSite.pageOf(namespace);
        List<List<Html>> rows = new ArrayList<>(compositeRows("composite"));
        types.forEach(type -> rows.add(row(page + "#" + type.name().text(), type, "type", type.doc())));
        functions.forEach(each -> rows.add(row(page + "#" + each.name().text(), each, "function", each.doc())));
        return Html.join(List.of(
                Html.element("h2", Html.link(page, Html.text(title()))),
                Html.table(List.of("Name", "Kind", "Summary"), rows)));
    }

    private List<List<Html>> compositeRows(String kind) {
        return composites.stream()
                .map(composite -> row(DocSite.pageOf(namespace, composite), composite, kind, composite.doc()))
                .toList();
    }

    private static List<Html> row(String target, Definition definition, String kind, @Nullable String doc) {
        return List.of(
                Html.link(target, Html.code(definition.name().text())),
                Html.text(kind),
                Html.inline(SplDoc.parse(doc).summary()));
    }

    static Html type(Definition.TypeDefinition type) {
        Comment comment = new Comment(type.doc());
        return Html.join(List.of(
                Html.heading(type.name().text(), type.name().text()),
                Html.element("pre", Html.text(Heads.of(type))),
                comment.description(),
                comment.rest()));
    }

    private static Html function(Definition.FunctionDefinition function) {
        Comment comment = new Comment(function.doc());
        List<List<Html>> parameters = function.formals().stream()
                .filter(formal -> !SplDoc.parse(function.doc())
                        .about("param", formal.name().text())
                        .isEmpty())
                .map(formal -> List.of(Html.code(formal.name().text()), comment.about("param", formal.name())))
                .toList();
        return Html.join(List.of(
                Html.element("pre", Html.text(Heads.of(function))),
                comment.description(),
                Html.table(List.of("Parameter", "Description"), parameters),
                comment.rest()));
    }
}
