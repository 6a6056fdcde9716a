package dev.splc.doc;

import dev.splc.frontend.ast.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An SPLDOC comment on its way into a page. It knows which clauses have been shown, so that none is lost. */
final class Comment {
    private final SplDoc doc;
    private final List<SplDoc.Tag> unshown;

    Comment(@Nullable String text) {
        doc = SplDoc.parse(text);
        unshown = new ArrayList<>(doc.tags());
    }

    Html description() {
        return Html.paragraphs(doc.description());
    }

    Html about(String kind, Name subject) {
        unshown.removeIf(tag -> tag.describes(kind, subject.text()));
        return Html.paragraphs(doc.about(kind, subject.text()));
    }

    /** The clauses that {@link #about} has not been asked for. */
    Html rest() {
        List<Html> entries = unshown.stream()
                .flatMap(tag -> Stream.of(
                        Html.element("dt", Html.text("@" + tag.name())), Html.element("dd", Html.inline(tag.text()))))
                .toList();
        return entries.isEmpty() ? Html.EMPTY : Html.element("dl", Html.join(entries));
    }
}
