package dev.splc.codegen.source;

import dev.splc.frontend.source.Span;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An element of an XML file.
 *
 * @param name without its prefix
 * @param text its own character data, trimmed
 * @param span its start tag
 */
public record XmlElement(
        String name, Map<String, String> attributes, String text, List<XmlElement> children, Span span) {
    public Optional<XmlElement> child(String childName) {
        return children.stream().filter(each -> each.name.equals(childName)).findFirst();
    }

    /** The elements of that name at any depth below this one. */
    public List<XmlElement> descendants(String wanted) {
        return children.stream()
                .flatMap(each -> each.name.equals(wanted) ? Stream.of(each) : each.descendants(wanted).stream())
                .toList();
    }
}
