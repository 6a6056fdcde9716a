package dev.splc.doc;

import dev.splc.codegen.picture.CompositeDiagram;
import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.TypeSyntax;
import dev.splc.frontend.source.Span;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The heads of definitions, as one line of SPL each. */
public final class Heads {
    private Heads() {}

    public static String of(Definition.Composite composite) {
        String ports = Stream.of(ports("output ", composite.outputs()), ports("input ", composite.inputs()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        return (composite.isPublic() ? "public " : "") + "composite "
                + composite.name().text() + (ports.isEmpty() ? "" : "(" + ports + ")");
    }

    private static String ports(String direction, List<Definition.Port> ports) {
        return ports.isEmpty()
                ? ""
                : ports.stream().map(port -> port.name().text()).collect(Collectors.joining(", ", direction, ""));
    }

    public static String of(Definition.FunctionDefinition function) {
        return (function.isPublic() ? "public " : "") + (function.stateful() ? "stateful " : "")
                + text(function.returnType().span()) + " " + function.name().text()
                + function.formals().stream()
                        .map(formal -> (formal.mutable() ? "mutable " : "")
                                + text(formal.type().span()) + " "
                                + formal.name().text())
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    static String of(Definition.TypeDefinition type) {
        return (type.shared() ? "static " : "") + "type " + type.name().text() + " = " + parts(type.type());
    }

    /** Without the name, as in {@code expression<int32>}. */
    public static String mode(Definition.Parameter parameter) {
        String arguments = parameter.typeArguments().stream()
                .map(type -> text(type.span()))
                .collect(Collectors.joining(", "));
        return parameter.mode().name().toLowerCase(Locale.ROOT) + (arguments.isEmpty() ? "" : "<" + arguments + ">");
    }

    static String parts(TypeSyntax type) {
        return String.join(", ", CompositeDiagram.partsOf(type));
    }

    private static String text(Span span) {
        return span.text().replaceAll("\\s+", " ");
    }
}
