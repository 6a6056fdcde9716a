package dev.splc.kafka;

import static dev.splc.frontend.model.ParameterModel.constant;
import static dev.splc.frontend.model.ParameterModel.startup;
import static dev.splc.frontend.model.ParameterModel.word;
import static dev.splc.kafka.ClientParameters.FLAG;
import static dev.splc.kafka.ClientParameters.INT;
import static dev.splc.kafka.ClientParameters.LONG;
import static dev.splc.kafka.ClientParameters.SECONDS;
import static dev.splc.kafka.ClientParameters.TEXT;

import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.recovery.RecoverySettings;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.TupleType;
import dev.splc.runtime.service.Rejects;
import dev.splc.runtime.value.RString;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads tuples from Kafka topics. */
final class KafkaConsumer implements PrimitiveOperator {
    private static final OperatorModel MODEL = ClientParameters.addTo(OperatorModel.builder(
                    KafkaToolkit.NAMESPACE, "KafkaConsumer", "Submits a tuple for each message of Kafka topics."))
            .input(InputModel.of("One rstring, with the messages that `createMessageAddTopic` and its kin make.")
                    .optional()
                    .control())
            .output(OutputModel.of("The messages.", OutputModel.Punctuation.FREE, OutputModel.Assignments.NONE))
            .parameter(startup("topic", TEXT, "The topics; one value may list several, with commas.")
                    .oneOrMore())
            .parameter(startup("pattern", TEXT, "A Java regular expression for the topics, in place of topic."))
            .parameter(startup("partition", INT, "The only partitions to read, of each topic.")
                    .oneOrMore())
            .parameter(startup(
                    "groupId", TEXT, "The consumer group, which keeps offsets and whose members share the partitions."))
            .parameter(
                    constant("staticGroupMember", FLAG, "Whether to join the group under a lasting group.instance.id."))
            .parameter(
                    word(
                            "startPosition",
                            List.of("Default", "Beginning", "End", "Time", "Offset"),
                            "Where a run starts that does not resume. Default is the group's offset, or else as auto.offset.reset says."))
            .parameter(startup("startPositionStr", TEXT, "startPosition as a string."))
            .parameter(startup("startTime", LONG, "For Time: milliseconds since 1970."))
            .parameter(startup("startOffset", LONG, "For Offset: one for each value of partition.")
                    .oneOrMore())
            .parameter(startup(
                    "commitPeriod",
                    SECONDS,
                    "Without checkpoints: seconds between commits to the group, 5 by default."))
            .parameter(startup("commitCount", INT, "Without checkpoints: tuples between commits to the group."))
            .parameter(startup("triggerCount", INT, "Tuples between operator-driven checkpoints."))
            .parameter(word(
                    "parsing",
                    List.of("strict", "permissive", "fast"),
                    "strict (the default) and fast stop at a malformed message; permissive skips it."))
            .parameters(Stream.of(Field.values())
                    .map(field -> constant(
                            field.consumerParameter(),
                            TEXT,
                            "The attribute for the " + field.word() + "; by default `" + field.defaultName + "`."))
                    .toList())
            .metric(Rejects.METRIC, "The number of malformed messages.")
            .trait(OperatorModel.Trait.REPLAYS)
            .trait(OperatorModel.Trait.TRIGGERS_CHECKPOINTS)
            .rules(KafkaConsumer::checkAttributes)
            .rules(KafkaConsumer::checkSelection)
            .rules(KafkaConsumer::checkStart)
            .rules(KafkaConsumer::checkTrigger)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        new ConsumerGenerator(operator).generate();
    }

    /** The position of the field's attribute, or -1. */
    static int attributeOf(OperatorInstance instance, Field field) {
        TupleType type = instance.outputs().get(0).type();
        int index = type.indexOf(nameOf(instance, field));
        boolean isSole = field == Field.MESSAGE
                && type.size() == 1
                && !instance.has(field.consumerParameter())
                && Stream.of(Field.values()).noneMatch(other -> type.indexOf(nameOf(instance, other)) == 0);
        return isSole ? 0 : index;
    }

    /** Whether the channels of a parallel region choose what they read by their numbers, and so must not divide it again. */
    static boolean selectsByChannel(OperatorInstance instance) {
        return anyInSelection(
                instance,
                expr -> expr instanceof Expr.NativeCall call
                        && call.function().name().matches(".*get(Local|All)?Channels?"));
    }

    private static boolean anyInSelection(OperatorInstance instance, Predicate<Expr> test) {
        return Stream.of("topic", "pattern", "groupId", "propertiesFile", "appConfigName")
                .flatMap(parameter -> instance.values(parameter).stream())
                .anyMatch(value -> Exprs.contains(value, test));
    }

    private static String nameOf(OperatorInstance instance, Field field) {
        return instance.constant(field.consumerParameter(), RString.class)
                .map(RString::toString)
                .orElse(field.defaultName);
    }

    private static void checkAttributes(OperatorInstance instance, Problems problems) {
        OutputPort port = instance.outputs().get(0);
        for (Field field : Field.values()) {
            int index = attributeOf(instance, field);
            boolean isNamed = instance.has(field.consumerParameter());
            Span where = isNamed ? instance.spanOf(field.consumerParameter()) : port.span();
            if (index >= 0) {
                field.check(port.type().attribute(index), where, problems);
            } else if (isNamed || field == Field.MESSAGE) {
                problems.error(
                        where,
                        "the output has no attribute `" + nameOf(instance, field) + "` for the " + field.word(),
                        "`" + field.consumerParameter() + "` names one of "
                                + String.join(", ", port.type().names()));
            }
        }
        for (InputPort control : instance.inputs()) {
            if (control.type().size() != 1
                    || !control.type().attribute(0).type().isString()) {
                problems.error(control.span(), "the control port of KafkaConsumer takes tuples of one string");
            }
        }
    }

    private static void checkSelection(OperatorInstance instance, Problems problems) {
        if (instance.inputs().isEmpty() && !instance.has("topic") && !instance.has("pattern")) {
            problems.error(
                    instance.span(), "KafkaConsumer needs the parameter `topic` or `pattern`, or a control port");
        } else if (instance.has("partition") && !instance.has("topic")) {
            problems.error(instance.spanOf("partition"), "`partition` needs the parameter `topic`");
        }
        ClientParameters.exclude(instance, problems, "topic", "pattern");
        ClientParameters.exclude(instance, problems, "commitPeriod", "commitCount");
        if (instance.execution().region() >= 0
                && !instance.has("partition")
                && !selectsByChannel(instance)
                && anyInSelection(instance, expr -> expr instanceof Expr.Call || expr instanceof Expr.Read)) {
            problems.warning(
                    instance.span(),
                    "the channels divide the partitions of a group, so each must be given the same topics;"
                            + " to give each its own, call `getChannel()` in the parameter itself");
        }
    }

    private static void checkStart(OperatorInstance instance, Problems problems) {
        ClientParameters.exclude(instance, problems, "startPosition", "startPositionStr");
        if (instance.has("startPositionStr")) {
            return;
        }
        String position = instance.word("startPosition", "Default");
        for (String kind : List.of("Time", "Offset")) {
            String parameter = "start" + kind;
            if (position.equals(kind) && !instance.has(parameter)) {
                problems.error(
                        instance.spanOf("startPosition"),
                        "`startPosition: " + kind + "` needs the parameter `" + parameter + "`");
            } else if (!position.equals(kind) && instance.has(parameter)) {
                problems.warning(
                        instance.spanOf(parameter),
                        "`" + parameter + "` has no effect without `startPosition: " + kind + "`");
            }
        }
        if (position.equals("Offset")
                && instance.has("startOffset")
                && instance.values("startOffset").size()
                        != instance.values("partition").size()) {
            problems.error(instance.spanOf("startOffset"), "`startOffset` needs as many values as `partition`");
        }
    }

    private static void checkTrigger(OperatorInstance instance, Problems problems) {
        boolean isDriven = RecoverySettings.isOperatorDriven(instance);
        if (isDriven && !instance.has("triggerCount") && instance.inputs().isEmpty()) {
            problems.error(
                    instance.span(), "a KafkaConsumer that drives checkpoints needs the parameter `triggerCount`");
        } else if (!isDriven && instance.has("triggerCount")) {
            problems.warning(
                    instance.spanOf("triggerCount"),
                    "`triggerCount` has no effect unless checkpoints are operator-driven");
        }
    }
}
