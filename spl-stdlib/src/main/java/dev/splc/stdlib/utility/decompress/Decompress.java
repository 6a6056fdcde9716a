package dev.splc.stdlib.utility.decompress;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.runtime.value.Blob;
import dev.splc.stdlib.format.AdapterCode;
import dev.splc.stdlib.utility.common.CompressionModel;
import dev.splc.stdlib.utility.common.UtilityCode;
import dev.splc.stdlib.utility.common.UtilityRules;
import dev.splc.stdlib.window.Members;

/** Expands the compressed bytes that arrive in blobs. */
public final class Decompress implements PrimitiveOperator {
    private static final String INPUT = "decompressionInput";
    private static final OperatorModel MODEL = CompressionModel.builder(
                    "Decompress", "Expands its input, by default as one stream and in chunks of up to 64 KiB.", INPUT)
            .parameter(
                    ParameterModel.constant(
                            "flushOnPunct",
                            UtilityRules.BOOLEAN,
                            "Whether each window marker ends a stream, and is passed on if data came before it; false by default."))
            .parameter(
                    ParameterModel.constant(
                            "flushPerTuple",
                            UtilityRules.BOOLEAN,
                            "Whether each tuple is a whole stream and gives one tuple, with window markers passing; false by default."))
            .rules((instance, problems) -> UtilityRules.atMostOne(instance, problems, "flushOnPunct", "flushPerTuple"))
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        OperatorInstance instance = operator.instance();
        CodeBlock format = AdapterCode.compression(instance);
        CodeBlock located = operator.locate(instance.spanOf(INPUT));
        CodeBlock input = CompressionModel.input(operator, INPUT);
        CodeBlock marker = operator.submitWindowMarker(0);
        if (instance.flag("flushPerTuple", false)) {
            CodeBlock whole = CodeBlock.of("$T.expandWhole($L, $L)", Expander.class, format, input);
            operator.onTuple(0, CodeBlock.of("$L$L", located, CompressionModel.submit(operator, whole)));
            operator.onWindowMarker(0, marker);
            return;
        }
        String expander = addExpander(operator, format);
        operator.onTuple(0, CodeBlock.of("$L$N.add($L);\n", located, expander, input));
        CodeBlock end = CodeBlock.of("$N.endStream()", expander);
        if (instance.flag("flushOnPunct", false)) {
            operator.onWindowMarker(0, UtilityCode.when(end, marker));
            operator.onFinalMarker(0, UtilityCode.when(end, marker));
        } else {
            operator.onFinalMarker(0, CodeBlock.of("$L;\n$L", end, marker));
        }
    }

    private static String addExpander(OperatorBuilder operator, CodeBlock format) {
        ClassName type = Members.className(operator, "ChunkExpander");
        String chunk = operator.name("chunk");
        operator.nestedType(Members.innerClass(type, ClassName.get(Expander.class))
                .addMethod(Members.superConstructor("$L, $L", operator.context(), format))
                .addMethod(Members.override("emit")
                        .addParameter(Blob.class, chunk)
                        .addCode(CompressionModel.submit(operator, CodeBlock.of("$N", chunk)))
                        .build())
                .build());
        String expander = operator.field(type, "expander");
        operator.onOpen(CodeBlock.of("$N = new $T();\n", expander, type));
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", expander), CodeBlock.of("$N.restore(in);\n", expander));
        operator.activity("expand", CodeBlock.of("$N.run();\n", expander));
        return expander;
    }
}
