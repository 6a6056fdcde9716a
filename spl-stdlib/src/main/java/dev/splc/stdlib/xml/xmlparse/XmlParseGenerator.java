package dev.splc.stdlib.xml.xmlparse;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.stdlib.utility.common.UtilityCode;
import dev.splc.stdlib.window.Members;
import dev.splc.stdlib.xml.scan.Action;
import dev.splc.stdlib.xml.scan.XmlExtractor;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes one XMLParse. Each call of an output function gets a field, which is reset when its enclosing element starts,
 * filled as matches go by, and read when that element ends.
 */
final class XmlParseGenerator {
    private final OperatorBuilder operator;
    private final OperatorInstance instance;
    private final JavaCode java;
    private final Actions actions;
    private final ClassName extractorClass;
    private final String extractor;
    private final IdentityHashMap<Expr, CodeBlock> fields = new IdentityHashMap<>();
    private final String arrived;
    private final Bindings bindings;

    /** The elements to which paths are relative, and the statements that reset the fields of those paths. */
    private record Enclosure(int port, List<XmlPath> places, CodeBlock.Builder reset) {}

    XmlParseGenerator(OperatorBuilder operator) {
        this.operator = operator;
        this.instance = operator.instance();
        this.java = operator.java();
        this.actions = new Actions(operator);
        this.extractorClass = Members.className(operator, "TupleExtractor");
        this.extractor = operator.field(extractorClass, "extractor");
        this.arrived = operator.field(java.typeName(instance.inputs().get(0).type()), "arrived");
        this.bindings = Bindings.NONE.withTuple(0, CodeBlock.of("$N", arrived)).with(this::substitute);
    }

    void generate() {
        instance.outputs().forEach(this::addPort);
        actions.register();
        Expr input = UtilityCode.parameterOrOnlyAttribute(instance, "xmlInput");
        addExtractor(input.type() == Primitive.USTRING);
        operator.onTuple(
                0,
                CodeBlock.builder()
                        .addStatement("$N = $L", arrived, operator.tuple())
                        .add("$N.add($L);\n", extractor, operator.read(input, operator.arriving(0)))
                        .build());
        CodeBlock reset = CodeBlock.of("$N.punctuate();\n", extractor);
        operator.onWindowMarker(0, reset);
        operator.onFinalMarker(0, reset);
        operator.onClose(CodeBlock.of("$N.close();\n", extractor));
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", extractor), CodeBlock.of("$N.restore(in);\n", extractor));
    }

    private void addExtractor(boolean decoded) {
        CodeBlock markers = instance.outputs().stream()
                .map(output -> operator.submitWindowMarker(output.index()))
                .collect(CodeBlock.joining(""));
        operator.nestedType(Members.innerClass(extractorClass, ClassName.get(XmlExtractor.class))
                .addMethod(Members.superConstructor(
                        "$L, $N, $L, $L, $L",
                        operator.context(),
                        actions.paths(),
                        instance.word("parsing", "strict").equals("permissive"),
                        decoded,
                        UtilityCode.valueOr(operator, "xmlParseHuge", false)))
                .addMethod(actions.dispatch())
                .addMethod(Members.override("submitMarkers").addCode(markers).build())
                .build());
        operator.onOpen(CodeBlock.of("$N = new $T();\n", extractor, extractorClass));
    }

    private void addPort(OutputPort output) {
        int port = output.index();
        Enclosure trigger = new Enclosure(
                port,
                places(instance.values("trigger").get(port), List.of(new XmlPath(List.of(), null))),
                CodeBlock.builder());
        List<OutputPort.Assignment> implicit = new ImplicitMapping(instance, output).assignments();
        Stream.concat(output.assignments().stream(), implicit.stream())
                .forEach(assignment -> addCalls(assignment.value(), trigger));
        CodeBlock shell = operator.outputShell(port);
        CodeBlock.Builder submit = operator.assign(port, shell, bindings).toBuilder();
        for (OutputPort.Assignment assignment : implicit) {
            submit.add(
                    "$L = $L;\n",
                    java.attribute(output.type(), shell, assignment.attribute()),
                    operator.keep(assignment.value(), bindings));
        }
        actions.add(
                Action.Event.TUPLE_START,
                port,
                trigger.places(),
                trigger.reset().build());
        actions.add(
                Action.Event.TUPLE_END,
                port,
                trigger.places(),
                submit.add(operator.submit(port, shell)).build());
    }

    private void addCalls(Expr expr, Enclosure enclosure) {
        // A cast belongs to the match: without a match there is nothing to convert.
        Expr inner = expr;
        boolean listsOnly = true;
        while (inner instanceof Expr.Cast cast) {
            listsOnly &= cast.type() instanceof Type.ListType;
            inner = cast.operand();
        }
        if (!(inner instanceof Expr.OutputCall call) || call.name().equals("AsIs") || (isList(call) && !listsOnly)) {
            Exprs.operands(expr).forEach(operand -> addCalls(operand, enclosure));
        } else if (XmlPath.Use.of(call) == XmlPath.Use.ELEMENTS) {
            addNested(call, enclosure);
        } else if (call.name().equals("XPathMap")) {
            CodeBlock put = CodeBlock.of("$N.putAttribute($L);\n", extractor, addField(call, enclosure));
            actions.add(Action.Event.ATTRIBUTE, enclosure.port(), places(call, enclosure), put);
        } else {
            addValues(expr, call, enclosure);
        }
    }

    private void addNested(Expr.OutputCall call, Enclosure outer) {
        Enclosure inner = new Enclosure(outer.port(), places(call, outer), CodeBlock.builder());
        CodeBlock field = addField(call, outer);
        Expr value = call.arguments().get(1);
        addCalls(value, inner);
        actions.add(
                Action.Event.START, inner.port(), inner.places(), inner.reset().build());
        actions.add(
                Action.Event.END,
                inner.port(),
                inner.places(),
                store(call, call.type(), field, operator.keep(value, bindings)));
    }

    private void addValues(Expr whole, Expr.OutputCall call, Enclosure enclosure) {
        CodeBlock field = addField(whole, enclosure);
        CodeBlock store = store(call, whole.type(), field, convert(whole, call));
        Map<Boolean, List<XmlPath>> byKind =
                places(call, enclosure).stream().collect(Collectors.partitioningBy(place -> place.attribute() != null));
        List<XmlPath> attributes = byKind.getOrDefault(true, List.of());
        actions.add(Action.Event.TEXT, enclosure.port(), byKind.getOrDefault(false, List.of()), store);
        actions.add(Action.Event.ATTRIBUTE, enclosure.port(), attributes, store);
        if (isList(call) && instance.flag("nullify", false)) {
            CodeBlock padding = store(call, whole.type(), field, java.defaultValue(itemType(whole, call)));
            actions.add(Action.Event.MISSING_ATTRIBUTE, enclosure.port(), attributes, padding);
        }
    }

    /** The value that has matched, through the casts from the call out to the whole expression. */
    private CodeBlock convert(Expr whole, Expr.OutputCall call) {
        Type type = itemType(whole, call);
        if (!(whole instanceof Expr.Cast cast)) {
            return CodeBlock.of("$N.value()", extractor);
        }
        Type from = itemType(cast.operand(), call);
        boolean wantsText = (type instanceof Type.OptionalType optional ? optional.value() : type).isString();
        CodeBlock operand = cast.operand() instanceof Expr.OutputCall && !wantsText
                ? CodeBlock.of("$N.strippedValue()", extractor)
                : convert(cast.operand(), call);
        return from.equals(type) ? operand : java.cast(from, type, operand);
    }

    private CodeBlock store(Expr.OutputCall call, Type fieldType, CodeBlock field, CodeBlock value) {
        if (!isList(call)) {
            return CodeBlock.of("$L$L = $L;\n", operator.locate(call.span()), field, value);
        }
        TypeName element = java.typeName(((Type.ListType) fieldType).element());
        String carrier = element.isPrimitive() ? element.toString() : "";
        String add =
                carrier.isEmpty() ? "add" : "add" + Character.toUpperCase(carrier.charAt(0)) + carrier.substring(1);
        return CodeBlock.of("$L$L.$N($L);\n", operator.locate(call.span()), field, add, value);
    }

    private static boolean isList(Expr.OutputCall call) {
        return call.name().equals("XPathList");
    }

    private static Type itemType(Expr expr, Expr.OutputCall call) {
        return isList(call) ? ((Type.ListType) expr.type()).element() : expr.type();
    }

    private CodeBlock addField(Expr expr, Enclosure enclosure) {
        CodeBlock field = CodeBlock.of("$N", operator.stateField(expr.type(), "found" + fields.size()));
        fields.put(expr, field);
        enclosure.reset().add("$L = $L;\n", field, java.defaultValue(expr.type()));
        return field;
    }

    private List<XmlPath> places(Expr.OutputCall call, Enclosure enclosure) {
        return places(call.arguments().get(0), enclosure.places());
    }

    private List<XmlPath> places(Expr path, List<XmlPath> parents) {
        boolean ignoreCase = instance.flag("ignorecase", false);
        boolean ignorePrefix = instance.flag("ignoreNamespaces", false);
        List<XmlPath> alternatives =
                XmlPath.parse(((Expr.Constant) path).value().toString());
        return parents.stream()
                .flatMap(parent -> alternatives.stream().map(alternative -> alternative.below(parent)))
                .map(place -> place.withNames(name -> ignorePrefix ? name.substring(name.indexOf(':') + 1) : name))
                .map(place -> place.withNames(name -> ignoreCase ? name.toLowerCase(Locale.ROOT) : name))
                .distinct()
                .toList();
    }

    private Optional<CodeBlock> substitute(Expr expr) {
        if (expr instanceof Expr.OutputCall call && call.name().equals("AsIs")) {
            return Optional.of(operator.read(call.arguments().get(0), bindings));
        }
        return Optional.ofNullable(fields.get(expr));
    }
}
