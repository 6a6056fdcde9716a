package dev.splc.frontend.diagnostic;

import dev.splc.frontend.source.Span;
import dev.splc.runtime.PublicApi;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One error or warning.
 *
 * @param span null if the problem lies in no source file, such as a missing main composite
 * @param notes other places that explain it, the chain of composite invocations included
 */
@PublicApi
public record Diagnostic(
        Code code,
        String message,
        @Nullable Span span,
        List<Note> notes,
        @Nullable String hint) {
    /** A second place that bears on a diagnostic. */
    public record Note(String message, Span span) {}

    public static Diagnostic of(Code code, @Nullable Span span, String message) {
        return new Diagnostic(code, message, span, List.of(), null);
    }

    public Diagnostic withHint(@Nullable String text) {
        return new Diagnostic(code, message, span, notes, text);
    }

    public Diagnostic withNote(Span place, String text) {
        List<Note> all = new ArrayList<>(notes);
        all.add(new Note(text, place));
        return new Diagnostic(code, message, span, List.copyOf(all), hint);
    }

    public boolean isError() {
        return code.isError();
    }

    /** The same, with every span {@link Span#written as it was written}. */
    public Diagnostic written() {
        List<Note> places = notes.stream()
                .map(note -> new Note(note.message(), note.span().written()))
                .toList();
        return new Diagnostic(code, message, span == null ? null : span.written(), places, hint);
    }
}
