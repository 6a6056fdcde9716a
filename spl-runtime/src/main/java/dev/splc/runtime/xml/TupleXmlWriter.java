package dev.splc.runtime.xml;

import dev.splc.runtime.collection.CollectionType;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.collection.MapType;
import dev.splc.runtime.collection.SetType;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.collection.SplMap;
import dev.splc.runtime.collection.SplSet;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.BoundedRStringType;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.TupleType;
import dev.splc.runtime.value.ValueType;
import dev.splc.runtime.value.Xml;
import dev.splc.runtime.value.XmlType;
import org.jspecify.annotations.Nullable;

/**
 * The cast from a tuple to xml. A tuple is a {@code tuple} element of {@code attr} elements; a {@code list}, {@code set}
 * or {@code map} holds {@code key} and {@code value} elements; anything else is its canonical text.
 */
public final class TupleXmlWriter {
    private static final String NAMESPACE = "http://www.ibm.com/xmlns/prod/streams/spl/tuple";

    private final TextWriter out = new TextWriter();
    private final TextWriter scalar = new TextWriter();
    private int depth;

    private TupleXmlWriter() {}

    public static Xml write(Tuple tuple) {
        TupleXmlWriter writer = new TupleXmlWriter();
        writer.tuple(tuple, " xmlns=\"" + NAMESPACE + "\"");
        return Xml.parse(writer.out.toRString());
    }

    static boolean isScalar(ValueType<?> type) {
        return !(type instanceof CollectionType || type instanceof TupleType);
    }

    private void tuple(Tuple tuple, String attributes) {
        open("tuple", attributes);
        TupleType<?> type = tuple.type();
        for (int i = 0; i < type.size(); i++) {
            String name = " name=\"" + type.attributeName(i) + "\"";
            element("attr", name + typeAttribute("type", type.attributeType(i)), type.attributeType(i), tuple.get(i));
        }
        close("tuple");
    }

    private <T extends @Nullable Object> void element(
            String tag, String attributes, ValueType<T> type, @Nullable T value) {
        if (isScalar(type)) {
            indent();
            out.writeRaw("<" + tag + attributes + ">");
            text(type, value);
            out.writeRaw("</" + tag + ">\n");
            return;
        }
        open(tag, attributes);
        if (value instanceof Tuple tuple) {
            tuple(tuple, "");
        } else if (value instanceof SplList<?> list) {
            list(list);
        } else if (value instanceof SplSet<?> set) {
            set(set);
        } else if (value instanceof SplMap<?, ?> map) {
            map(map);
        }
        close(tag);
    }

    private <T extends @Nullable Object> void list(SplList<T> list) {
        ListType<T> type = list.type();
        open("list", typeAttribute("elementType", type.element()));
        for (int i = 0; i < list.size(); i++) {
            element("value", "", type.element(), list.get(i));
        }
        close("list");
    }

    private <T extends @Nullable Object> void set(SplSet<T> set) {
        SetType<T> type = set.type();
        open("set", typeAttribute("elementType", type.element()));
        for (int slot = set.firstSlot(); slot >= 0; slot = set.nextSlot(slot)) {
            element("value", "", type.element(), set.keyAt(slot));
        }
        close("set");
    }

    private <K extends @Nullable Object, V extends @Nullable Object> void map(SplMap<K, V> map) {
        MapType<K, V> type = map.type();
        open("map", typeAttribute("keyType", type.key()) + typeAttribute("valueType", type.value()));
        for (int slot = map.firstSlot(); slot >= 0; slot = map.nextSlot(slot)) {
            element("key", "", type.key(), map.keyAt(slot));
            element("value", "", type.value(), map.valueAt(slot));
        }
        close("map");
    }

    private <T extends @Nullable Object> void text(ValueType<T> type, @Nullable T value) {
        scalar.reset();
        if (value == null) {
            scalar.writeAscii("null");
        } else if (value instanceof Xml xml && type instanceof XmlType) {
            scalar.writeQuoted(xml.text());
        } else {
            type.write(scalar, value);
        }
        int previous = 0;
        for (byte next : scalar.toBytes()) {
            if (next == '&') {
                out.writeAscii("&amp;");
            } else if (next == '<') {
                out.writeAscii("&lt;");
            } else if (next == '>' && previous == ']') {
                out.writeAscii("&gt;");
            } else {
                out.writeByte(next);
            }
            previous = next;
        }
    }

    private static String typeAttribute(String attribute, ValueType<?> type) {
        if (!isScalar(type)) {
            return "";
        }
        String name = type instanceof BoundedRStringType ? "bstring" : type.name();
        int end = 0;
        while (end < name.length() && Character.isLetterOrDigit(name.charAt(end))) {
            end++;
        }
        return " " + attribute + "=\"" + name.substring(0, end) + "\"";
    }

    private void open(String tag, String attributes) {
        indent();
        out.writeRaw("<" + tag + attributes + ">\n");
        depth++;
    }

    private void close(String tag) {
        depth--;
        indent();
        out.writeRaw("</" + tag + ">\n");
    }

    private void indent() {
        out.writeAscii("  ".repeat(depth));
    }
}
