package dev.splc.doc;

import dev.splc.codegen.picture.CompositeDiagram;
import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.ast.TypeSyntax;
import dev.splc.frontend.source.Span;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The body of the page of one composite. */
final class CompositePage {
    private final Catalog catalog;
    private final Definition.Composite composite;
    private final Comment comment;

    CompositePage(Catalog catalog, Definition.Composite composite) {
        this.catalog = catalog;
        this.composite = composite;
        this.comment = new Comment(composite.doc());
    }

    Html body() {
        Html ports = Html.table(
                List.of("Port", "Direction", "Type", "Description"),
                Stream.concat(
                                composite.inputs().stream().map(port -> port("input", port)),
                                composite.outputs().stream().map(port -> port("output", port)))
                        .toList());
        Html parameters = Html.table(
                List.of("Parameter", "Takes", "Default", "Description"),
                composite.parameters().stream().map(this::parameter).toList());
        Html graph = composite.graph().isEmpty()
                ? Html.EMPTY
                : Html.figure(CompositeDiagram.of(
                        composite, invocation -> catalog.compositeOf(invocation).isPresent()));
        Span place = composite.name().span();
        return Html.join(List.of(
                Html.element("pre", Html.text(Heads.of(composite))),
                comment.description(),
                comment.rest(),
                Html.section("Ports", ports),
                Html.section("Parameters", parameters),
                Html.section("Graph", graph),
                Html.section(
                        "Invocations",
                        Html.table(
                                List.of("Name", "Operator", "Description"),
                                composite.graph().stream().map(this::invocation).toList())),
                Html.section(
                        "Types",
                        Html.join(composite.types().stream()
                                .map(NamespacePage::type)
                                .toList())),
                Html.element("footer", Html.text(place.file().name().replaceFirst(".*/", "") + ":" + place.line()))));
    }

    private List<Html> port(String direction, Definition.Port port) {
        TypeSyntax type = port.type();
        return List.of(
                Html.code(port.name().text()),
                Html.text(direction),
                type == null ? Html.text("any") : Html.code(Heads.parts(type)),
                comment.about(direction, port.name()));
    }

    private List<Html> parameter(Definition.Parameter parameter) {
        String defaults =
                parameter.defaults().stream().map(value -> value.span().text()).collect(Collectors.joining(", "));
        return List.of(
                Html.code(parameter.name().text().replace("$", "")),
                Html.code(Heads.mode(parameter)),
                defaults.isEmpty() ? Html.text("required") : Html.code(defaults),
                comment.about("param", parameter.name()));
    }

    private List<Html> invocation(Invocation invocation) {
        Html operator = Html.code(invocation.operator().toString());
        Comment own = new Comment(invocation.doc());
        return List.of(
                Html.code(CompositeDiagram.nameOf(invocation)),
                catalog.compositeOf(invocation)
                        .filter(catalog::hasPage)
                        .map(target -> Html.link(DocSite.pageOf(target.namespace(), target.definition()), operator))
                        .orElse(operator),
                Html.join(List.of(own.description(), own.rest())));
    }
}
