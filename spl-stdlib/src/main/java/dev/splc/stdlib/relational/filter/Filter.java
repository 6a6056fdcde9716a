package dev.splc.stdlib.relational.filter;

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

/** Passes on the tuples that meet a condition. */
public final class Filter implements PrimitiveOperator {
    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.relational", "Filter", "Passes on the tuples that meet a condition.")
            .input(InputModel.of("The tuples to test."))
            .output(OutputModel.likeInput("The tuples that pass.", OutputModel.Punctuation.PRESERVING))
            .output(OutputModel.likeInput("The tuples that fail.", OutputModel.Punctuation.PRESERVING)
                    .optional())
            .parameter(ParameterModel.perTuple(
                    "filter", TypeRule.of(Primitive.BOOLEAN), "The condition; without it all pass."))
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        CodeBlock pass = operator.submit(0, operator.tuple());
        operator.onTuple(
                0,
                operator.instance()
                        .value("filter")
                        .map(filter -> test(operator, filter, pass))
                        .orElse(pass));
    }

    private static CodeBlock test(OperatorBuilder operator, Expr filter, CodeBlock pass) {
        CodeBlock.Builder code = CodeBlock.builder()
                .add(operator.locate(filter.span()))
                .beginControlFlow("if ($L)", operator.read(filter, operator.arriving(0)))
                .add(pass);
        if (operator.instance().outputs().size() > 1) {
            code.nextControlFlow("else").add(operator.submit(1, operator.tuple()));
        }
        return code.endControlFlow().build();
    }
}
