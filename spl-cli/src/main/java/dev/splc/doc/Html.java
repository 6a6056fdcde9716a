package dev.splc.doc;

import dev.splc.codegen.picture.Diagram;
import dev.splc.codegen.picture.Markup;
import dev.splc.codegen.picture.Svg;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A piece of a page. Text can only enter one escaped. */
final class Html {
    static final Html EMPTY = new Html("");

    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    static Html text(String text) {
        return new Html(Markup.escape(text));
    }

    static Html code(String text) {
        return element("code", text(text));
    }

    /** A sentence or two of a comment. */
    static Html inline(String comment) {
        return new Html(SplDoc.convert(comment, Markup::escape, code -> code(code).markup));
    }

    /** A comment whose blank lines separate paragraphs. */
    static Html paragraphs(String comment) {
        return join(Stream.of(comment.split("\\n\\s*\\n"))
                .filter(paragraph -> !paragraph.isBlank())
                .map(paragraph -> element("p", inline(paragraph.strip())))
                .toList());
    }

    static Html element(String tag, Html... content) {
        return new Html("<" + tag + ">" + join(List.of(content)).markup + "</" + tag + ">");
    }

    static Html link(String target, Html content) {
        return new Html("<a href=\"" + Markup.escape(target) + "\">" + content.markup + "</a>");
    }

    static Html heading(String anchor, String title) {
        return new Html("\n<h3 id=\"" + Markup.escape(anchor) + "\">" + Markup.escape(title) + "</h3>");
    }

    static Html figure(Diagram diagram) {
        return element("figure", new Html(Svg.render(diagram)));
    }

    static Html join(List<Html> parts) {
        return new Html(parts.stream().map(part -> part.markup).collect(Collectors.joining()));
    }

    /** Nothing if there is no content. */
    static Html section(String title, Html content) {
        return content.markup.isEmpty() ? EMPTY : join(List.of(new Html("\n"), element("h2", text(title)), content));
    }

    /** Leaves out the columns that are empty, and is nothing without rows. */
    static Html table(List<String> headings, List<List<Html>> rows) {
        List<Integer> columns = IntStream.range(0, headings.size())
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.get(column).markup.isEmpty()))
                .boxed()
                .toList();
        List<Html> lines = new ArrayList<>();
        lines.add(row("th", columns, headings.stream().map(Html::text).toList()));
        rows.forEach(cells -> lines.add(row("td", columns, cells)));
        return rows.isEmpty() ? EMPTY : element("table", join(lines));
    }

    private static Html row(String tag, List<Integer> columns, List<Html> cells) {
        return element(
                "tr",
                join(columns.stream()
                        .map(column -> element(tag, cells.get(column)))
                        .toList()),
                new Html("\n"));
    }

    @Override
    public String toString() {
        return markup;
    }
}
