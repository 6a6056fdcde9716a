package dev.splc.mqtt;

import static dev.splc.frontend.model.ParameterModel.constant;
import static dev.splc.frontend.model.ParameterModel.startup;
import static dev.splc.frontend.model.ParameterModel.word;
import static dev.splc.mqtt.ServerParameters.INT;
import static dev.splc.mqtt.ServerParameters.TEXT;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.mqtt.run.Subscription;
import dev.splc.runtime.service.Payloads;
import dev.splc.runtime.service.Rejects;
import java.util.List;

/** Reads tuples from MQTT topics. */
final class MqttSource implements PrimitiveOperator {
    private static final String TOPIC = "topicOutAttrName";

    private static final Type UPDATES = new Type.ListType(new TupleType(List.of(
            new TupleType.Attribute("action", new Type.EnumType(List.of("ADD", "REMOVE", "REPLACE", "UPDATE"))),
            new TupleType.Attribute("topics", new Type.ListType(Primitive.RSTRING)),
            new TupleType.Attribute("qos", Primitive.UINT32))));

    private static final OperatorModel MODEL = ServerParameters.addTo(OperatorModel.builder(
                    MqttToolkit.NAMESPACE, "MQTTSource", "Submits a tuple for each message of MQTT topics."))
            .input(InputModel.of("Changes of topics and server, as `MQTTSourceUpdate.ControlPortType`.")
                    .optional()
                    .control())
            .output(OutputModel.of("The messages.", OutputModel.Punctuation.FREE, OutputModel.Assignments.NONE))
            .output(Ports.ERRORS)
            .parameter(startup("topics", TEXT, "The topic filters; one value may list several, with commas.")
                    .oneOrMore()
                    .required())
            .parameter(startup("qos", INT, "0 (the default), 1 or 2: one for all topics, or one for each.")
                    .oneOrMore())
            .parameter(startup("qosStr", TEXT, "qos as strings; one value may list several, with commas.")
                    .oneOrMore())
            .parameter(Ports.DATA_PARAMETER)
            .parameter(constant(TOPIC, TEXT, "The attribute for the message's topic."))
            .parameter(startup("messageQueueSize", INT, "How many messages may wait in the operator, 50 by default."))
            .parameter(word(
                    "parsing",
                    List.of("strict", "permissive", "fast"),
                    "strict (the default) and fast stop at a ustring that is not UTF-8; permissive skips it."))
            .metric(Rejects.METRIC, "The number of malformed messages.")
            .rules(MqttSource::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        OperatorInstance instance = operator.instance();
        String settings = ServerParameters.declare(operator);
        CodeBlock submitErrors = Ports.submitErrors(operator, 1, settings);
        String source = operator.field(ClassName.get(Subscription.class), "source");
        operator.onOpen(CodeBlock.builder()
                .addStatement(
                        "$N = new $T($L, $N, $L)",
                        source,
                        Subscription.class,
                        operator.context(),
                        settings,
                        instance.word("parsing", "").equals("permissive"))
                .add(operator.configure(source, "topics", "qos", "qosStr", "messageQueueSize"))
                .addStatement("$N.open()", source)
                .build());
        operator.activity(
                "receive",
                CodeBlock.builder()
                        .beginControlFlow("while ($N.next())", source)
                        .beginControlFlow("if ($N.hasMessage())", source)
                        .add(submitMessage(operator, source))
                        .endControlFlow()
                        .add(submitErrors)
                        .endControlFlow()
                        .build());
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", source), CodeBlock.of("$N.restore(in);\n", source));
        operator.onClose(CodeBlock.of("if ($1N != null) {\n$>$1N.close();\n$<}\n", source));
        for (InputPort control : instance.inputs()) {
            // The messages go on after the control stream has ended.
            operator.forwardPunctuationByHand();
            for (int index = 0; index < control.type().size(); index++) {
                String method = control.type().attribute(index).type().equals(UPDATES) ? "update" : "configure";
                operator.onTuple(
                        0,
                        CodeBlock.of(
                                "$N.$N($L);\n",
                                source,
                                method,
                                operator.java().attribute(control.type(), operator.tuple(), index)));
            }
        }
    }

    private static CodeBlock submitMessage(OperatorBuilder operator, String source) {
        TupleType type = operator.instance().outputs().get(0).type();
        CodeBlock shell = operator.outputShell(0);
        int data = Ports.data(operator.instance(), type);
        int topic = Ports.named(operator.instance(), TOPIC, type);
        CodeBlock target = operator.java().attribute(type, shell, data);
        CodeBlock.Builder submit = CodeBlock.builder();
        if (topic >= 0) {
            submit.addStatement(
                    "$L = $L",
                    operator.java().attribute(type, shell, topic),
                    Ports.text(type.attribute(topic).type(), CodeBlock.of("$N.topic()", source)));
        }
        submit.add(operator.submit(0, shell));
        if (type.attribute(data).type() != Primitive.USTRING) {
            return CodeBlock.of(
                    "$L = $T.$N($N.payload());\n$L",
                    target,
                    Payloads.class,
                    type.attribute(data).type().toString(),
                    source,
                    submit.build());
        }
        String text = operator.name("text");
        return CodeBlock.builder()
                .addStatement(
                        "$T $N = $N.textOrReject($S)",
                        String.class,
                        text,
                        source,
                        type.attribute(data).name())
                .beginControlFlow("if ($N != null)", text)
                .addStatement("$L = $N", target, text)
                .add(submit.build())
                .endControlFlow()
                .build();
    }

    private static void check(OperatorInstance instance, Problems problems) {
        TupleType type = instance.outputs().get(0).type();
        Ports.checkData(instance, type, problems);
        Ports.checkNamed(instance, TOPIC, type, Ports.STRINGS, problems);
        Ports.checkErrors(instance, 1, problems);
        ServerParameters.exclude(instance, problems, "qos", "qosStr");
        for (InputPort control : instance.inputs()) {
            if (!control.type().attributes().stream()
                    .map(TupleType.Attribute::type)
                    .allMatch(List.of(UPDATES, Ports.SETTINGS)::contains)) {
                problems.error(
                        control.span(),
                        "the control port of MQTTSource takes the attributes of `MQTTSourceUpdate.ControlPortType`");
            }
        }
    }
}
