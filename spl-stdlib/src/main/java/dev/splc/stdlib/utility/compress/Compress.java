package dev.splc.stdlib.utility.compress;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.stdlib.format.AdapterCode;
import dev.splc.stdlib.utility.common.CompressionModel;
import dev.splc.stdlib.utility.common.UtilityCode;
import dev.splc.stdlib.utility.common.UtilityRules;

/** Compresses the bytes that arrive in blobs. */
public final class Compress implements PrimitiveOperator {
    private static final String INPUT = "compressionInput";
    private static final OperatorModel MODEL = CompressionModel.builder(
                    "Compress",
                    "Makes one compressed stream of all its input, in chunks that bear no relation to the input tuples.",
                    INPUT)
            .parameter(ParameterModel.constant(
                    "flushOnPunct",
                    UtilityRules.BOOLEAN,
                    "Whether each window marker completes a stream and is passed on; false by default."))
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        boolean flushOnPunct = operator.instance().flag("flushOnPunct", false);
        String compressor = operator.field(ClassName.get(Compressor.class), "compressor");
        operator.onOpen(CodeBlock.of(
                "$N = new $T($L, $L);\n",
                compressor,
                Compressor.class,
                operator.context(),
                AdapterCode.compression(operator.instance())));
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", compressor), CodeBlock.of("$N.restore(in);\n", compressor));
        CodeBlock submitChunk = UtilityCode.when(
                CodeBlock.of("$N.hasChunk()", compressor),
                CompressionModel.submit(operator, CodeBlock.of("$N.takeChunk()", compressor)));
        CodeBlock complete = CodeBlock.of("$N.complete();\n$L", compressor, submitChunk);
        CodeBlock marker = operator.submitWindowMarker(0);
        operator.onTuple(
                0,
                CodeBlock.of(
                        "$L$N.add($L);\n$L",
                        operator.locate(operator.instance().spanOf(INPUT)),
                        compressor,
                        CompressionModel.input(operator, INPUT),
                        submitChunk));
        if (flushOnPunct) {
            operator.onWindowMarker(0, CodeBlock.of("$L$L", complete, marker));
            operator.onFinalMarker(0, complete);
        } else {
            operator.onFinalMarker(0, CodeBlock.of("$L$L", complete, marker));
        }
        operator.onClose(CodeBlock.of("$N.close();\n", compressor));
    }
}
