package dev.splc.frontend.source;

import dev.splc.runtime.PublicApi;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The decoded text of one source file. Two files are the same only if they are the same object. */
@PublicApi
public final class SourceFile {
    private final String name;
    private final String text;
    private final int[] lineStarts;
    private final @Nullable SourceFile template;
    private final NavigableMap<Integer, Piece> pieces;

    /**
     * A stretch of an expansion.
     *
     * @param offset where in the template it comes from
     * @param isCopy whether it is the template's own text, as opposed to what code at that place wrote
     */
    public record Piece(int offset, boolean isCopy) {}

    /** The name is what diagnostics show. */
    public SourceFile(String name, String text) {
        this(name, text, null, Collections.emptyNavigableMap());
    }

    private SourceFile(String name, String text, @Nullable SourceFile template, NavigableMap<Integer, Piece> pieces) {
        this.template = template;
        this.pieces = pieces;
        this.name = name;
        this.text = text;
        this.lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(offset -> offset == 0 || text.charAt(offset - 1) == '\n')
                .toArray();
    }

    /** What this file generates, with lines and columns that are still this file's. A piece must start at 0. */
    public SourceFile expandedTo(String expansion, NavigableMap<Integer, Piece> piecesByStart) {
        return new SourceFile(name, expansion, this, piecesByStart);
    }

    /** The span as its author sees it: in the template, if this file is an expansion. */
    Span written(int start, int end) {
        if (template == null) {
            return new Span(this, start, end);
        }
        int from = inTemplate(start);
        int to = end > start ? inTemplate(end - 1) + 1 : from;
        return new Span(template, from, Math.min(Math.max(from, to), template.text.length()));
    }

    private int inTemplate(int offset) {
        Map.Entry<Integer, Piece> piece = Objects.requireNonNull(pieces.floorEntry(offset));
        return piece.getValue().offset() + (piece.getValue().isCopy() ? offset - piece.getKey() : 0);
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The line of a character offset, from 1. */
    public int line(int offset) {
        if (template != null) {
            return template.line(inTemplate(offset));
        }
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The column of a character offset, from 1. */
    public int column(int offset) {
        if (template != null) {
            return template.column(inTemplate(offset));
        }
        return text.codePointCount(lineStarts[line(offset) - 1], offset) + 1;
    }

    @Override
    public String toString() {
        return name;
    }
}
