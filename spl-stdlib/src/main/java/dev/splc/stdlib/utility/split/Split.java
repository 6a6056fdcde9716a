package dev.splc.stdlib.utility.split;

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
import java.util.Set;

/** Sends each tuple to the output ports that an index, or a key and a file, choose. */
public final class Split implements PrimitiveOperator {
    private static final Set<Type> INDEX_TYPES =
            Set.of(Primitive.INT32, Primitive.UINT32, Primitive.INT64, Primitive.UINT64);
    private static final OutputModel OUTPUT = OutputModel.likeInput(
            "The tuples chosen for this port, and every marker.", OutputModel.Punctuation.PRESERVING);
    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.utility", "Split", "Sends each tuple to the output ports that an index or a key chooses.")
            .input(InputModel.of("The tuples to route."))
            .output(OUTPUT)
            .output(OUTPUT.repeated())
            .parameter(
                    ParameterModel.perTuple(
                            "index",
                            new TypeRule.Matching(
                                    "int32, uint32, int64, uint64 or a list of one of these", Split::isIndex),
                            "The port, modulo the number of ports; a negative index drops the tuple. A list sends a copy for each element."))
            .parameter(
                    ParameterModel.startup(
                            "file",
                            UtilityRules.RSTRING,
                            "A file with lines `key, index, index, ...` and perhaps `default, index, ...`; `#` starts a comment."))
            .parameter(ParameterModel.perTuple("key", TypeRule.ANY, "What to look up in the file."))
            .rules(Split::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        new SplitGenerator(operator).generate();
    }

    private static boolean isIndex(Type type) {
        return INDEX_TYPES.contains(type instanceof Type.ListType list ? list.element() : type);
    }

    private static void check(OperatorInstance instance, Problems problems) {
        if (instance.has("index")) {
            UtilityRules.atMostOne(instance, problems, "index", "file", "key");
        } else if (instance.has("file") || instance.has("key")) {
            UtilityRules.bothOrNeither(instance, problems, "file", "key");
        } else {
            problems.error(instance.span(), "`Split` needs the parameter `index`, or else `file` and `key`");
        }
    }
}
