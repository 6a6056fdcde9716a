package dev.splc.frontend.source;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The decoded text of one source file. Two files are the same only if they are the same object. */
public final class SourceFile {
    private final String name;
    private final String text;
    private final int[] lineStarts;

    /** The name is what diagnostics show. */
    public SourceFile(String name, String text) {
        this.name = name;
        this.text = text;
        this.lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(offset -> offset == 0 || text.charAt(offset - 1) == '\n')
                .toArray();
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The line of a character offset, from 1. */
    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The column of a character offset, from 1. */
    public int column(int offset) {
        return text.codePointCount(lineStarts[line(offset) - 1], offset) + 1;
    }

    @Override
    public String toString() {
        return name;
    }
}
