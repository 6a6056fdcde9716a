package dev.splc.stdlib.xml.xmlparse;

import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.stdlib.utility.common.UtilityRules;
import dev.splc.stdlib.xml.scan.XmlExtractor;
import dev.splc.stdlib.xml.scan.XmlScanner;
import java.util.List;

/** Makes tuples from the elements of XML documents. */
public final class XmlParse implements PrimitiveOperator {
    private static final TypeRule TEXT = new TypeRule.Matching("rstring, ustring, blob or xml", XmlParse::isText);
    private static final OutputModel OUTPUT = OutputModel.of(
            "A tuple for each element at the port's trigger, and a window marker after each document. Unassigned attributes"
                    + " are filled from the element: a tuple from the child of its name, a list from repeated children.",
            OutputModel.Punctuation.GENERATING,
            OutputModel.Assignments.PARTIAL);
    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.XML",
                    "XMLParse",
                    "Makes tuples from the elements of XML documents. It reads no DTD and no external entity.")
            .input(InputModel.of(
                    "The XML. A document may span tuples, but not punctuation, and a tuple may hold several."))
            .output(OUTPUT)
            .output(OUTPUT.repeated())
            .parameter(ParameterModel.constant(
                            "trigger", UtilityRules.RSTRING, "For each output port, an absolute path such as \"/a/b\".")
                    .oneOrMore()
                    .required())
            .parameter(ParameterModel.attribute(
                    "xmlInput", TEXT, "The attribute with the XML, unless the input has only one."))
            .parameter(
                    ParameterModel.word(
                            "parsing",
                            List.of("strict", "permissive"),
                            "Whether malformed XML and values that do not convert are fatal (strict, the default), or skipped with a warning."))
            .parameter(
                    ParameterModel.word(
                            "flatten",
                            List.of("none", "attributes", "elements"),
                            "What fills other unassigned attributes: nothing (the default), XML attributes, or the text of children."))
            .parameter(ParameterModel.constant(
                    "attributesName",
                    UtilityRules.RSTRING,
                    "The name of the map that gets an element's XML attributes; \"_attrs\" by default."))
            .parameter(ParameterModel.constant(
                    "textName",
                    UtilityRules.RSTRING,
                    "The name of the attribute that gets an element's text; \"_text\" by default."))
            .parameter(ParameterModel.constant(
                    "ignorePrefix",
                    UtilityRules.RSTRING,
                    "A prefix to take off the names of unassigned attributes, for XML names that are keywords."))
            .parameter(
                    flag(
                            "nullify",
                            "Whether unassigned attributes keep their defaults, and a missing XML attribute adds a default to its list"))
            .parameter(flag("ignorecase", "Whether names match in any case"))
            .parameter(flag("ignoreNamespaces", "Whether names match without their prefixes"))
            .parameter(ParameterModel.startup(
                    "xmlParseHuge",
                    UtilityRules.BOOLEAN,
                    "Whether to lift the limits of " + XmlScanner.MOST_DEPTH + " levels and " + XmlScanner.MOST_BYTES
                            + " bytes from one tag to the next; false by default."))
            .outputFunction(
                    "rstring XPath(rstring path)",
                    "The last match of a path that ends in `text()` or `@name`. Without one, a cast of it gives its type's default.")
            .outputFunction(
                    "<tuple T> T XPath(rstring path, T literal)",
                    "The tuple for the last element at the path, to which the paths in it are relative.")
            .outputFunction(
                    "list<rstring> XPathList(rstring path)", "All matches of a path that ends in `text()` or `@name`.")
            .outputFunction(
                    "<any T> list<T> XPathList(rstring path, T element)",
                    "A value for each element at the path, to which the paths in it are relative.")
            .outputFunction(
                    "map<rstring, rstring> XPathMap(rstring path)",
                    "The XML attributes at a path that ends in `@name` or `@*`.")
            .outputFunction("<any T> T AsIs(T value)", "The value itself.")
            .metric(
                    XmlExtractor.INVALID_TUPLES,
                    "Tuples dropped for a value that did not convert, and input tuples with malformed or unfinished XML.")
            .trait(OperatorModel.Trait.NESTED_OUTPUT_FUNCTIONS)
            .rules(XmlParse::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        new XmlParseGenerator(operator).generate();
    }

    private static ParameterModel flag(String name, String doc) {
        return ParameterModel.constant(name, UtilityRules.BOOLEAN, doc + "; false by default.");
    }

    private static boolean isText(Type type) {
        return type.isString() || type == Primitive.BLOB || type instanceof Type.XmlType;
    }

    private static void check(OperatorInstance instance, Problems problems) {
        TupleType input = instance.inputs().get(0).type();
        if (!instance.has("xmlInput")
                && (input.size() != 1 || !isText(input.attribute(0).type()))) {
            problems.error(
                    instance.span(),
                    "`XMLParse` needs the parameter `xmlInput`, since its input is not a single " + TEXT.description());
        }
        List<Expr> triggers = instance.values("trigger");
        if (triggers.size() != instance.outputs().size()) {
            problems.error(
                    instance.spanOf("trigger"),
                    "`trigger` must have a path for each output port, "
                            + instance.outputs().size() + ", but has " + triggers.size());
        }
        triggers.forEach(trigger -> checkPath(trigger, XmlPath.Use.TRIGGER, problems));
        for (OutputPort output : instance.outputs()) {
            output.assignments()
                    .forEach(assignment -> Exprs.forEach(assignment.value(), part -> {
                        if (part instanceof Expr.OutputCall call && !call.name().equals("AsIs")) {
                            checkPath(call.arguments().get(0), XmlPath.Use.of(call), problems);
                        }
                    }));
            new ImplicitMapping(instance, output).reportTo(problems);
        }
    }

    private static void checkPath(Expr path, XmlPath.Use use, Problems problems) {
        if (!(path instanceof Expr.Constant constant)) {
            problems.error(path.span(), "a path must be a constant");
            return;
        }
        String text = constant.value().toString();
        XmlPath.fault(text, use).ifPresent(fault -> problems.error(path.span(), "the path `" + text + "` " + fault));
    }
}
