package dev.splc.kafka;

import static dev.splc.frontend.model.ParameterModel.constant;
import static dev.splc.frontend.model.ParameterModel.startup;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.kafka.run.ClientSettings;
import java.util.List;
import java.util.stream.Stream;

/** The parameters that say how either operator reaches its cluster. */
final class ClientParameters {
    static final TypeRule TEXT = TypeRule.of(Primitive.RSTRING);
    static final TypeRule INT = TypeRule.of(Primitive.INT32, Primitive.UINT32);
    static final TypeRule LONG = TypeRule.of(Primitive.INT64, Primitive.UINT64);
    static final TypeRule SECONDS = TypeRule.of(Primitive.FLOAT64);
    static final TypeRule FLAG = TypeRule.of(Primitive.BOOLEAN);

    private ClientParameters() {}

    static OperatorModel.Builder addTo(OperatorModel.Builder model) {
        return model.parameter(startup(
                        "propertiesFile",
                        TEXT,
                        "A file of Kafka's client properties, relative to the application's or the data directory."))
                .parameter(startup(
                        "appConfigName",
                        TEXT,
                        "NAME stands for the file `etc/NAME.properties`, which overrides propertiesFile."))
                .parameter(startup("properties", TEXT, "Client properties as `name=value`, which override the files.")
                        .oneOrMore())
                .parameter(startup("clientId", TEXT, "The property client.id; a parallel channel appends its number."))
                .parameter(startup(
                                "userLib",
                                TEXT,
                                "Jars, or folders of jars, with classes that properties name; by default `etc/libs`.")
                        .oneOrMore())
                .parameter(startup(
                        "reconnectionBound",
                        INT,
                        "The most retries in a row before the operator fails: 5 by default, -1 for no bound."))
                .parameter(startup(
                        "reconnectionInterval",
                        SECONDS,
                        "Seconds for each attempt to reach the cluster: 10 by default, at least 1."))
                .parameter(constant("sslDebug", FLAG, "Only false is accepted."))
                .parameter(constant("krb5Debug", FLAG, "Only false is accepted."))
                .parameter(startup("vmArg", TEXT, "Refused: give JVM options to `java`.")
                        .oneOrMore())
                .rules(ClientParameters::check);
    }

    /** Statements that declare a {@link ClientSettings} of that name, and give it the parameters named. */
    static CodeBlock declare(OperatorBuilder operator, String settings, String... more) {
        return CodeBlock.builder()
                .addStatement("$1T $2N = new $1T($3L)", ClientSettings.class, settings, operator.context())
                .add(operator.configure(
                        settings,
                        "propertiesFile",
                        "appConfigName",
                        "properties",
                        "clientId",
                        "userLib",
                        "reconnectionBound",
                        "reconnectionInterval"))
                .add(operator.configure(settings, more))
                .build();
    }

    static void exclude(OperatorInstance instance, Problems problems, String first, String second) {
        if (instance.has(first) && instance.has(second)) {
            problems.error(instance.spanOf(second), "`" + second + "` cannot be given beside `" + first + "`");
        }
    }

    private static void check(OperatorInstance instance, Problems problems) {
        if (Stream.of("propertiesFile", "appConfigName", "properties").noneMatch(instance::has)) {
            problems.error(
                    instance.span(),
                    instance.model().name() + " needs the parameter `propertiesFile`, `appConfigName` or `properties`",
                    "for example, `properties: \"bootstrap.servers=HOST:9092\";`");
        }
        for (String debug : List.of("sslDebug", "krb5Debug")) {
            if (instance.flag(debug, false)) {
                problems.error(
                        instance.spanOf(debug),
                        "`" + debug + "` is not supported: it would write secrets to the log of the whole application");
            }
        }
        if (instance.has("vmArg")) {
            problems.error(
                    instance.spanOf("vmArg"),
                    "`vmArg` is not supported: all operators share one JVM",
                    "give the options to `java`, or set SPLC_JAVA_OPTS");
        }
    }
}
