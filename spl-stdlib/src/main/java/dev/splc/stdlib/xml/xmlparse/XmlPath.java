package dev.splc.stdlib.xml.xmlparse;

import dev.splc.frontend.ir.Expr;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One alternative of a path.
 *
 * @param steps the names of the elements to descend into
 * @param attribute the name of the XML attribute at the end, or {@code *}; null for an element or its text
 */
record XmlPath(List<String> steps, @Nullable String attribute) {
    private static final String TEXT = "text()";
    private static final String NAME = "[\\p{L}_:][\\p{L}\\p{N}\\p{M}_:.\u00b7-]*";
    private static final Pattern ELEMENT = Pattern.compile("\\.|" + NAME);
    private static final Pattern ATTRIBUTE = Pattern.compile("@" + NAME);

    /** What a path is for, which decides how it may begin and end. */
    enum Use {
        TRIGGER,
        ELEMENTS,
        VALUES,
        ATTRIBUTES;

        static Use of(Expr.OutputCall call) {
            if (call.name().equals("XPathMap")) {
                return ATTRIBUTES;
            }
            return call.arguments().size() > 1 ? ELEMENTS : VALUES;
        }
    }

    /** The alternatives of a path that has no {@link #fault}. */
    static List<XmlPath> parse(String text) {
        return alternatives(text).stream().map(XmlPath::of).toList();
    }

    /** What is wrong with a path, as the rest of a sentence about it. */
    static Optional<String> fault(String text, Use use) {
        return alternatives(text).stream()
                .flatMap(parts -> fault(parts, use).stream())
                .findFirst();
    }

    /** This path, taken from the end of another. */
    XmlPath below(XmlPath parent) {
        return new XmlPath(Stream.concat(parent.steps.stream(), steps.stream()).toList(), attribute);
    }

    XmlPath withNames(UnaryOperator<String> change) {
        return new XmlPath(steps.stream().map(change).toList(), attribute == null ? null : change.apply(attribute));
    }

    private static List<List<String>> alternatives(String text) {
        return Stream.of(text.split("\\|", -1))
                .map(alternative -> Stream.of(alternative.split("/", -1))
                        .map(part -> part.strip().replaceFirst("^child::", "").replaceFirst("^attribute::", "@"))
                        .map(part -> part.equals("@") ? "@*" : part)
                        .toList())
                .toList();
    }

    private static XmlPath of(List<String> parts) {
        String last = parts.get(parts.size() - 1);
        return new XmlPath(
                parts.stream()
                        .filter(part ->
                                !part.equals(".") && ELEMENT.matcher(part).matches())
                        .toList(),
                last.startsWith("@") ? last.substring(1) : null);
    }

    private static Optional<String> fault(List<String> parts, Use use) {
        boolean absolute = parts.size() > 1 && parts.get(0).isEmpty();
        if (absolute != (use == Use.TRIGGER)) {
            return Optional.of(absolute ? "must be relative, without the first `/`" : "must start with `/`");
        }
        String last = parts.get(parts.size() - 1);
        boolean endsInElement = use == Use.TRIGGER || use == Use.ELEMENTS;
        for (String step : parts.subList(absolute ? 1 : 0, parts.size() - (endsInElement ? 0 : 1))) {
            if (!ELEMENT.matcher(step).matches() || step.contains("::")) {
                return Optional.of(
                        step.isEmpty()
                                ? "has an empty step"
                                : "has `" + step + "` where the name of an element must stand");
            }
        }
        boolean attribute = ATTRIBUTE.matcher(last).matches();
        if (use == Use.TRIGGER && of(parts).steps.isEmpty()) {
            return Optional.of("names no element");
        } else if (use == Use.VALUES && !attribute && !last.equals(TEXT)) {
            return Optional.of("must end in `text()` or `@name`");
        } else if (use == Use.ATTRIBUTES && !attribute && !last.equals("@*")) {
            return Optional.of("must end in `@name` or `@*`");
        }
        return Optional.empty();
    }
}
