package dev.splc.mqtt;

import static dev.splc.frontend.model.ParameterModel.startup;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.mqtt.run.ServerSettings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The parameters that say how either operator reaches its server. */
final class ServerParameters {
    static final TypeRule TEXT = TypeRule.of(Primitive.RSTRING);
    static final TypeRule INT = TypeRule.of(Primitive.INT32, Primitive.UINT32);

    private static final TypeRule MILLIS = TypeRule.of(Primitive.INT64, Primitive.UINT64, Primitive.INT32);

    private static final List<ParameterModel> SETTINGS = List.of(
            startup("serverURI", TEXT, "Required: `tcp://HOST:PORT`, or with the scheme ssl, ws or wss."),
            startup("clientID", TEXT, "By default a random one. A parallel channel appends its number."),
            startup("userID", TEXT, "The user's name."),
            startup("password", TEXT, "The user's password."),
            startup(
                    "appConfigName",
                    TEXT,
                    "NAME stands for the file `etc/NAME.properties`, which overrides userID and password."),
            startup("userPropName", TEXT, "The property of that file with the user's name."),
            startup("passwordPropName", TEXT, "The property of that file with the password."),
            startup(
                    "keepAliveInterval",
                    INT,
                    "Seconds of silence before the connection is tested: 60 by default, 0 for never."),
            startup(
                    "commandTimeout",
                    MILLIS,
                    "Milliseconds to wait for the server's answer: 30000 by default, 0 for no limit."),
            startup(
                    "reconnectionBound",
                    INT,
                    "The most retries in a row before the operator fails: 5 by default, -1 for no bound."),
            startup("period", MILLIS, "Milliseconds between attempts to connect, 10000 by default."),
            startup(
                    "trustStore",
                    TEXT,
                    "A JKS or PKCS #12 file with the certificates to trust, in place of the JVM's."),
            startup("trustStorePassword", TEXT, "Its password."),
            startup("keyStore", TEXT, "A JKS or PKCS #12 file with the client's key."),
            startup("keyStorePassword", TEXT, "Its password."),
            startup("sslProtocol", TEXT, "The highest version of TLS, such as TLSv1.2; by default the JVM's."));

    private ServerParameters() {}

    static OperatorModel.Builder addTo(OperatorModel.Builder model) {
        return model.parameters(SETTINGS)
                .parameter(startup("connection", TEXT, "Refused: give serverURI."))
                .parameter(startup("connectionDocument", TEXT, "Refused: give serverURI."))
                .parameter(startup("vmArg", TEXT, "Refused: give JVM options to `java`.")
                        .oneOrMore())
                .rules(ServerParameters::check);
    }

    /** Adds a field with the {@link ServerSettings}, and returns its name. */
    static String declare(OperatorBuilder operator) {
        String settings = operator.field(ClassName.get(ServerSettings.class), "settings");
        operator.onOpen(CodeBlock.of("$N = new $T($L);\n", settings, ServerSettings.class, operator.context()));
        for (ParameterModel parameter : SETTINGS) {
            if (parameter.type().equals(TEXT)) {
                operator.instance()
                        .value(parameter.name())
                        .ifPresent(value -> operator.onOpen(CodeBlock.of(
                                "$L$N.set($S, $L);\n",
                                operator.locate(value.span()),
                                settings,
                                parameter.name(),
                                operator.keep(value, Bindings.NONE))));
            } else {
                operator.onOpen(operator.configure(settings, parameter.name()));
            }
        }
        return settings;
    }

    static void exclude(OperatorInstance instance, Problems problems, String first, String second) {
        if (instance.has(first) && instance.has(second)) {
            problems.error(instance.spanOf(second), "`" + second + "` cannot be given beside `" + first + "`");
        }
    }

    private static void check(OperatorInstance instance, Problems problems) {
        Optional<String> document = Stream.of("connection", "connectionDocument")
                .filter(instance::has)
                .findFirst();
        if (document.isPresent()) {
            problems.error(
                    instance.spanOf(document.get()),
                    "`" + document.get() + "` is not supported: splc reads no connection documents",
                    "give `serverURI` and the document's other settings as parameters");
        } else if (!instance.has("serverURI")) {
            problems.error(instance.span(), instance.model().name() + " needs the parameter `serverURI`");
        }
        if (instance.has("vmArg")) {
            problems.error(
                    instance.spanOf("vmArg"),
                    "`vmArg` is not supported: all operators share one JVM",
                    "give the options to `java`, or set SPLC_JAVA_OPTS");
        }
        need(instance, problems, "password", "userID");
        need(instance, problems, "appConfigName", "userPropName");
        need(instance, problems, "appConfigName", "passwordPropName");
        need(instance, problems, "userPropName", "appConfigName");
        need(instance, problems, "passwordPropName", "appConfigName");
        need(instance, problems, "trustStorePassword", "trustStore");
        need(instance, problems, "keyStorePassword", "keyStore");
    }

    private static void need(OperatorInstance instance, Problems problems, String given, String needed) {
        if (instance.has(given) && !instance.has(needed)) {
            problems.error(instance.spanOf(given), "`" + given + "` needs the parameter `" + needed + "`");
        }
    }
}
