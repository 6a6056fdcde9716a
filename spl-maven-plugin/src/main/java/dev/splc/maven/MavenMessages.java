package dev.splc.maven;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** Words diagnostics in the {@code file:[line,column]} form that IDEs and CI servers know from Maven. */
final class MavenMessages {
    private MavenMessages() {}

    static String of(Diagnostic diagnostic) {
        StringBuilder text = new StringBuilder(place(diagnostic.span()))
                .append(diagnostic.message())
                .append(" [")
                .append(diagnostic.code().id())
                .append(']');
        for (Diagnostic.Note note : diagnostic.notes()) {
            text.append("\n  note: ").append(place(note.span())).append(note.message());
        }
        return diagnostic.hint() == null ? text.toString() : text + "\n  hint: " + diagnostic.hint();
    }

    private static String place(@Nullable Span span) {
        return span == null ? "" : span.file().name() + ":[" + span.line() + "," + span.column() + "] ";
    }
}
