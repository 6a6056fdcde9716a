package dev.splc.stdlib.utility.parse;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.stdlib.format.AdapterCode;
import dev.splc.stdlib.format.ReaderEmitter;
import dev.splc.stdlib.format.ReaderParameters;
import dev.splc.stdlib.format.read.Item;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Reads tuples from the bytes that arrive in blobs. */
public final class Parse implements PrimitiveOperator {
    private static final OperatorModel MODEL = ReaderParameters.addTo(
                    OperatorModel.builder(
                            "spl.utility",
                            "Parse",
                            "Reads tuples from blobs, which form one continuous stream of bytes. A window marker"
                                    + " follows the last."),
                    "compression",
                    "initDelay")
            .input(InputModel.of("The bytes."))
            .parameter(ParameterModel.perTuple(
                    "parseInput", TypeRule.of(Primitive.BLOB), "The bytes, unless the input is a single blob."))
            .rules(ReaderParameters::requireBlockSize)
            .rules(Parse::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        OperatorInstance instance = operator.instance();
        AdapterCode adapter = new AdapterCode(operator);
        ReaderEmitter reader = new ReaderEmitter(adapter, false);
        String blobs = operator.field(ClassName.get(BlobStream.class), "blobs");
        String finished = operator.stateField(Primitive.BOOLEAN, "finished");
        String parse = operator.name("parse");
        String outcome = operator.name("outcome");
        operator.onOpen(CodeBlock.builder()
                .addStatement("$N = new $T()", blobs, BlobStream.class)
                .addStatement(
                        "$N.open($N, $S)",
                        reader.reader(),
                        blobs,
                        instance.inputs().get(0).name())
                .build());
        operator.method(MethodSpec.methodBuilder(parse)
                .addModifiers(Modifier.PRIVATE)
                .beginControlFlow("if (!$N)", finished)
                .addCode(reader.submitAll(outcome, Bindings.NONE, Map.of()))
                .addStatement("$N = $N != $T.NOTHING_YET", finished, outcome, Item.class)
                .beginControlFlow("if ($N == $T.FINAL_MARKER)", outcome, Item.class)
                .addCode(operator.submitFinalMarker(0))
                .endControlFlow()
                .endControlFlow()
                .addStatement("$N.discardUnread()", blobs)
                .build());
        CodeBlock bytes = instance.value("parseInput")
                .map(value -> operator.read(value, operator.arriving(0)))
                .orElseGet(
                        () -> operator.java().attribute(instance.inputs().get(0).type(), operator.tuple(), 0));
        operator.onTuple(0, CodeBlock.of("$N.add($L);\n$N();\n", blobs, bytes, parse));
        operator.onFinalMarker(0, CodeBlock.of("$N.end();\n$N();\n$L", blobs, parse, reader.closingMarker()));
        operator.onSnapshot(
                CodeBlock.of("$N.saveWithBuffer(out);\n", reader.reader()),
                CodeBlock.of("$N.restoreWithBuffer(in);\n", reader.reader()));
    }

    private static void check(OperatorInstance instance, Problems problems) {
        TupleType input = instance.inputs().get(0).type();
        if (!instance.has("parseInput")
                && (input.size() != 1 || input.attribute(0).type() != Primitive.BLOB)) {
            problems.error(
                    instance.span(), "Parse needs the parameter parseInput, since its input is not a single blob");
        }
        for (OutputPort.Assignment assignment : instance.outputs().get(0).assignments()) {
            if (!Exprs.inputPorts(assignment.value()).isEmpty()) {
                problems.error(
                        assignment.value().span(),
                        "the output of Parse cannot use input attributes, since a record may span tuples");
            }
        }
    }
}
