package dev.splc.stdlib.adapter.network;

import static dev.splc.frontend.model.ParameterModel.constant;
import static dev.splc.frontend.model.ParameterModel.startup;
import static dev.splc.frontend.model.ParameterModel.word;
import static dev.splc.stdlib.format.FormatParameters.BOOLEAN;
import static dev.splc.stdlib.format.FormatParameters.RSTRING;
import static dev.splc.stdlib.format.FormatParameters.UINT32;

import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.stdlib.format.AdapterCode;
import java.util.List;

/** What the models of TCPSource and TCPSink share. Each declares {@code address} and {@code port} itself. */
public final class TcpParameters {
    public static final TypeRule PORT = TypeRule.of(Primitive.UINT32, Primitive.RSTRING);

    private static final List<String> TLS_DETAILS = List.of(
            "sslCertificateFile",
            "password",
            "sslCertificateAuthorityFile",
            "sslCipherSuites",
            "sslAuthenticateClient");

    private TcpParameters() {}

    public static OperatorModel.Builder addTo(OperatorModel.Builder model) {
        return model.parameter(word("role", List.of("server", "client"), "Whether to listen or to connect.")
                        .required())
                .parameter(startup(
                        "name",
                        RSTRING,
                        "A name by which a client finds a server of the same run, in place of address and port."))
                .parameter(startup(
                        "interface",
                        RSTRING,
                        "For a server: the only network interface to listen on, by name or address."))
                .parameter(word(
                        "reconnectionPolicy",
                        List.of("InfiniteRetry", "NoRetry", "BoundedRetry"),
                        "Whether another connection follows one that has ended; by default, always."))
                .parameter(startup("reconnectionBound", UINT32, "For BoundedRetry: the number of connections in all."))
                .parameter(constant(
                        "confirmWireFormat",
                        BOOLEAN,
                        "Check on connecting that the peer, also built by splc, has the same format and types."))
                .parameter(startup(
                        "sslConfigName",
                        RSTRING,
                        "Application configurations are not available: giving it is an error."))
                .parameter(startup(
                        "sslProtocol",
                        RSTRING,
                        "Turns TLS on, with this lowest version, such as \"TLSv1.2\"; or \"none\"."))
                .parameter(startup(
                        "sslCertificateFile", RSTRING, "A PEM file with this end's certificate chain and private key."))
                .parameter(startup("password", RSTRING, "The password of the private key."))
                .parameter(startup(
                        "sslCertificateAuthorityFile",
                        RSTRING,
                        "A PEM file with the only authorities to trust; by default, Java's."))
                .parameter(startup("sslCipherSuites", RSTRING, "The cipher suites for TLS 1.2, in OpenSSL's syntax."))
                .parameter(word(
                        "sslAuthenticateClient",
                        List.of("none", "request", "require"),
                        "For a server: whether clients show a certificate; request by default."))
                .metric("nReconnections", "The number of connections after the first.")
                .metric("nConfirmWireFormatFailures", "The number of connections that failed confirmWireFormat.")
                .metric(AdapterCode.CONNECTIONS, "1 while there is a connection, otherwise 0.")
                .rules(TcpParameters::checkAddressing)
                .rules(TcpParameters::checkTls);
    }

    public static boolean isServer(OperatorInstance instance) {
        return instance.word("role", "").equals("server");
    }

    /** Reports a parameter that is given where it has no meaning. */
    public static void refuse(OperatorInstance instance, Problems problems, String parameter, String reason) {
        if (instance.has(parameter)) {
            problems.error(instance.spanOf(parameter), parameter + " " + reason);
        }
    }

    /** The rule that a peer is given either by name, or by address and port. */
    public static void checkPeer(OperatorInstance instance, Problems problems) {
        if (instance.has("name")) {
            refuse(instance, problems, "address", "cannot be given beside name");
            refuse(instance, problems, "port", "cannot be given beside name");
        } else if (!instance.has("address") || !instance.has("port")) {
            problems.error(
                    instance.span(), instance.model().name() + " needs the parameters address and port, or name");
        }
    }

    private static void checkAddressing(OperatorInstance instance, Problems problems) {
        if (isServer(instance)) {
            refuse(instance, problems, "address", "is for a client; a server chooses where it listens with interface");
        } else {
            checkPeer(instance, problems);
            refuse(instance, problems, "interface", "is for a server");
            refuse(instance, problems, "sslAuthenticateClient", "is for a server; a client always checks its server");
        }
        if (!instance.word("reconnectionPolicy", "").equals("BoundedRetry")) {
            refuse(instance, problems, "reconnectionBound", "applies only with reconnectionPolicy: BoundedRetry");
        } else if (!instance.has("reconnectionBound")) {
            problems.error(instance.spanOf("reconnectionPolicy"), "BoundedRetry needs the parameter reconnectionBound");
        }
    }

    private static void checkTls(OperatorInstance instance, Problems problems) {
        if (instance.has("sslConfigName")) {
            problems.error(
                    instance.spanOf("sslConfigName"),
                    "sslConfigName names an application configuration, and those are not available",
                    "give sslProtocol and the other TLS parameters, with submission-time values for secrets");
        } else if (!instance.has("sslProtocol")) {
            TLS_DETAILS.forEach(name -> refuse(instance, problems, name, "needs sslProtocol, which turns TLS on"));
        } else if (instance.value("sslProtocol").orElse(null) instanceof Expr.Constant constant) {
            String problem = Tls.problemWithProtocol(constant.value().toString());
            if (problem != null) {
                problems.error(constant.span(), problem);
            }
        }
    }
}
