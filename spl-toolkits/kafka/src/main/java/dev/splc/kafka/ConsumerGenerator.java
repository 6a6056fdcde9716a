package dev.splc.kafka;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.recovery.RecoverySettings;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.kafka.run.ControlMessages;
import dev.splc.kafka.run.KafkaSource;
import dev.splc.kafka.run.ReadingPlan;
import dev.splc.runtime.service.MalformedMessage;
import dev.splc.runtime.service.Payloads;

/** Writes the Java of one KafkaConsumer. */
final class ConsumerGenerator {
    private final OperatorBuilder operator;
    private final OperatorInstance instance;
    private final String source;

    ConsumerGenerator(OperatorBuilder operator) {
        this.operator = operator;
        instance = operator.instance();
        source = operator.field(ClassName.get(KafkaSource.class), "source");
    }

    void generate() {
        operator.onOpen(open());
        operator.activity("consume", consume());
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", source), CodeBlock.of("$N.restore(in);\n", source));
        operator.onCheckpointComplete(CodeBlock.of("$N.checkpointComplete();\n", source));
        operator.onClose(CodeBlock.of("if ($1N != null) {\n$>$1N.close();\n$<}\n", source));
        if (!instance.inputs().isEmpty()) {
            // The messages go on after the control stream has ended.
            operator.forwardPunctuationByHand();
            operator.onTuple(0, control());
        }
    }

    private CodeBlock open() {
        String settings = operator.name("settings");
        String reading = operator.name("reading");
        CodeBlock.Builder code = CodeBlock.builder().add(ClientParameters.declare(operator, settings, "groupId"));
        if (instance.flag("staticGroupMember", false)) {
            code.addStatement("$N.staticGroupMember()", settings);
        }
        code.addStatement("$1T $2N = new $1T()", ReadingPlan.class, reading)
                .add(operator.configure(
                        reading,
                        "topic",
                        "pattern",
                        "partition",
                        "startPositionStr",
                        "startTime",
                        "startOffset",
                        "commitPeriod",
                        "commitCount"));
        if (instance.has("startPosition")) {
            code.addStatement("$N.startPosition($S)", reading, instance.word("startPosition", ""));
        }
        if (RecoverySettings.isOperatorDriven(instance)) {
            code.add(operator.configure(reading, "triggerCount"));
        }
        if (KafkaConsumer.selectsByChannel(instance)) {
            code.addStatement("$N.selectsByChannel()", reading);
        }
        return code.addStatement(
                        "$N = new $T($L, $N.cluster(), $N, $L)",
                        source,
                        KafkaSource.class,
                        operator.context(),
                        settings,
                        reading,
                        instance.word("parsing", "").equals("permissive"))
                .addStatement("$N.open()", source)
                .build();
    }

    private CodeBlock consume() {
        TupleType type = instance.outputs().get(0).type();
        CodeBlock shell = operator.outputShell(0);
        String problem = operator.name("problem");
        CodeBlock.Builder code = CodeBlock.builder()
                .beginControlFlow("while ($N.next())", source)
                .beginControlFlow("try");
        for (Field field : Field.values()) {
            int index = KafkaConsumer.attributeOf(instance, field);
            if (index >= 0) {
                code.addStatement(
                        "$L = $L",
                        operator.java().attribute(type, shell, index),
                        valueOf(field, type.attribute(index)));
            }
        }
        return code.nextControlFlow("catch ($T $N)", MalformedMessage.class, problem)
                .addStatement("$N.reject($N)", source, problem)
                .addStatement("continue")
                .endControlFlow()
                .add(operator.submit(0, shell))
                .endControlFlow()
                .build();
    }

    private CodeBlock valueOf(Field field, TupleType.Attribute attribute) {
        CodeBlock raw = CodeBlock.of("$N.$N()", source, field.word());
        if (!field.isPayload()) {
            return attribute.type() == Primitive.USTRING ? CodeBlock.of("$L.toString()", raw) : raw;
        }
        Type plain = Field.plain(attribute.type());
        String decoder = plain.toString().replace("uint", "int");
        CodeBlock value = plain == Primitive.RSTRING || plain == Primitive.BLOB
                ? CodeBlock.of("$T.$N($L)", Payloads.class, decoder, raw)
                : CodeBlock.of("$T.$N($L, $S)", Payloads.class, decoder, raw, attribute.name());
        return attribute.type() instanceof Type.OptionalType
                ? CodeBlock.of("$L == null ? null : $L", raw, value)
                : value;
    }

    private CodeBlock control() {
        CodeBlock text = operator.java().attribute(instance.inputs().get(0).type(), operator.tuple(), 0);
        CodeBlock.Builder code =
                CodeBlock.builder().addStatement("$T.apply($L.toString(), $N)", ControlMessages.class, text, source);
        if (RecoverySettings.isOperatorDriven(instance)) {
            code.addStatement("$L.recovery().requestCheckpoint()", operator.context());
        }
        return code.build();
    }
}
