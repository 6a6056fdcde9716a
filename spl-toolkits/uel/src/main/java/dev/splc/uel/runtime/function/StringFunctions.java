package dev.splc.uel.runtime.function;

import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.value.RString;
import dev.splc.uel.runtime.EvaluationError;
import dev.splc.uel.runtime.UelList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** {@code string.}; lengths and positions count Unicode characters. */
public final class StringFunctions {
    private StringFunctions() {}

    @Builtin("Int32 string.length(String)")
    public static int length(RString text) {
        return charactersBefore(text, text.length());
    }

    @Builtin("Bool string.isEmpty(String)")
    public static boolean isEmpty(RString text) {
        return text.isEmpty();
    }

    @Builtin("Bool string.startsWith(String, String)")
    public static boolean startsWith(RString text, RString part) {
        return part.length() <= text.length() && text.startsWith(part, 0);
    }

    @Builtin("Bool string.endsWith(String, String)")
    public static boolean endsWith(RString text, RString part) {
        return part.length() <= text.length() && text.startsWith(part, text.length() - part.length());
    }

    @Builtin("Bool string.contains(String, String)")
    public static boolean contains(RString text, RString part) {
        return part.isEmpty() || text.indexOf(part, 0) >= 0;
    }

    @Builtin("Bool string.equalsIgnoreCase(String, String)")
    public static boolean equalsIgnoreCase(RString left, RString right) {
        return left.toString().equalsIgnoreCase(right.toString());
    }

    @Builtin("Int32 string.indexOf(String, String)")
    public static int indexOf(RString text, RString part) {
        int found = part.isEmpty() ? 0 : text.indexOf(part, 0);
        return found < 0 ? -1 : charactersBefore(text, found);
    }

    @Builtin("String string.substring(String, Int32)")
    public static RString substring(RString text, int from) {
        return substring(text, from, Integer.MAX_VALUE);
    }

    @Builtin("String string.substring(String, Int32, Int32)")
    public static RString substring(RString text, int from, int to) {
        int length = length(text);
        int start = UelList.clamp(from, length);
        return text.slice(byteOffset(text, start), byteOffset(text, Math.max(start, UelList.clamp(to, length))));
    }

    @Builtin("String string.toLowerCase(String)")
    public static RString toLowerCase(RString text) {
        return RString.of(text.toString().toLowerCase(Locale.ROOT));
    }

    @Builtin("String string.toUpperCase(String)")
    public static RString toUpperCase(RString text) {
        return RString.of(text.toString().toUpperCase(Locale.ROOT));
    }

    @Builtin("String string.trim(String)")
    public static RString trim(RString text) {
        return RString.of(text.toString().strip());
    }

    @Builtin("String string.replace(String, String, String)")
    public static RString replace(RString text, RString part, RString replacement) {
        return part.isEmpty() ? text : join(split(text, part), replacement);
    }

    @Builtin("List(String) string.split(String, String)")
    public static UelList split(RString text, RString separator) {
        if (separator.isEmpty()) {
            throw new EvaluationError("the separator of string.split is empty");
        }
        List<RString> parts = new ArrayList<>();
        int start = 0;
        for (int end = text.indexOf(separator, 0); end >= 0; end = text.indexOf(separator, start)) {
            parts.add(text.slice(start, end));
            start = end + separator.length();
        }
        UelList list = new UelList(UelList.Items.STRINGS, parts.size() + 1);
        parts.forEach(list::add);
        return list.add(text.slice(start, text.length()));
    }

    @Builtin("String string.join(List(String), String)")
    public static RString join(UelList parts, RString separator) {
        ListFunctions.requireNoNull(parts, "string.join");
        ByteOutput joined = new ByteOutput();
        for (int i = 0; i < parts.size(); i++) {
            joined.writeRaw(i == 0 ? RString.EMPTY : separator);
            joined.writeRaw(parts.stringAt(i));
        }
        return joined.toRString();
    }

    private static int charactersBefore(RString text, int offset) {
        int count = 0;
        for (int i = 0; i < offset; i++) {
            count += startsCharacter(text, i) ? 1 : 0;
        }
        return count;
    }

    private static int byteOffset(RString text, int character) {
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            if (startsCharacter(text, i) && count++ == character) {
                return i;
            }
        }
        return text.length();
    }

    private static boolean startsCharacter(RString text, int offset) {
        return offset == 0 || (text.byteAt(offset) & 0xC0) != 0x80;
    }
}
