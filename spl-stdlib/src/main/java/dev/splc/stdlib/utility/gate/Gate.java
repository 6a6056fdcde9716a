package dev.splc.stdlib.utility.gate;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.stdlib.utility.valve.ValveCode;

/** Limits the tuples that have passed and are not yet acknowledged. */
public final class Gate implements PrimitiveOperator {
    private static final TypeRule INTEGER = new TypeRule.Matching("an integer", Type::isIntegral);
    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.utility", "Gate", "Limits the tuples that have passed and are not yet acknowledged.")
            .input(InputModel.of(
                    "The data. At the limit its tuples and window markers wait; its final punctuation does not."))
            .input(InputModel.of("Acknowledgements.").control())
            .output(OutputModel.likeInput("The data.", OutputModel.Punctuation.PRESERVING))
            .parameter(
                    ParameterModel.startup("maxUnackedTupleCount", INTEGER, "The limit, taken as a uint32; at least 1.")
                            .required())
            .parameter(ParameterModel.perTuple(
                            "numTuplesToAck",
                            INTEGER,
                            "How many tuples an acknowledgement stands for, taken as a uint32; 1 by default.")
                    .overPort(1))
            .trait(OperatorModel.Trait.NO_LOGIC)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        Expr limit = operator.instance().values("maxUnackedTupleCount").get(0);
        String valve = ValveCode.generate(
                operator, Credit.class, CodeBlock.of("$N", operator.startupValue(asUint32(limit), "limit")));
        CodeBlock count = operator.instance()
                .value("numTuplesToAck")
                .map(value -> operator.read(asUint32(value), operator.arriving(1)))
                .orElse(CodeBlock.of("1"));
        operator.onTuple(
                1,
                CodeBlock.of(
                        "$L$N.acknowledge($L);\n",
                        operator.locate(operator.instance().spanOf("numTuplesToAck")),
                        valve,
                        count));
        operator.onFinalMarker(0, operator.submitFinalMarker(0));
    }

    private static Expr asUint32(Expr value) {
        return value.type() == Primitive.UINT32 ? value : new Expr.Cast(Primitive.UINT32, value, value.span());
    }
}
