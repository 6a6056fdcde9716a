package dev.splc.kafka;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.kafka.run.KafkaSink;
import dev.splc.kafka.run.Outcomes;
import dev.splc.runtime.service.Payloads;
import dev.splc.runtime.value.RString;

/** Writes the Java of one KafkaProducer. */
final class ProducerGenerator {
    private static final CodeBlock NULL = CodeBlock.of("null");

    private final OperatorBuilder operator;
    private final OperatorInstance instance;
    private final TupleType input;
    private final String sink;

    ProducerGenerator(OperatorBuilder operator) {
        this.operator = operator;
        instance = operator.instance();
        input = instance.inputs().get(0).type();
        sink = operator.field(ClassName.get(KafkaSink.class), "sink");
    }

    void generate() {
        String outcomes =
                instance.outputs().isEmpty() ? null : operator.field(ClassName.get(Outcomes.class), "outcomes");
        CodeBlock report = outcomes == null ? CodeBlock.of("") : report(outcomes);
        String timer = operator.timer("confirm", CodeBlock.of("$N.confirm();\n$L", sink, report));
        operator.onOpen(open(timer));
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", sink), CodeBlock.of("$N.restore(in);\n", sink));
        CodeBlock listener = NULL;
        if (outcomes != null) {
            operator.onOpen(CodeBlock.of(
                    "$N = new $T($N, $L, $L);\n",
                    outcomes,
                    Outcomes.class,
                    sink,
                    operator.java().descriptor(input),
                    instance.flag("outputErrorsOnly", true)));
            operator.onSnapshot(CodeBlock.of("$N.save(out);\n", outcomes), CodeBlock.of("$N.restore(in);\n", outcomes));
            listener = CodeBlock.of("$N.track($L)", outcomes, operator.tuple());
        }
        operator.onTuple(
                0,
                CodeBlock.of(
                        "$N.send($L, $L, $L, $L, $L, $L);\n$L",
                        sink,
                        valueOf(Field.TOPIC, NULL),
                        valueOf(Field.PARTITION, CodeBlock.of("-1")),
                        valueOf(Field.TIMESTAMP, CodeBlock.of("-1")),
                        valueOf(Field.KEY, NULL),
                        valueOf(Field.MESSAGE, NULL),
                        listener,
                        report));
        operator.onFinalMarker(0, CodeBlock.of("$N.finish();\n$L", sink, report));
        operator.onCheckpointComplete(CodeBlock.of("$N.checkpointComplete();\n", sink));
        operator.onClose(CodeBlock.of("if ($1N != null) {\n$>$1N.close();\n$<}\n", sink));
        if (outcomes != null) {
            operator.onClose(CodeBlock.of(
                    "if ($1N != null) {\n$>$1N.warnOfUnreported($2L);\n$<}\n", outcomes, operator.context()));
        }
    }

    private CodeBlock open(String timer) {
        String settings = operator.name("settings");
        CodeBlock.Builder code = CodeBlock.builder().add(ClientParameters.declare(operator, settings));
        if (instance.flag("guaranteeOrdering", false)) {
            code.addStatement("$N.guaranteeOrdering()", settings);
        }
        boolean prefersTransactions = instance.outputs().isEmpty()
                && instance.word(KafkaProducer.POLICY, "Transactional").equals("Transactional");
        return code.addStatement(
                        "$N = new $T($L, $N.cluster(), $N, $L)",
                        sink,
                        KafkaSink.class,
                        operator.context(),
                        settings,
                        timer,
                        prefersTransactions)
                .add(operator.configure(sink, "topic", "flush"))
                .build();
    }

    private CodeBlock valueOf(Field field, CodeBlock absent) {
        int index = KafkaProducer.attributeOf(instance, field);
        if (index < 0) {
            return absent;
        }
        CodeBlock value = operator.java().attribute(input, operator.tuple(), index);
        if (!field.isPayload()) {
            return field == Field.TOPIC ? CodeBlock.of("$L.toString()", value) : value;
        }
        CodeBlock bytes = CodeBlock.of("$T.of($L)", Payloads.class, value);
        return input.attribute(index).type() instanceof Type.OptionalType
                ? CodeBlock.of("$L == null ? null : $L", value, bytes)
                : bytes;
    }

    private CodeBlock report(String outcomes) {
        TupleType type = instance.outputs().get(0).type();
        CodeBlock shell = operator.outputShell(0);
        CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("while ($N.next())", outcomes);
        for (int index = 0; index < type.size(); index++) {
            Type wanted = type.attribute(index).type();
            code.addStatement(
                    "$L = $L",
                    operator.java().attribute(type, shell, index),
                    KafkaProducer.isReason(wanted)
                            ? reason(outcomes, wanted)
                            : CodeBlock.of("($T) $N.tuple()", operator.java().typeName(wanted), outcomes));
        }
        return code.add(operator.submit(0, shell)).endControlFlow().build();
    }

    private static CodeBlock reason(String outcomes, Type type) {
        CodeBlock text = CodeBlock.of("$N.reason()", outcomes);
        CodeBlock value =
                Field.plain(type) == Primitive.RSTRING ? CodeBlock.of("$T.of($L)", RString.class, text) : text;
        return type instanceof Type.OptionalType ? CodeBlock.of("$L.isEmpty() ? null : $L", text, value) : value;
    }
}
