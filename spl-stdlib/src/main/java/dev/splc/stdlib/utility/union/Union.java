package dev.splc.stdlib.utility.union;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.type.TupleType;

/** Merges streams, keeping the attributes that the output has. */
public final class Union implements PrimitiveOperator {
    private static final InputModel INPUT = InputModel.of("Has every attribute of the output, and perhaps more.");

    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.utility", "Union", "Merges streams of different types, in the order that tuples arrive.")
            .input(INPUT)
            .input(INPUT)
            .input(INPUT.repeated())
            .output(OutputModel.of(
                    "Each input tuple, without the attributes that this port lacks.",
                    OutputModel.Punctuation.FREE,
                    OutputModel.Assignments.NONE))
            .rules(Union::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        TupleType merged = operator.instance().outputs().get(0).type();
        JavaCode java = operator.java();
        for (InputPort input : operator.instance().inputs()) {
            if (input.type().equals(merged)) {
                operator.onTuple(input.index(), operator.submit(0, operator.tuple()));
                continue;
            }
            CodeBlock shell = operator.outputShell(0);
            CodeBlock.Builder code = CodeBlock.builder();
            for (int index = 0; index < merged.size(); index++) {
                int from = input.type().indexOf(merged.attribute(index).name());
                code.add(
                        "$L = $L;\n",
                        java.attribute(merged, shell, index),
                        java.attribute(input.type(), operator.tuple(), from));
            }
            operator.onTuple(input.index(), code.add(operator.submit(0, shell)).build());
        }
    }

    private static void check(OperatorInstance instance, Problems problems) {
        for (InputPort input : instance.inputs()) {
            for (TupleType.Attribute wanted : instance.outputs().get(0).type().attributes()) {
                int index = input.type().indexOf(wanted.name());
                if (index < 0) {
                    problems.error(
                            input.span(),
                            "`" + input.name() + "` has no attribute `" + wanted.name()
                                    + "`, which the output of Union needs",
                            "each attribute of the output must be in every input");
                } else if (!input.type().attribute(index).type().equals(wanted.type())) {
                    problems.error(
                            input.span(),
                            "`" + wanted.name() + "` is "
                                    + input.type().attribute(index).type() + " in `" + input.name() + "`, but "
                                    + wanted.type() + " in the output of Union");
                }
            }
        }
    }
}
