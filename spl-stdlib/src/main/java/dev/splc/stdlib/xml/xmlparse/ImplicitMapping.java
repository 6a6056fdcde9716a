package dev.splc.stdlib.xml.xmlparse;

import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.value.RString;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Works out the assignments that an output clause leaves out, as calls of the output functions. */
final class ImplicitMapping {
    static final Type STRING_MAP = new Type.MapType(Primitive.RSTRING, Primitive.RSTRING, Type.UNBOUNDED);

    /** How the name of an SPL attribute spells the colon after a namespace prefix. */
    private static final String COLON = "_0x3a_";

    private final Span span;
    private final String flatten;
    private final String textName;
    private final String attributesName;
    private final String prefix;
    private final List<OutputPort.Assignment> assignments = new ArrayList<>();
    private final List<Consumer<Problems>> findings = new ArrayList<>();

    ImplicitMapping(OperatorInstance instance, OutputPort output) {
        span = output.span();
        flatten = instance.word("flatten", "none");
        textName = text(instance, "textName", "_text");
        attributesName = text(instance, "attributesName", "_attrs");
        prefix = text(instance, "ignorePrefix", "");
        for (int index = 0; index < output.type().size(); index++) {
            if (output.assignmentTo(index).isEmpty() && !instance.flag("nullify", false)) {
                assignments.add(
                        new OutputPort.Assignment(index, valueOf(output.type().attribute(index)), false));
            }
        }
    }

    List<OutputPort.Assignment> assignments() {
        return assignments;
    }

    void reportTo(Problems problems) {
        findings.forEach(finding -> finding.accept(problems));
    }

    private static String text(OperatorInstance instance, String parameter, String fallback) {
        return instance.constant(parameter, RString.class)
                .map(RString::toString)
                .orElse(fallback);
    }

    private Expr valueOf(TupleType.Attribute attribute) {
        Type type = attribute.type();
        String bare =
                attribute.name().startsWith(prefix) ? attribute.name().substring(prefix.length()) : attribute.name();
        String name = bare.replace(COLON, ":");
        Type item = type instanceof Type.ListType list ? list.element() : type;
        if (!name.equals(textName)
                && !name.equals(attributesName)
                && XmlPath.fault(name, XmlPath.Use.ELEMENTS).isPresent()) {
            return refuse(attribute, "`" + name + "` is not an XML name");
        } else if (item instanceof TupleType tuple) {
            Expr literal = new Expr.TupleLiteral(
                    tuple, tuple.attributes().stream().map(this::valueOf).toList(), span);
            return repeatedIfList(type, item, List.of(constant(name), literal));
        } else if (name.equals(attributesName)) {
            return type.equals(STRING_MAP)
                    ? new Expr.OutputCall(type, "XPathMap", List.of(constant("@*")), span)
                    : refuse(attribute, "XML attributes need a `" + STRING_MAP + "`");
        } else if (!isScalar(item instanceof Type.OptionalType optional ? optional.value() : item)) {
            return refuse(attribute, "no XML gives a `" + type + "`");
        } else if (!name.equals(textName) && flatten.equals("none")) {
            findings.add(
                    problems -> problems.warning(
                            span,
                            "attribute `" + attribute.name()
                                    + "` always has its default value: assign it, or give `flatten` as `attributes` or `elements`"));
            return new Expr.Default(type, span);
        }
        String path = name.equals(textName) ? "text()" : flatten.equals("elements") ? name + "/text()" : "@" + name;
        return repeatedIfList(type, Primitive.RSTRING, List.of(constant(path)));
    }

    private Expr repeatedIfList(Type wanted, Type item, List<Expr> arguments) {
        Expr call = wanted instanceof Type.ListType
                ? new Expr.OutputCall(new Type.ListType(item), "XPathList", arguments, span)
                : new Expr.OutputCall(item, "XPath", arguments, span);
        return call.type().equals(wanted) ? call : new Expr.Cast(wanted, call, span);
    }

    private Expr refuse(TupleType.Attribute attribute, String reason) {
        findings.add(problems -> problems.error(
                span,
                "attribute `" + attribute.name() + "` cannot be filled from the XML: " + reason,
                "assign it in the output clause"));
        return new Expr.Default(attribute.type(), span);
    }

    private Expr constant(String text) {
        return new Expr.Constant(Primitive.RSTRING, RString.of(text), span);
    }

    private static boolean isScalar(Type type) {
        return type.isNumeric() || type.isString() || type == Primitive.BOOLEAN || type instanceof Type.EnumType;
    }
}
