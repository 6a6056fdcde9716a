package dev.splc.runtime.xml;

import dev.splc.runtime.SplException;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.collection.SplMap;
import dev.splc.runtime.collection.SplSet;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringType;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.TupleType;
import dev.splc.runtime.value.UStringType;
import dev.splc.runtime.value.ValueType;
import dev.splc.runtime.value.Xml;
import dev.splc.runtime.value.XmlType;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The cast from xml to a tuple. It reads what {@link TupleXmlWriter} writes, and strings without their quotes too. */
public final class TupleXmlReader {
    private final XMLStreamReader in;

    private TupleXmlReader(XMLStreamReader in) {
        this.in = in;
    }

    public static <T extends Tuple> T read(TupleType<T> type, Xml xml) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        try {
            return new TupleXmlReader(factory.createXMLStreamReader(new StringReader(xml.toString()))).composite(type);
        } catch (XMLStreamException | SplException e) {
            String reason = String.valueOf(e.getMessage()).replace('\n', ' ');
            throw new SplException(
                    "cannot cast " + XmlType.INSTANCE.describe(xml) + " to " + type.name() + ": " + reason, e);
        }
    }

    /** Reads the content of the current element, and its end. */
    private <T extends @Nullable Object> T content(ValueType<T> type) throws XMLStreamException {
        if (TupleXmlWriter.isScalar(type)) {
            return scalar(type, in.getElementText());
        }
        T value = composite(type);
        if (in.nextTag() != XMLStreamConstants.END_ELEMENT) {
            throw new SplException("unexpected element <" + in.getLocalName() + ">");
        }
        return value;
    }

    private <T extends @Nullable Object> T composite(ValueType<T> type) throws XMLStreamException {
        T value = type.defaultValue();
        if (value instanceof Tuple tuple) {
            tuple(tuple);
        } else if (value instanceof SplList<?> list) {
            list(list);
        } else if (value instanceof SplSet<?> set) {
            set(set);
        } else if (value instanceof SplMap<?, ?> map) {
            map(map);
        }
        return value;
    }

    /** Attributes after the last one of the type are ignored. */
    private void tuple(Tuple tuple) throws XMLStreamException {
        require("tuple");
        TupleType<?> type = tuple.type();
        for (int i = 0; i < type.size(); i++) {
            if (!enter("attr") || !type.attributeName(i).equals(in.getAttributeValue(null, "name"))) {
                throw new SplException("expected the attribute " + type.attributeName(i));
            }
            tuple.set(i, content(type.attributeType(i)));
        }
        for (int open = 1; open > 0; ) {
            in.next();
            open += in.isStartElement() ? 1 : in.isEndElement() ? -1 : 0;
        }
    }

    private <T extends @Nullable Object> void list(SplList<T> list) throws XMLStreamException {
        require("list");
        while (enter("value")) {
            list.add(content(list.type().element()));
        }
    }

    private <T extends @Nullable Object> void set(SplSet<T> set) throws XMLStreamException {
        require("set");
        while (enter("value")) {
            set.add(content(set.type().element()));
        }
    }

    private <K extends @Nullable Object, V extends @Nullable Object> void map(SplMap<K, V> map)
            throws XMLStreamException {
        require("map");
        while (enter("key")) {
            K key = content(map.type().key());
            require("value");
            map.put(key, content(map.type().value()));
        }
    }

    private static <T extends @Nullable Object> T scalar(ValueType<T> type, String text) {
        if (text.isEmpty()) {
            return type.defaultValue();
        }
        boolean isText = type instanceof RStringType || type instanceof UStringType || type instanceof XmlType;
        if (isText && !text.strip().startsWith("\"")) {
            return type.parse(RString.of(text));
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        TextReader reader = new TextReader(bytes, 0, bytes.length);
        reader.allowNonFinite(true);
        T value = type.read(reader);
        reader.expectEnd();
        return value;
    }

    private void require(String tag) throws XMLStreamException {
        if (!enter(tag)) {
            throw new SplException("expected a <" + tag + "> element");
        }
    }

    /** Moves to the next child, which must have this name; false at the end of the parent. */
    private boolean enter(String tag) throws XMLStreamException {
        if (in.nextTag() == XMLStreamConstants.END_ELEMENT) {
            return false;
        } else if (!in.getLocalName().equals(tag)) {
            throw new SplException("expected a <" + tag + "> element, not <" + in.getLocalName() + ">");
        }
        return true;
    }
}
