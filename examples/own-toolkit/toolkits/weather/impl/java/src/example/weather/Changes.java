package example.weather;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.codegen.spi.SplGenerator;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;

/** The specialised style. */
@SplGenerator
public final class Changes implements PrimitiveOperator {
    @Override
    public OperatorModel model() {
        return OperatorModel.builder("weather", "Changes", "Drops a tuple whose key equals that of the one before.")
                .input(InputModel.of("The tuples."))
                .output(OutputModel.likeInput("Those with a new key.", OutputModel.Punctuation.PRESERVING))
                .parameter(ParameterModel.perTuple("key", TypeRule.ANY, "What to compare.")
                        .required())
                .build();
    }

    @Override
    public void generate(OperatorBuilder operator) {
        Expr key = operator.instance().value("key").orElseThrow();
        String started = operator.stateField(Primitive.BOOLEAN, "started");
        String last = operator.stateField(key.type(), "last");
        String next = operator.name("next");
        CodeBlock same = operator.java().sameKey(key.type(), CodeBlock.of("$N", last), CodeBlock.of("$N", next));
        operator.onTuple(
                0,
                CodeBlock.builder()
                        .add(operator.locate(key.span()))
                        .add(
                                "$T $N = $L;\n",
                                operator.java().typeName(key.type()),
                                next,
                                operator.keep(key, operator.arriving(0)))
                        .beginControlFlow("if (!$N || !$L)", started, same)
                        .add("$N = true;\n$N = $N;\n", started, last, next)
                        .add(operator.submit(0, operator.tuple()))
                        .endControlFlow()
                        .build());
    }
}
