package dev.splc.mqtt;

import static dev.splc.frontend.model.ParameterModel.constant;
import static dev.splc.frontend.model.ParameterModel.startup;
import static dev.splc.mqtt.ServerParameters.INT;
import static dev.splc.mqtt.ServerParameters.TEXT;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.mqtt.run.Publication;
import dev.splc.runtime.service.Payloads;
import java.util.List;
import java.util.function.Function;

/** Writes tuples to MQTT topics. */
final class MqttSink implements PrimitiveOperator {
    private static final String TOPIC = "topicAttributeName";
    private static final String QOS = "qosAttributeName";

    private static final OperatorModel MODEL = ServerParameters.addTo(OperatorModel.builder(
                    MqttToolkit.NAMESPACE, "MQTTSink", "Publishes each tuple as an MQTT message."))
            .input(InputModel.of("The messages."))
            .input(InputModel.of("Changes of server, as `MQTTSinkUpdate.ControlPortType`.")
                    .optional()
                    .control())
            .output(Ports.ERRORS)
            .parameter(startup("topic", TEXT, "The topic; required without topicAttributeName."))
            .parameter(constant(TOPIC, TEXT, "The attribute with the topic."))
            .parameter(startup("qos", INT, "0 (the default), 1 or 2."))
            .parameter(constant(QOS, TEXT, "The attribute with the qos."))
            .parameter(startup(
                    "retain",
                    TypeRule.of(Primitive.BOOLEAN),
                    "Whether the server keeps the latest message for later subscribers."))
            .parameter(Ports.DATA_PARAMETER)
            .rules(MqttSink::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        String settings = ServerParameters.declare(operator);
        CodeBlock submitErrors = Ports.submitErrors(operator, 0, settings);
        String sink = operator.field(ClassName.get(Publication.class), "sink");
        CodeBlock confirm = CodeBlock.of("$N.confirm();\n$L", sink, submitErrors);
        String timer = operator.timer("confirm", confirm);
        operator.onOpen(CodeBlock.builder()
                .addStatement("$N = new $T($N, $N)", sink, Publication.class, settings, timer)
                .add(operator.configure(sink, "topic", "qos", "retain"))
                .addStatement("$N.open($L.isRestoring())", sink, operator.context())
                .build());
        operator.onTuple(0, CodeBlock.of("$L$L", publish(operator, sink), submitErrors));
        operator.onFinalMarker(0, confirm);
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", sink), CodeBlock.of("$N.restore(in);\n", sink));
        operator.onClose(CodeBlock.of("if ($1N != null) {\n$>$1N.close();\n$<}\n", sink));
        if (operator.instance().inputs().size() > 1) {
            CodeBlock changes = operator.java()
                    .attribute(operator.instance().inputs().get(1).type(), operator.tuple(), 0);
            operator.onTuple(1, CodeBlock.of("$N.configure($L);\n$L", sink, changes, submitErrors));
        }
    }

    private static CodeBlock publish(OperatorBuilder operator, String sink) {
        OperatorInstance instance = operator.instance();
        TupleType type = instance.inputs().get(0).type();
        Function<Integer, CodeBlock> valueAt = index -> operator.java().attribute(type, operator.tuple(), index);
        return CodeBlock.of(
                "$N.publish($L, $L, $T.of($L));\n",
                sink,
                instance.has(TOPIC)
                        ? CodeBlock.of("$L.toString()", valueAt.apply(Ports.named(instance, TOPIC, type)))
                        : CodeBlock.of("$N.topic()", sink),
                instance.has(QOS) ? valueAt.apply(Ports.named(instance, QOS, type)) : CodeBlock.of("$N.qos()", sink),
                Payloads.class,
                valueAt.apply(Ports.data(instance, type)));
    }

    private static void check(OperatorInstance instance, Problems problems) {
        TupleType type = instance.inputs().get(0).type();
        Ports.checkData(instance, type, problems);
        Ports.checkNamed(instance, TOPIC, type, Ports.STRINGS, problems);
        Ports.checkNamed(instance, QOS, type, List.of(Primitive.INT32, Primitive.UINT32), problems);
        Ports.checkErrors(instance, 0, problems);
        ServerParameters.exclude(instance, problems, "topic", TOPIC);
        ServerParameters.exclude(instance, problems, "qos", QOS);
        if (!instance.has("topic") && !instance.has(TOPIC)) {
            problems.error(instance.span(), "MQTTSink needs the parameter `topic` or `" + TOPIC + "`");
        }
        instance.inputs().stream()
                .skip(1)
                .filter(control -> control.type().size() != 1
                        || !control.type().attribute(0).type().equals(Ports.SETTINGS))
                .forEach(control -> problems.error(
                        control.span(), "the control port of MQTTSink takes tuples of one map<rstring, rstring>"));
    }
}
