package dev.splc.kafka;

import static dev.splc.frontend.model.ParameterModel.attribute;
import static dev.splc.frontend.model.ParameterModel.constant;
import static dev.splc.frontend.model.ParameterModel.startup;
import static dev.splc.frontend.model.ParameterModel.word;
import static dev.splc.kafka.ClientParameters.FLAG;
import static dev.splc.kafka.ClientParameters.INT;
import static dev.splc.kafka.ClientParameters.TEXT;

import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import java.util.List;

/** Writes tuples to Kafka topics. */
final class KafkaProducer implements PrimitiveOperator {
    static final String POLICY = "consistentRegionPolicy";

    private static final List<Field> FIELDS =
            List.of(Field.MESSAGE, Field.KEY, Field.TOPIC, Field.PARTITION, Field.TIMESTAMP);

    private static final OperatorModel MODEL = ClientParameters.addTo(OperatorModel.builder(
                    KafkaToolkit.NAMESPACE, "KafkaProducer", "Sends each tuple as a message to Kafka topics."))
            .input(InputModel.of("The messages."))
            .output(OutputModel.of(
                            "For each message that Kafka refuses: the input tuple, a string with the reason in JSON, or both.",
                            OutputModel.Punctuation.FREE,
                            OutputModel.Assignments.NONE)
                    .optional())
            .parameter(startup(
                            "topic",
                            TEXT,
                            "The topics that each get every message; it overrides the topic's attribute.")
                    .oneOrMore())
            .parameters(FIELDS.stream()
                    .map(field -> attribute(
                            field.producerParameter(),
                            TypeRule.ANY,
                            "The attribute with the " + field.word() + "; by default `" + field.defaultName + "`."))
                    .toList())
            .parameter(
                    word(
                            POLICY,
                            List.of("Transactional", "NonTransactional", "AtLeastOnce"),
                            "Under checkpoints, Transactional (the default without an output port) writes exactly once, and the others at least once."))
            .parameter(constant(
                    "guaranteeOrdering",
                    FLAG,
                    "Whether to keep the order in spite of properties that turn idempotence off."))
            .parameter(
                    startup("flush", INT, "Outside transactions: wait for Kafka's confirmation after so many tuples."))
            .parameter(constant(
                    "outputErrorsOnly", FLAG, "With false, the output port also reports each message that is sent."))
            .rules(KafkaProducer::checkAttributes)
            .rules(KafkaProducer::checkOutput)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        new ProducerGenerator(operator).generate();
    }

    /** The position of the field's attribute, or -1. */
    static int attributeOf(OperatorInstance instance, Field field) {
        TupleType type = instance.inputs().get(0).type();
        if (field == Field.TOPIC && instance.has("topic")) {
            return -1;
        } else if (instance.has(field.producerParameter())) {
            return instance.value(field.producerParameter()).orElseThrow() instanceof Expr.Attribute named
                            && named.tuple() instanceof Expr.InputTuple
                    ? named.index()
                    : -1;
        }
        boolean isSole = field == Field.MESSAGE
                && type.size() == 1
                && FIELDS.stream().noneMatch(other -> type.indexOf(other.defaultName) == 0);
        return isSole ? 0 : type.indexOf(field.defaultName);
    }

    static boolean isReason(Type type) {
        return Field.plain(type) == Primitive.RSTRING || Field.plain(type) == Primitive.USTRING;
    }

    private static void checkAttributes(OperatorInstance instance, Problems problems) {
        InputPort port = instance.inputs().get(0);
        for (Field field : FIELDS) {
            int index = attributeOf(instance, field);
            String parameter = field.producerParameter();
            if (index >= 0) {
                field.check(
                        port.type().attribute(index),
                        instance.has(parameter) ? instance.spanOf(parameter) : port.span(),
                        problems);
            } else if (field == Field.TOPIC && instance.has("topic")) {
                if (instance.has(parameter)) {
                    problems.warning(instance.spanOf(parameter), "`topicAttribute` has no effect beside `topic`");
                }
            } else if (instance.has(parameter)) {
                problems.error(
                        instance.spanOf(parameter),
                        "`" + parameter + "` must name an attribute of the input itself, not a part of one");
            } else if (field == Field.MESSAGE || field == Field.TOPIC) {
                problems.error(
                        instance.span(),
                        "the input has no attribute `" + field.defaultName + "`",
                        "name another with `" + parameter + "`" + (field == Field.TOPIC ? ", or give `topic`" : ""));
            }
        }
    }

    private static void checkOutput(OperatorInstance instance, Problems problems) {
        for (OutputPort port : instance.outputs()) {
            List<Type> types = port.type().attributes().stream()
                    .map(TupleType.Attribute::type)
                    .toList();
            long tuples = types.stream()
                    .filter(instance.inputs().get(0).type()::equals)
                    .count();
            long reasons = types.stream().filter(KafkaProducer::isReason).count();
            if (tuples > 1 || reasons > 1 || tuples + reasons < types.size()) {
                problems.error(
                        port.span(),
                        "the output of KafkaProducer may have one attribute of the input's type, and one string");
            }
            if (instance.word(POLICY, "").equals("Transactional")) {
                problems.error(
                        instance.spanOf(POLICY),
                        "a transactional KafkaProducer cannot have an output port: a refused message fails its whole transaction");
            }
        }
        if (instance.outputs().isEmpty() && instance.has("outputErrorsOnly")) {
            problems.warning(
                    instance.spanOf("outputErrorsOnly"), "`outputErrorsOnly` has no effect without an output port");
        }
    }
}
