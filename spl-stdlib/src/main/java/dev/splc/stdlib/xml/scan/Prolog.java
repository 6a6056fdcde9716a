package dev.splc.stdlib.xml.scan;

import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.io.Encodings;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The declarations before a root element, which the parser is not given. */
final class Prolog {
    static final byte[] DECLARATION = "<?xml".getBytes(StandardCharsets.US_ASCII);
    static final byte[] DOCTYPE = "<!DOCTYPE".getBytes(StandardCharsets.US_ASCII);

    private Prolog() {}

    /** The encoding that an XML declaration names; null for UTF-8. */
    static @Nullable Charset encoding(String declaration) {
        int word = declaration.indexOf("encoding");
        if (word < 0) {
            return null;
        }
        String quoted = declaration.replace('\'', '"');
        int open = quoted.indexOf('"', word);
        int close = quoted.indexOf('"', open + 1);
        if (open < 0 || close < 0) {
            throw new SplException("the encoding in the XML declaration is not in quotes");
        }
        String name = quoted.substring(open + 1, close);
        Charset charset = Encodings.named(RString.of(name));
        if (charset == null || !new String(DECLARATION, charset).equals("<?xml")) {
            throw new SplException("the XML declaration names the encoding " + name + ", but is not written in it");
        }
        return charset.equals(StandardCharsets.UTF_8) ? null : charset;
    }

    /** Where the document type declaration that starts at {@code from} ends; -1 if it has not yet. */
    static int doctypeEnd(byte[] bytes, int from) {
        int depth = 0;
        for (int at = from; at < bytes.length; at++) {
            if (bytes[at] == '"' || bytes[at] == '\'') {
                at = lastOf(bytes[at] == '"' ? "\"" : "'", bytes, at + 1);
            } else if (startsWith("<!--", bytes, at)) {
                at = lastOf("-->", bytes, at + "<!--".length());
            } else if (startsWith("<?", bytes, at)) {
                at = lastOf("?>", bytes, at + "<?".length());
            } else if (bytes[at] == '<') {
                depth++;
            } else if (bytes[at] == '>' && --depth == 0) {
                return at + 1;
            }
        }
        return -1;
    }

    /** The position of the last byte of the word's next occurrence, or one beyond the bytes. */
    private static int lastOf(String word, byte[] bytes, int from) {
        int at = from;
        while (at < bytes.length && !startsWith(word, bytes, at)) {
            at++;
        }
        return at + word.length() - 1;
    }

    private static boolean startsWith(String word, byte[] bytes, int from) {
        for (int index = 0; index < word.length(); index++) {
            if (from + index >= bytes.length || bytes[from + index] != word.charAt(index)) {
                return false;
            }
        }
        return true;
    }
}
