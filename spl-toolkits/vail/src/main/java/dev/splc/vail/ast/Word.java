package dev.splc.vail.ast;

import dev.splc.frontend.source.Span;

/** A name as it was written, which may have dots, or the text of a string that stands for one. */
public record Word(String text, Span span) {
    /** What follows the last dot. */
    public String simple() {
        return text.substring(text.lastIndexOf('.') + 1);
    }

    /** What precedes the last dot; empty if there is none. */
    public String qualifier() {
        return text.substring(0, Math.max(text.lastIndexOf('.'), 0));
    }
}
