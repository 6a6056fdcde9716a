package dev.splc.uel;

import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.uel.check.UelChecker;
import dev.splc.uel.generate.EvaluateGenerator;

/** {@code spl.uel::Evaluate} */
final class EvaluateOperator implements PrimitiveOperator {
    static final String EXPRESSIONS = "expressions";

    @Override
    public OperatorModel model() {
        return OperatorModel.builder(
                        UelToolkit.NAMESPACE,
                        "Evaluate",
                        "Prints the values of UEL expressions as JSON, one a line. It is what `splc eval --uel` runs.")
                .parameter(ParameterModel.constant(EXPRESSIONS, TypeRule.of(Primitive.RSTRING), "Their texts.")
                        .required()
                        .oneOrMore())
                .trait(OperatorModel.Trait.NO_LOGIC)
                .guest((instance, context) -> UelChecker.expressions(
                        instance.values(EXPRESSIONS).stream()
                                .map(text -> ((Expr.Constant) text).value().toString())
                                .toList(),
                        context))
                .build();
    }

    @Override
    public void generate(OperatorBuilder operator) {
        EvaluateGenerator.generate(operator);
    }
}
