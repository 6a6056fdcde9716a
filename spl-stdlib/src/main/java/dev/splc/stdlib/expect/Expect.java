package dev.splc.stdlib.expect;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import java.util.List;

/** Compares a stream with the tuples and punctuation that it should hold. */
public final class Expect implements PrimitiveOperator {
    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.test", "Expect", "Fails the run, with a diff, unless its input is exactly as described.")
            .input(InputModel.of("The stream to check."))
            .parameter(ParameterModel.startup(
                            "tuples", new TypeRule.InputType(0), "The tuples; without it the stream must have none.")
                    .oneOrMore())
            .parameter(ParameterModel.startup(
                    "windowMarkers",
                    TypeRule.of(new Type.ListType(Primitive.INT32)),
                    "For each window marker, how many tuples precede it. Without it, they are not checked."))
            .parameter(ParameterModel.startup(
                    "times",
                    TypeRule.of(new Type.ListType(Primitive.FLOAT64)),
                    "For each tuple, the seconds from the start of the run to its arrival."))
            .parameter(ParameterModel.startup(
                    "tolerance",
                    TypeRule.of(Primitive.FLOAT64),
                    "How far a float32 or float64, also in a nested tuple or list, may be off. Default: 0."))
            .parameter(ParameterModel.constant(
                    "ordered",
                    TypeRule.of(Primitive.BOOLEAN),
                    "False lets the tuples between checked markers come in any order."))
            .parameter(ParameterModel.constant(
                    "finalMarker",
                    TypeRule.of(Primitive.BOOLEAN),
                    "False lets the run be shut down before the stream ends."))
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        OperatorInstance instance = operator.instance();
        String check = operator.field(ClassName.get(StreamCheck.class), "check");
        operator.onOpen(CodeBlock.of(
                "$N = new $T($L, $L, $S, $L, $L);\n",
                check,
                StreamCheck.class,
                operator.context(),
                operator.java().descriptor(instance.inputs().get(0).type()),
                instance.inputs().get(0).name(),
                instance.flag("ordered", true),
                instance.flag("finalMarker", true)));
        for (String parameter : List.of("tuples", "windowMarkers", "times", "tolerance")) {
            for (Expr value : instance.values(parameter)) {
                String setter = parameter.equals("tuples") ? "expect" : parameter;
                operator.onOpen(CodeBlock.of("$N.$N($L);\n", check, setter, operator.keep(value, Bindings.NONE)));
            }
        }
        operator.onOpen(CodeBlock.of("$N.start();\n", check));
        operator.onTuple(0, CodeBlock.of("$N.onTuple($L);\n", check, operator.tuple()));
        operator.onWindowMarker(0, CodeBlock.of("$N.onWindowMarker();\n", check));
        operator.onFinalMarker(0, CodeBlock.of("$N.onFinalMarker();\n", check));
        operator.onClose(CodeBlock.of("if ($1N != null) {\n$>$1N.compareOnce();\n$<}\n", check));
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", check), CodeBlock.of("$N.restore(in);\n", check));
    }
}
