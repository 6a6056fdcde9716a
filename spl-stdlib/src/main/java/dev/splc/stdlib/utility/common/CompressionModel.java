package dev.splc.stdlib.utility.common;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import java.util.List;

/** The ports, parameters and rules that Compress and Decompress share. */
public final class CompressionModel {
    private CompressionModel() {}

    /** The input parameter is the one that gives the bytes. */
    public static OperatorModel.Builder builder(String name, String doc, String inputParameter) {
        return OperatorModel.builder("spl.utility", name, doc)
                .input(InputModel.of("The bytes."))
                .output(OutputModel.of(
                        "A single blob. By default a window marker follows the last.",
                        OutputModel.Punctuation.GENERATING,
                        OutputModel.Assignments.NONE))
                .parameter(ParameterModel.word("compression", List.of("zlib", "gzip", "bzip2"), "The format.")
                        .required())
                .parameter(ParameterModel.perTuple(
                        inputParameter, TypeRule.of(Primitive.BLOB), "The bytes, unless the input is a single blob."))
                .rules((instance, problems) -> check(instance, problems, inputParameter));
    }

    /** The bytes of the arriving tuple. */
    public static CodeBlock input(OperatorBuilder operator, String inputParameter) {
        return operator.read(
                UtilityCode.parameterOrOnlyAttribute(operator.instance(), inputParameter), operator.arriving(0));
    }

    /** Statements that submit a frozen blob. */
    public static CodeBlock submit(OperatorBuilder operator, CodeBlock blob) {
        CodeBlock shell = operator.outputShell(0);
        CodeBlock attribute =
                operator.java().attribute(operator.instance().outputs().get(0).type(), shell, 0);
        return CodeBlock.of("$L = $L;\n$L", attribute, blob, operator.submit(0, shell));
    }

    private static void check(OperatorInstance instance, Problems problems, String inputParameter) {
        String name = "`" + instance.model().name() + "`";
        if (!instance.has(inputParameter)
                && !isSingleBlob(instance.inputs().get(0).type())) {
            problems.error(
                    instance.span(),
                    name + " needs the parameter `" + inputParameter + "`, since its input is not a single blob");
        }
        OutputPort output = instance.outputs().get(0);
        if (!isSingleBlob(output.type())) {
            problems.error(
                    output.span(), "the output of " + name + " must be a single blob, but is `" + output.type() + "`");
        }
    }

    private static boolean isSingleBlob(TupleType type) {
        return type.size() == 1 && type.attribute(0).type() == Primitive.BLOB;
    }
}
