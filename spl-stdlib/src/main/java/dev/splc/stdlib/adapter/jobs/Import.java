package dev.splc.stdlib.adapter.jobs;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.exchange.Endpoints;
import dev.splc.stdlib.exchange.Importer;

/** Receives the streams that jobs of the instance export. */
public final class Import implements PrimitiveOperator {
    private static final TypeRule TEXT = TypeRule.of(Primitive.RSTRING);

    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.adapter",
                    "Import",
                    "Merges all exported streams that match, as their jobs come and go. It runs until shutdown.")
            .output(OutputModel.of(
                    "The imported tuples.", OutputModel.Punctuation.GENERATING, OutputModel.Assignments.NONE))
            .trait(OperatorModel.Trait.NO_LOGIC)
            .parameter(ParameterModel.startup("streamId", TEXT, "The name of the exported stream."))
            .parameter(ParameterModel.predicate("subscription", "A test of the export properties."))
            .parameter(ParameterModel.startup(
                    "applicationName",
                    TEXT,
                    "The exporter's main composite. Default: this one with `streamId`, any with `subscription`."))
            .parameter(ParameterModel.startup("applicationScope", TEXT, "The exporter's scope. Default: this job's."))
            .parameter(ParameterModel.predicate("filter", "A test of the tuples, which the exporter applies."))
            .metric("nConnections", "The exporters that send to it.")
            .rules(ImportRules::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        introduceToConsumers(operator, receiveWith(Importer.class, operator));
    }

    /** Generates an Import around a class with the constructor and methods of {@link Importer}, and returns its field. */
    public static String receiveWith(Class<?> receiver, OperatorBuilder operator) {
        OperatorInstance instance = operator.instance();
        TupleType type = instance.outputs().get(0).type();
        TypeName tupleClass = operator.java().typeName(type);
        String importer = operator.field(ParameterizedTypeName.get(ClassName.get(receiver), tupleClass), "importer");
        CodeBlock empty = CodeBlock.of("$T.EMPTY", RString.class);
        CodeBlock ownName = CodeBlock.of("$T.of($L.applicationName())", RString.class, operator.context());
        CodeBlock ownScope = CodeBlock.of("$T.of($L.applicationScope())", RString.class, operator.context());
        operator.onOpen(CodeBlock.of(
                "$N = new $T<>($L, $L, $L, $L, $L, $L, $L);\n",
                importer,
                receiver,
                operator.context(),
                operator.java().descriptor(type),
                text(operator, "applicationScope", ownScope),
                text(operator, "applicationName", instance.has("streamId") ? ownName : empty),
                text(operator, "streamId", empty),
                text(operator, "subscription", empty),
                text(operator, "filter", empty)));
        String tuple = operator.name("imported");
        operator.activity(
                "receive",
                CodeBlock.builder()
                        .beginControlFlow("while ($N.advance())", importer)
                        .addStatement("$T $N = $N.tuple()", tupleClass, tuple, importer)
                        .beginControlFlow("if ($N == null)", tuple)
                        .add(operator.submitWindowMarker(0))
                        .nextControlFlow("else")
                        .add(operator.submit(0, CodeBlock.of("$N", tuple)))
                        .endControlFlow()
                        .endControlFlow()
                        .build());
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", importer), CodeBlock.of("$N.restore(in);\n", importer));
        operator.onClose(CodeBlock.of("$N.close();\n", importer));
        return importer;
    }

    private static CodeBlock text(OperatorBuilder operator, String parameter, CodeBlock fallback) {
        return operator.instance()
                .value(parameter)
                .map(value -> operator.read(value, Bindings.NONE))
                .orElse(fallback);
    }

    private static void introduceToConsumers(OperatorBuilder operator, String importer) {
        InputPort.Source self = new InputPort.Source(operator.instance().index(), 0);
        for (OperatorInstance consumer : operator.graph()) {
            for (InputPort port : consumer.inputs()) {
                if (port.sources().contains(self)) {
                    operator.onOpen(CodeBlock.of(
                            "$T.add($L, $N, $S, $L);\n",
                            Endpoints.class,
                            operator.context(),
                            importer,
                            consumer.name(),
                            port.index()));
                }
            }
        }
    }
}
