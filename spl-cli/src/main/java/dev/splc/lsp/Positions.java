package dev.splc.lsp;

import dev.splc.frontend.source.Span;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts between offsets and the protocol's positions. Both count UTF-16 units. */
final class Positions {
    private Positions() {}

    static Range range(String text, Span span) {
        return new Range(position(text, span.start()), position(text, span.end()));
    }

    static Position position(String text, int offset) {
        int end = Math.min(offset, text.length());
        int line = 0;
        int lineStart = 0;
        for (int i = 0; i < end; i++) {
            if (endsLine(text, i)) {
                line++;
                lineStart = i + 1;
            }
        }
        return new Position(line, end - lineStart);
    }

    /** A position past the end of its line or of the text means that end. */
    static int offset(String text, Position position) {
        int offset = 0;
        for (int line = 0; line < position.getLine() && offset < text.length(); offset++) {
            line += endsLine(text, offset) ? 1 : 0;
        }
        for (int i = 0;
                i < position.getCharacter() && offset < text.length() && "\r\n".indexOf(text.charAt(offset)) < 0;
                i++) {
            offset++;
        }
        return offset;
    }

    private static boolean endsLine(String text, int offset) {
        return text.charAt(offset) == '\n' || (text.charAt(offset) == '\r' && !text.startsWith("\n", offset + 1));
    }
}
