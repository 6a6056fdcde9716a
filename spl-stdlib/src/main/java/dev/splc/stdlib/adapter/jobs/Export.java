package dev.splc.stdlib.adapter.jobs;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.exchange.Endpoints;
import dev.splc.stdlib.exchange.ExportProperties;
import dev.splc.stdlib.exchange.Exporter;
import java.util.List;
import java.util.Optional;

/** Offers a stream to the jobs of an instance. */
public final class Export implements PrimitiveOperator {
    private static final List<String> IDENTITIES = List.of("streamId", "properties", "howPublished");

    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.adapter",
                    "Export",
                    "Offers a stream, with its window markers, to the Import operators of all jobs in the instance."
                            + " Tuples that nobody imports are discarded.")
            .input(InputModel.of("The stream."))
            .trait(OperatorModel.Trait.NO_LOGIC)
            .parameter(ParameterModel.startup(
                    "streamId",
                    TypeRule.of(Primitive.RSTRING),
                    "The name by which to import it. Default: the stream's outside-in name."))
            .parameter(ParameterModel.bindings(
                    "properties", "What subscriptions test: integers, floats, strings and lists of those."))
            .parameter(ParameterModel.bindings("howPublished", "The 2009 name of `properties`."))
            .parameter(ParameterModel.startup(
                    "allowFilter",
                    TypeRule.of(Primitive.BOOLEAN),
                    "Whether importers may have a filter. Default: true."))
            .parameter(ParameterModel.word(
                    "congestionPolicy",
                    List.of("wait", "dropConnection"),
                    "What to do about an importer that is 4 MiB behind. Default: wait."))
            .metric("nConnections", "The importers that get the stream.")
            .metric("nBrokenConnections", "How often a slow importer was dropped.")
            .rules(Export::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        OperatorInstance instance = operator.instance();
        InputPort input = instance.inputs().get(0);
        String exporter = operator.field(ClassName.get(Exporter.class), "exporter");
        CodeBlock.Builder open = CodeBlock.builder()
                .add(
                        "$N = new $T($L, $L);\n",
                        exporter,
                        Exporter.class,
                        arguments(operator),
                        instance.word("congestionPolicy", "wait").equals("dropConnection"));
        for (InputPort.Source source : input.sources()) {
            String feeder = operator.graph().get(source.operator()).name();
            open.addStatement(
                    "$T.add($L, $N, $S, $L)", Endpoints.class, operator.context(), exporter, feeder, source.port());
        }
        operator.onOpen(open.build());
        operator.onTuple(0, CodeBlock.of("$N.send($L);\n", exporter, operator.tuple()));
        operator.onWindowMarker(0, CodeBlock.of("$N.sendWindowMarker();\n", exporter));
        operator.onFinalMarker(0, CodeBlock.of("$N.finish();\n", exporter));
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", exporter), CodeBlock.of("$N.restore(in);\n", exporter));
        operator.onClose(CodeBlock.of("$N.close();\n", exporter));
    }

    /** The context, the type, the stream's name, its properties or null, and whether filters are allowed. */
    public static CodeBlock arguments(OperatorBuilder operator) {
        OperatorInstance instance = operator.instance();
        return CodeBlock.of(
                "$L, $L, $L, $L, $L",
                operator.context(),
                operator.java().descriptor(instance.inputs().get(0).type()),
                instance.value("streamId")
                        .map(value -> operator.read(value, Bindings.NONE))
                        .orElseGet(() -> CodeBlock.of("$T.of($S)", RString.class, outsideInName(instance))),
                propertiesCode(operator),
                instance.value("allowFilter")
                        .map(value -> operator.read(value, Bindings.NONE))
                        .orElse(CodeBlock.of("true")));
    }

    /** The name that the stream has in the composite around the operator, after that composite's own. */
    private static String outsideInName(OperatorInstance instance) {
        return instance.name().substring(0, instance.name().lastIndexOf('.') + 1)
                + instance.inputs().get(0).span().text();
    }

    private static CodeBlock propertiesCode(OperatorBuilder operator) {
        if (operator.instance().has("streamId")) {
            return CodeBlock.of("null");
        }
        return properties(operator.instance())
                .map(tuple -> CodeBlock.of("$T.of($L)", ExportProperties.class, operator.read(tuple, Bindings.NONE)))
                .orElse(CodeBlock.of("$T.NONE", ExportProperties.class));
    }

    private static Optional<Expr> properties(OperatorInstance instance) {
        return instance.value("properties").or(() -> instance.value("howPublished"));
    }

    private static void check(OperatorInstance instance, Problems problems) {
        List<String> given = IDENTITIES.stream().filter(instance::has).toList();
        if (given.size() > 1) {
            problems.error(
                    instance.spanOf(given.get(1)),
                    "Export takes `" + given.get(0) + "` or `" + given.get(1) + "`, not both");
        }
        properties(instance).ifPresent(tuple -> {
            for (TupleType.Attribute property : ((TupleType) tuple.type()).attributes()) {
                Type type = property.type() instanceof Type.ListType list ? list.element() : property.type();
                if (!type.isIntegral() && !type.isString() && type != Primitive.FLOAT32 && type != Primitive.FLOAT64) {
                    problems.error(
                            tuple.span(),
                            "the property `" + property.name() + "` is `" + property.type() + "`",
                            "a property is an integer, a float, a string, or a list of those");
                }
            }
        });
    }
}
