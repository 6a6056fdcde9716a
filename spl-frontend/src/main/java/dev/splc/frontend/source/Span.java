package dev.splc.frontend.source;

import dev.splc.runtime.PublicApi;

/** The characters of a file from {@code start} up to {@code end}. */
@PublicApi
public record Span(SourceFile file, int start, int end) {
    public int line() {
        return file.line(start);
    }

    public int column() {
        return file.column(start);
    }

    public String text() {
        return file.text().substring(start, end);
    }

    /** From the start of this span to the end of a later one in the same file. */
    public Span to(Span last) {
        return new Span(file, start, last.end);
    }

    /** This span as its author sees it: for generated text, the place in the template that made it. */
    public Span written() {
        return file.written(start, end);
    }
}
