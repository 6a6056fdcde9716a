package dev.splc.stdlib.function.xml;

import dev.splc.runtime.SplException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.value.IntRef;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Ref;
import dev.splc.runtime.value.ValueType;
import dev.splc.runtime.value.Xml;

/** Makes and tests xml values. */
@SplNamespace("spl.XML")
public final class XmlFunctions {
    private static final int MALFORMED = 1;

    private XmlFunctions() {}

    @SplFunction(
            value = "<xml X, string T> boolean convertToXML(mutable X xmlResult, T str)",
            doc = "Casts a string to xml; if it is not well formed, gives false and error 1 instead of failing.")
    public static boolean convertToXml(ValueType<Xml> type, Ref<Xml> result, Object text) {
        try {
            result.set(type.parse(text instanceof RString bytes ? bytes : RString.of((String) text)));
            return true;
        } catch (SplException malformed) {
            return false;
        }
    }

    @SplFunction("<xml X, string T> boolean convertToXML(mutable X xmlResult, T str, mutable int32 error)")
    public static boolean convertToXml(ValueType<Xml> type, Ref<Xml> result, Object text, IntRef error) {
        boolean converted = convertToXml(type, result, text);
        error.setInt(converted ? 0 : MALFORMED);
        return converted;
    }

    @SplFunction(value = "<xml X> boolean isDefaultValue(X val)", doc = "Whether the value is the empty default.")
    public static boolean isDefaultValue(Xml value) {
        return value.text().isEmpty();
    }
}
