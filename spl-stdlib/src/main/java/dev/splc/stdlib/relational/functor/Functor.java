package dev.splc.stdlib.relational.functor;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import java.util.Optional;

/** Turns each tuple that meets a condition into one tuple on every output. */
public final class Functor implements PrimitiveOperator {
    private static final OutputModel OUTPUT = OutputModel.of(
            "One tuple for each that passes the filter.",
            OutputModel.Punctuation.PRESERVING,
            OutputModel.Assignments.AUTOMATIC);

    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.relational", "Functor", "Computes new tuples from those that meet a condition.")
            .input(InputModel.of("The tuples to transform."))
            .output(OUTPUT)
            .output(OUTPUT.repeated())
            .parameter(ParameterModel.perTuple(
                    "filter",
                    TypeRule.of(Primitive.BOOLEAN),
                    "The condition, tested once for all outputs; without it all pass."))
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        Bindings arriving = operator.arriving(0);
        CodeBlock.Builder code = CodeBlock.builder();
        Optional<Expr> filter = operator.instance().value("filter");
        filter.ifPresent(test ->
                code.add(operator.locate(test.span())).beginControlFlow("if ($L)", operator.read(test, arriving)));
        operator.instance().outputs().forEach(output -> code.add(operator.emit(output.index(), arriving)));
        if (filter.isPresent()) {
            code.endControlFlow();
        }
        operator.onTuple(0, code.build());
    }
}
