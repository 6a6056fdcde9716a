package dev.splc.stdlib.relational.punctor;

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
import java.util.List;

/** Adds window markers to a stream. */
public final class Punctor implements PrimitiveOperator {
    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.relational",
                    "Punctor",
                    "Puts a window marker before or after the tuples that meet a condition.")
            .input(InputModel.of("The tuples to punctuate. Its own window markers are dropped."))
            .output(OutputModel.of(
                    "Every tuple, and the new markers.",
                    OutputModel.Punctuation.GENERATING,
                    OutputModel.Assignments.AUTOMATIC))
            .parameter(ParameterModel.perTuple(
                            "punctuate", TypeRule.of(Primitive.BOOLEAN), "Whether this tuple gets a marker.")
                    .required())
            .parameter(ParameterModel.word(
                            "position", List.of("before", "after"), "Which side of the tuple the marker is on.")
                    .required())
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        Bindings arriving = operator.arriving(0);
        Expr punctuate = operator.instance().value("punctuate").orElseThrow();
        CodeBlock marker = CodeBlock.builder()
                .add(operator.locate(punctuate.span()))
                .beginControlFlow("if ($L)", operator.read(punctuate, arriving))
                .add(operator.submitWindowMarker(0))
                .endControlFlow()
                .build();
        CodeBlock tuple = operator.emit(0, arriving);
        boolean before = operator.instance().words("position").contains("before");
        operator.onTuple(0, CodeBlock.join(before ? List.of(marker, tuple) : List.of(tuple, marker), ""));
    }
}
