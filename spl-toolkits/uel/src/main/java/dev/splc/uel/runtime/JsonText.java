package dev.splc.uel.runtime;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.splc.runtime.value.RString;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Values as compact JSON, which has no NaN or infinity: those become strings. */
public final class JsonText {
    private JsonText() {}

    public static String of(boolean value) {
        return Boolean.toString(value);
    }

    public static String of(long value) {
        return Long.toString(value);
    }

    public static String of(double value) {
        return Double.isFinite(value) ? Conversion.text(value) : "\"" + value + "\"";
    }

    public static String of(RString value) {
        return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(value.toString())) + "\"";
    }

    public static String of(UelList list) {
        return IntStream.range(0, list.size())
                .mapToObj(i -> list.isNull(i) ? "null" : item(list, i))
                .collect(Collectors.joining(",", "[", "]"));
    }

    private static String item(UelList list, int index) {
        return switch (list.items()) {
            case BOOLS -> of(list.boolAt(index));
            case INTEGERS -> of(list.longAt(index));
            case DOUBLES -> of(list.doubleAt(index));
            case STRINGS -> of(list.stringAt(index));
        };
    }
}
