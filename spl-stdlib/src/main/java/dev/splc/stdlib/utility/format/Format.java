package dev.splc.stdlib.utility.format;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.Problems;
import dev.splc.runtime.value.Blob;
import dev.splc.stdlib.format.AdapterCode;
import dev.splc.stdlib.format.WriterEmitter;
import dev.splc.stdlib.format.WriterParameters;
import java.util.Map;

/** Writes each tuple into a blob. */
public final class Format implements PrimitiveOperator {
    private static final OperatorModel MODEL = WriterParameters.addTo(
                    OperatorModel.builder("spl.utility", "Format", "Writes each tuple into a blob, as a sink would."),
                    "compression",
                    "encoding")
            .output(OutputModel.of(
                    "One tuple for each input tuple, and with writePunctuations, one in place of each marker.",
                    OutputModel.Punctuation.PRESERVING,
                    OutputModel.Assignments.AUTOMATIC))
            .outputFunction("blob Output()", "The formatted tuple, with its line end.")
            .outputFunction("<any T> T AsIs(T value)", "The value itself.")
            .rules(Format::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        AdapterCode adapter = new AdapterCode(operator);
        WriterEmitter writer = new WriterEmitter(adapter, true);
        operator.onTuple(0, CodeBlock.of("$L$L", writer.writeTuple(), submit(adapter, writer, operator.arriving(0))));
        if (operator.instance().flag("writePunctuations", false)) {
            operator.forwardPunctuationByHand();
            operator.onWindowMarker(
                    0,
                    CodeBlock.of(
                            "$N.writeMarker(false);\n$L", writer.writer(), submit(adapter, writer, Bindings.NONE)));
            operator.onFinalMarker(
                    0,
                    CodeBlock.of(
                            "$N.writeMarker(true);\n$L$L",
                            writer.writer(),
                            submit(adapter, writer, Bindings.NONE),
                            operator.submitFinalMarker(0)));
        }
    }

    private static CodeBlock submit(AdapterCode adapter, WriterEmitter writer, Bindings tuples) {
        OperatorBuilder operator = adapter.operator();
        CodeBlock output = CodeBlock.of("$N", operator.name("formatted"));
        return CodeBlock.builder()
                .addStatement("$T $L = $N.takeBlob()", Blob.class, output, writer.writer())
                .add(operator.emit(0, adapter.outputFunctions(tuples, Map.of("Output", output))))
                .build();
    }

    private static void check(OperatorInstance instance, Problems problems) {
        OutputPort port = instance.outputs().get(0);
        for (OutputPort.Assignment assignment : port.assignments()) {
            if (instance.flag("writePunctuations", false)
                    && !Exprs.inputPorts(assignment.value()).isEmpty()) {
                problems.error(
                        assignment.explicit() ? assignment.value().span() : port.span(),
                        "attribute "
                                + port.type().attribute(assignment.attribute()).name()
                                + " cannot come from the input with writePunctuations, since punctuation has no"
                                + " attributes");
            }
        }
    }
}
