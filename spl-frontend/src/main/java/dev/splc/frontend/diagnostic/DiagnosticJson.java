package dev.splc.frontend.diagnostic;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.splc.frontend.source.Span;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Renders diagnostics for tools. */
public final class DiagnosticJson {
    private DiagnosticJson() {}

    /**
     * An array with one object for each diagnostic: {@code severity}, {@code code}, {@code message}, the place if it
     * has one, {@code hint} if it has one, and {@code notes}, each a message and a place. A place is {@code file},
     * {@code line}, {@code column}, {@code endLine} and {@code endColumn}, counted from 1 with the end excluded.
     */
    public static String render(List<Diagnostic> diagnostics) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartArray();
            for (Diagnostic diagnostic : diagnostics) {
                write(json, diagnostic);
            }
            json.writeEndArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void write(JsonGenerator json, Diagnostic diagnostic) throws IOException {
        json.writeStartObject();
        json.writeStringField("severity", diagnostic.isError() ? "error" : "warning");
        json.writeStringField("code", diagnostic.code().id());
        json.writeStringField("message", diagnostic.message());
        Span span = diagnostic.span();
        if (span != null) {
            writePlace(json, span);
        }
        if (diagnostic.hint() != null) {
            json.writeStringField("hint", diagnostic.hint());
        }
        json.writeArrayFieldStart("notes");
        for (Diagnostic.Note note : diagnostic.notes()) {
            json.writeStartObject();
            json.writeStringField("message", note.message());
            writePlace(json, note.span());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writePlace(JsonGenerator json, Span span) throws IOException {
        json.writeStringField("file", span.file().name());
        json.writeNumberField("line", span.line());
        json.writeNumberField("column", span.column());
        json.writeNumberField("endLine", span.file().line(span.end()));
        json.writeNumberField("endColumn", span.file().column(span.end()));
    }
}
