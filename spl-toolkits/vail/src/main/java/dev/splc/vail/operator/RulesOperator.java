package dev.splc.vail.operator;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.vail.resource.Names;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.run.OutputPorts;
import dev.splc.vail.run.SplValues;
import java.util.List;

/** Runs a VAIL program with its topics bound to ports. */
public final class RulesOperator implements PrimitiveOperator {
    private static final String INPUT_TOPICS = "inputTopics";
    private static final String OUTPUT_TOPICS = "outputTopics";
    private static final String DATABASE = "database";
    private static final TypeRule TEXT = TypeRule.of(Primitive.RSTRING);

    @Override
    public OperatorModel model() {
        return OperatorModel.builder(
                        Language.NAMESPACE, "Rules", "Runs a [VAIL](vail.md) program with topics bound to ports.")
                .input(InputModel.of("Each tuple is an event of the port's topic.")
                        .repeated())
                .output(OutputModel.of(
                                "What the program publishes to the port's topic.",
                                OutputModel.Punctuation.FREE,
                                OutputModel.Assignments.NONE)
                        .repeated())
                .parameter(programParameter())
                .parameter(topics(INPUT_TOPICS, "input"))
                .parameter(topics(OUTPUT_TOPICS, "output"))
                .parameter(ParameterModel.startup(
                        DATABASE,
                        TEXT,
                        "An SQLite file (default: `vail.db` in the data directory), or a `jdbc:postgresql:` URL."))
                .rules((instance, problems) -> {
                    checkTopics(instance, INPUT_TOPICS, instance.inputs().size(), problems);
                    checkTopics(instance, OUTPUT_TOPICS, instance.outputs().size(), problems);
                })
                .guest((instance, context) -> Application.read(context))
                .build();
    }

    static ParameterModel programParameter() {
        return ParameterModel.constant(
                        Language.PROGRAM, TEXT, "Folders or files of VAIL, with their JSON declarations.")
                .oneOrMore()
                .required();
    }

    private static ParameterModel topics(String name, String side) {
        String doc = "A topic or an event path for each " + side + " port. The default for a port `P` is `/P`.";
        return ParameterModel.constant(name, TEXT, doc).oneOrMore();
    }

    private static void checkTopics(OperatorInstance instance, String parameter, int ports, Problems problems) {
        List<String> topics = given(instance, parameter);
        if (instance.has(parameter) && topics.size() != ports) {
            problems.error(
                    instance.spanOf(parameter),
                    "`" + parameter + "` needs one topic for each port: " + ports + ", not " + topics.size());
        }
        topics.stream()
                .filter(topic -> !Names.isValid(ResourceKind.TOPIC, Names.topicIn(null, topic)))
                .forEach(topic ->
                        problems.error(instance.spanOf(parameter), "`" + topic + "` is not the name of a topic"));
    }

    private static List<String> given(OperatorInstance instance, String parameter) {
        return instance.values(parameter).stream()
                .map(value -> String.valueOf(((Expr.Constant) value).value()))
                .toList();
    }

    private static String path(OperatorInstance instance, String parameter, int port, String portName) {
        String topic = Names.topicIn(
                null, instance.has(parameter) ? given(instance, parameter).get(port) : portName);
        return topic.matches("/(topics|sources|services)/.+") ? topic : "/topics" + topic;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        OperatorInstance instance = operator.instance();
        CodeBlock.Builder outlet = CodeBlock.builder().add("new $T()", OutputPorts.class);
        for (OutputPort port : instance.outputs()) {
            outlet.add(
                    ".bind($S, $L, published -> {\n$>$L$<})",
                    path(instance, OUTPUT_TOPICS, port.index(), port.localName()),
                    operator.java().descriptor(port.type()),
                    operator.submit(port.index(), CodeBlock.of("published")));
        }
        CodeBlock database = instance.value(DATABASE)
                .map(value -> CodeBlock.of("$L.toString()", operator.read(value, Bindings.NONE)))
                .orElse(CodeBlock.of("null"));
        String host = new HostCode(operator).add(outlet.build(), database, false);
        for (InputPort port : instance.inputs()) {
            String path = path(instance, INPUT_TOPICS, port.index(), port.name());
            operator.onTuple(
                    port.index(),
                    CodeBlock.of("$N.deliver($S, $T.toObject($L));\n", host, path, SplValues.class, operator.tuple()));
            operator.onFinalMarker(
                    port.index(),
                    CodeBlock.of("$N.endOfInput($L);\n", host, instance.inputs().size()));
        }
    }
}
