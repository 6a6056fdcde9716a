package dev.splc.stdlib.utility.deduplicate;

import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.stdlib.utility.common.UtilityRules;

/** Suppresses tuples whose key was seen a short while before. */
public final class DeDuplicate implements PrimitiveOperator {
    static final double DEFAULT_TIME_OUT = 600;

    private static final TypeRule POSITION = new TypeRule.Matching(
            "an integer, a float, a decimal, an enum or a timestamp",
            type -> (type.isNumeric() && type.isOrdered())
                    || type instanceof Type.EnumType
                    || type == Primitive.TIMESTAMP);
    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.utility", "DeDuplicate", "Suppresses tuples whose key was seen a short while before.")
            .input(InputModel.of("The tuples to test."))
            .output(OutputModel.of(
                    "The tuples that are not duplicates.",
                    OutputModel.Punctuation.PRESERVING,
                    OutputModel.Assignments.AUTOMATIC))
            .output(OutputModel.likeInput("The duplicates.", OutputModel.Punctuation.PRESERVING)
                    .optional())
            .parameter(ParameterModel.perTuple(
                            "key",
                            TypeRule.ANY,
                            "What is compared; by default the whole tuple. A key that holds NaN is never a duplicate.")
                    .oneOrMore())
            .parameter(ParameterModel.startup(
                    "timeOut",
                    UtilityRules.FLOAT64,
                    "For how many seconds a key is remembered; " + (int) DEFAULT_TIME_OUT
                            + " unless `count` or `delta` is given."))
            .parameter(ParameterModel.startup(
                    "count", TypeRule.of(Primitive.UINT64), "For how many tuples a key is remembered."))
            .parameter(ParameterModel.attribute("deltaAttribute", POSITION, "The attribute that `delta` applies to."))
            .parameter(ParameterModel.startup(
                    "delta",
                    POSITION,
                    "A key is remembered until `deltaAttribute`, whose type this has, has risen by more."))
            .parameter(ParameterModel.constant(
                    "resetOnDuplicate",
                    UtilityRules.BOOLEAN,
                    "Whether a duplicate starts its key's time anew; true by default."))
            .parameter(ParameterModel.constant(
                    "flushOnPunctuation",
                    UtilityRules.BOOLEAN,
                    "Whether a window marker makes it forget all keys; false by default."))
            .rules(DeDuplicate::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        new DeDuplicateGenerator(operator).generate();
    }

    private static void check(OperatorInstance instance, Problems problems) {
        UtilityRules.atMostOne(instance, problems, "timeOut", "count", "deltaAttribute");
        UtilityRules.bothOrNeither(instance, problems, "deltaAttribute", "delta");
        if (instance.has("deltaAttribute") && instance.has("delta")) {
            UtilityRules.requireSameKey(instance, problems, "deltaAttribute", "delta");
        }
    }
}
