package dev.splc.vail.builtin;

import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** XML as objects. A document type is skipped, so that nothing is fetched or expanded. */
public final class XmlProcedures {
    private static final String TEXT = "#text";

    private XmlProcedures() {}

    @BuiltIn(
            value = "parseXml(str)",
            doc =
                    "The root element as an object: children by name (an array if repeated), attributes as `@name`, text as `#text`. A child with nothing but text is that String.")
    public static Object parseXml(@Nullable Object str) {
        String text = Values.asString(str, "the argument of parseXml");
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XMLStreamReader reader =
                    factory.createXMLStreamReader(new StringReader(text.replaceFirst("^\uFEFF?\\s*", "")));
            Object root = "";
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT) {
                    root = element(reader, 0);
                }
            }
            return root instanceof String content
                    ? content.isEmpty() ? Values.object() : Values.object(TEXT, content)
                    : root;
        } catch (XMLStreamException e) {
            String place = e.getLocation() == null
                    ? ""
                    : " at line " + e.getLocation().getLineNumber() + ", column "
                            + e.getLocation().getColumnNumber();
            throw new VailError(VailError.MALFORMED, "the text is not well-formed XML" + place);
        }
    }

    @BuiltIn(value = ".text(node)", doc = "All the text in a part of what `parseXml` gave.")
    public static String text(@Nullable Object node) {
        StringBuilder text = new StringBuilder();
        addText(node, text, 0);
        return text.toString();
    }

    private static void addText(@Nullable Object node, StringBuilder text, int depth) {
        if (node instanceof Map<?, ?> element) {
            element.forEach((name, child) ->
                    addText(Values.text(name).startsWith("@") ? null : child, text, Values.deeper(depth)));
        } else if (node instanceof List<?> repeated) {
            repeated.forEach(child -> addText(child, text, Values.deeper(depth)));
        } else if (node != null) {
            text.append(Values.text(node));
        }
    }

    private static Object element(XMLStreamReader reader, int depth) throws XMLStreamException {
        Map<String, @Nullable Object> element = new LinkedHashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            element.put("@" + reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        StringBuilder text = new StringBuilder();
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                String name = reader.getLocalName();
                Object child = element(reader, Values.deeper(depth));
                Object earlier = element.get(name);
                if (earlier instanceof List) {
                    Values.asArray(earlier, name).add(child);
                } else {
                    element.put(name, earlier == null ? child : Values.array(earlier, child));
                }
            } else if (reader.isCharacters() || reader.getEventType() == XMLStreamConstants.CDATA) {
                text.append(reader.getText());
            }
        }
        if (element.isEmpty()) {
            return text.toString();
        }
        if (!text.toString().isBlank()) {
            element.put(TEXT, text.toString());
        }
        return element;
    }
}
