package dev.splc.json;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.json.read.Conversion;
import dev.splc.json.read.JsonReader;
import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import java.util.Optional;

/** Reads the JSON text in an attribute. */
final class JsonToTuple implements PrimitiveOperator {
    private static final String TARGET = "targetAttribute";
    private static final String COPY = "jsonStringOutputAttribute";
    private static final String IGNORE = "ignoreParsingError";

    private static final OperatorModel MODEL = OperatorModel.builder(
                    JsonToolkit.NAMESPACE, "JSONToTuple", "Turns the JSON text in an attribute into a tuple.")
            .input(InputModel.of("Tuples with JSON text."))
            .output(OutputModel.of(
                    "Each attribute is the member of its name, or else the input attribute of its name and type.",
                    OutputModel.Punctuation.PRESERVING,
                    OutputModel.Assignments.NONE))
            .output(OutputModel.likeInput("The tuples whose text cannot be read.", OutputModel.Punctuation.PRESERVING)
                    .optional())
            .parameter(ParameterModel.attribute(
                    JsonParameters.INPUT_ATTRIBUTE,
                    JsonParameters.TEXT,
                    "The attribute with the text; by default the only one, or jsonString."))
            .parameter(ParameterModel.constant(
                    JsonParameters.STRING_ATTRIBUTE, JsonParameters.RSTRING, "The same, by its name."))
            .parameter(ParameterModel.constant(
                    COPY, JsonParameters.RSTRING, "The name of an output attribute that gets the text."))
            .parameter(ParameterModel.constant(
                    TARGET,
                    JsonParameters.RSTRING,
                    "The name of the tuple or collection in the output that the whole text stands for."))
            .parameter(ParameterModel.startup(
                    IGNORE,
                    TypeRule.of(Primitive.BOOLEAN),
                    "Without a second output: skip a text that cannot be read, with a warning."))
            .parameter(JsonParameters.prefix("What"))
            .metric(Conversion.INVALID, "The number of texts that could not be read.")
            .rules(JsonToTuple::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    private static void check(OperatorInstance instance, Problems problems) {
        TupleType input = instance.inputs().get(0).type();
        TupleType output = instance.outputs().get(0).type();
        JsonParameters.checkNotBoth(instance, problems, JsonParameters.STRING_ATTRIBUTE);
        if (!instance.has(JsonParameters.INPUT_ATTRIBUTE)) {
            JsonParameters.checkAttribute(
                    instance,
                    problems,
                    JsonParameters.STRING_ATTRIBUTE,
                    input,
                    JsonParameters.textAttribute(instance, input),
                    JsonParameters.TEXT);
        }
        JsonParameters.name(instance, COPY)
                .ifPresent(name ->
                        JsonParameters.checkAttribute(instance, problems, COPY, output, name, JsonParameters.TEXT));
        JsonParameters.name(instance, TARGET)
                .ifPresent(name -> JsonParameters.checkAttribute(
                        instance, problems, TARGET, output, name, JsonParameters.STRUCTURE));
    }

    @Override
    public void generate(OperatorBuilder operator) {
        OperatorInstance instance = operator.instance();
        JavaCode java = operator.java();
        TupleType output = instance.outputs().get(0).type();
        CodeBlock shell = operator.outputShell(0);
        String conversion = operator.field(ClassName.get(Conversion.class), "conversion");
        CodeBlock prefix = JsonParameters.prefixValue(operator);
        operator.onOpen(CodeBlock.of(
                "$N = new $T($L, $L.toString());\n", conversion, Conversion.class, operator.context(), prefix));
        operator.onClose(CodeBlock.of("if ($1N != null) {\n$>$1N.reportSkipped();\n$<}\n", conversion));

        String text = operator.name("text");
        String problem = operator.name("problem");
        CodeBlock.Builder code = CodeBlock.builder()
                .add(operator.locate(instance.span()))
                .addStatement("$T $N = $L", RString.class, text, text(operator))
                .add(JsonParameters.forward(operator))
                .beginControlFlow("try")
                .addStatement("$L", read(operator, CodeBlock.of("$N.begin($N)", conversion, text)))
                .addStatement("$N.finish()", conversion)
                .nextControlFlow("catch ($T $N)", SplException.class, problem)
                .add(reject(operator, conversion, problem))
                .endControlFlow();
        JsonParameters.name(instance, COPY)
                .map(output::indexOf)
                .ifPresent(index -> code.addStatement(
                        "$L = $L",
                        java.attribute(output, shell, index),
                        java.cast(Primitive.RSTRING, output.attribute(index).type(), CodeBlock.of("$N", text))));
        operator.onTuple(0, code.add(operator.submit(0, shell)).build());
    }

    private static CodeBlock text(OperatorBuilder operator) {
        JavaCode java = operator.java();
        Optional<Expr> given = operator.instance().value(JsonParameters.INPUT_ATTRIBUTE);
        if (given.isPresent()) {
            return java.cast(given.get().type(), Primitive.RSTRING, operator.read(given.get(), operator.arriving(0)));
        }
        TupleType input = operator.instance().inputs().get(0).type();
        int index = input.indexOf(JsonParameters.textAttribute(operator.instance(), input));
        return java.cast(
                input.attribute(index).type(), Primitive.RSTRING, java.attribute(input, operator.tuple(), index));
    }

    private static CodeBlock read(OperatorBuilder operator, CodeBlock in) {
        JavaCode java = operator.java();
        TupleType output = operator.instance().outputs().get(0).type();
        CodeBlock shell = operator.outputShell(0);
        return JsonParameters.name(operator.instance(), TARGET)
                .map(output::indexOf)
                .map(index -> CodeBlock.of(
                        "$L = $L.read($L)",
                        java.attribute(output, shell, index),
                        java.specialised(
                                JsonReader.class, output.attribute(index).type()),
                        in))
                .orElseGet(
                        () -> CodeBlock.of("$L.fill($L, $L)", java.specialised(JsonReader.class, output), in, shell));
    }

    private static CodeBlock reject(OperatorBuilder operator, String conversion, String problem) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (operator.instance().outputs().size() > 1) {
            return code.addStatement("$N.divert($N)", conversion, problem)
                    .add(operator.submit(1, operator.tuple()))
                    .addStatement("return")
                    .build();
        }
        operator.instance().value(IGNORE).ifPresent(value -> code.beginControlFlow(
                        "if ($N)", operator.startupValue(value, "ignoresErrors"))
                .addStatement("$N.skip($N)", conversion, problem)
                .addStatement("return")
                .endControlFlow());
        return code.addStatement("throw $N.failure($N)", conversion, problem).build();
    }
}
