package dev.splc.stdlib.utility.pair;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.type.TupleType;
import dev.splc.stdlib.utility.rendezvous.RendezvousCode;
import dev.splc.stdlib.utility.rendezvous.RendezvousModel;
import java.util.Objects;
import java.util.Set;

/** Interleaves streams of one type, a tuple from each at a time. */
public final class Pair implements PrimitiveOperator {
    private static final OperatorModel MODEL = RendezvousModel.builder(
                    "Pair", "Interleaves streams of one type, taking the oldest tuple of each.")
            .output(OutputModel.likeInput(
                    "The tuples of each match in the order of their ports, and then a window marker.",
                    OutputModel.Punctuation.GENERATING))
            .rules(Pair::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        new RendezvousCode(operator).generate(match -> submitInTurn(operator, match));
    }

    private static CodeBlock submitInTurn(OperatorBuilder operator, Bindings match) {
        TupleType type = operator.instance().outputs().get(0).type();
        CodeBlock.Builder code = CodeBlock.builder();
        for (InputPort input : operator.instance().inputs()) {
            CodeBlock tuple = Objects.requireNonNull(match.tuples().get(input.index()));
            code.add(operator.submit(
                    0, input.type().equals(type) ? tuple : operator.java().cast(input.type(), type, tuple)));
        }
        return code.add(operator.submitWindowMarker(0)).build();
    }

    private static void check(OperatorInstance instance, Problems problems) {
        InputPort first = instance.inputs().get(0);
        for (InputPort input : instance.inputs()) {
            if (!Set.copyOf(input.type().attributes())
                    .equals(Set.copyOf(first.type().attributes()))) {
                problems.error(
                        input.span(),
                        "`" + input.name() + "` must have the type of `" + first.name() + "`, `" + first.type()
                                + "`, but has `" + input.type() + "`",
                        "Barrier combines streams of different types");
            }
        }
    }
}
