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
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.json.write.JsonOutput;
import dev.splc.json.write.JsonWriter;
import dev.splc.json.write.TimeStyle;
import java.util.Optional;

/** Writes each tuple as JSON text in an attribute. */
final class TupleToJson implements PrimitiveOperator {
    private static final String ROOT = "rootAttribute";

    private static final OperatorModel MODEL = OperatorModel.builder(
                    JsonToolkit.NAMESPACE, "TupleToJSON", "Turns each tuple into JSON text.")
            .input(InputModel.of("The tuples to write."))
            .output(OutputModel.of(
                    "The text, and the input attributes of the same name and type.",
                    OutputModel.Punctuation.PRESERVING,
                    OutputModel.Assignments.NONE))
            .parameter(ParameterModel.attribute(
                    JsonParameters.INPUT_ATTRIBUTE,
                    JsonParameters.STRUCTURE,
                    "The attribute to write in place of the whole tuple."))
            .parameter(ParameterModel.constant(ROOT, JsonParameters.RSTRING, "The same, by its name."))
            .parameter(ParameterModel.constant(
                    JsonParameters.STRING_ATTRIBUTE,
                    JsonParameters.RSTRING,
                    "The name of the output attribute for the text; by default the only one, or jsonString."))
            .parameter(JsonParameters.prefix("What"))
            .rules(TupleToJson::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    private static void check(OperatorInstance instance, Problems problems) {
        TupleType output = instance.outputs().get(0).type();
        JsonParameters.checkNotBoth(instance, problems, ROOT);
        JsonParameters.checkAttribute(
                instance,
                problems,
                JsonParameters.STRING_ATTRIBUTE,
                output,
                JsonParameters.textAttribute(instance, output),
                JsonParameters.TEXT);
        JsonParameters.name(instance, ROOT)
                .ifPresent(name -> JsonParameters.checkAttribute(
                        instance, problems, ROOT, instance.inputs().get(0).type(), name, JsonParameters.STRUCTURE));
    }

    @Override
    public void generate(OperatorBuilder operator) {
        OperatorInstance instance = operator.instance();
        JavaCode java = operator.java();
        TupleType output = instance.outputs().get(0).type();
        String out = operator.field(ClassName.get(JsonOutput.class), "json");
        CodeBlock prefix = JsonParameters.prefixValue(operator);
        operator.onOpen(CodeBlock.of(
                "$N = new $T($T.SECONDS, $L.zone()).ignoring($L);\n",
                out,
                JsonOutput.class,
                TimeStyle.class,
                operator.context(),
                prefix));

        Type type = instance.inputs().get(0).type();
        CodeBlock value = operator.tuple();
        Optional<Expr> given = instance.value(JsonParameters.INPUT_ATTRIBUTE);
        Optional<String> named = JsonParameters.name(instance, ROOT);
        if (given.isPresent()) {
            type = given.get().type();
            value = operator.read(given.get(), operator.arriving(0));
        } else if (named.isPresent()) {
            TupleType input = instance.inputs().get(0).type();
            type = input.attribute(input.indexOf(named.get())).type();
            value = java.attribute(input, value, input.indexOf(named.get()));
        }
        int target = output.indexOf(JsonParameters.textAttribute(instance, output));
        operator.onTuple(
                0,
                CodeBlock.builder()
                        .add(operator.locate(instance.span()))
                        .add(JsonParameters.forward(operator))
                        .addStatement(
                                "$L.write($N.restart(), $L)", java.specialised(JsonWriter.class, type), out, value)
                        .addStatement(
                                "$L = $L",
                                java.attribute(output, operator.outputShell(0), target),
                                java.cast(
                                        Primitive.RSTRING,
                                        output.attribute(target).type(),
                                        CodeBlock.of("$N.text()", out)))
                        .add(operator.submit(0, operator.outputShell(0)))
                        .build());
    }
}
