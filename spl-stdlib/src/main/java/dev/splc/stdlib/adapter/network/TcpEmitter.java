package dev.splc.stdlib.adapter.network;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.type.TupleType;
import dev.splc.stdlib.format.AdapterCode;
import dev.splc.stdlib.format.DataFormat;
import dev.splc.stdlib.format.FormatParameters;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives an operator a {@link TcpEndpoint}. */
public final class TcpEmitter {
    private TcpEmitter() {}

    /**
     * Adds a field with an endpoint that is set up and started when the operator opens, and returns its name.
     *
     * @param type the tuples, of which those attributes are on the wire
     * @param hasFixedPeer false if {@code address} and {@code port} are evaluated for each tuple
     */
    public static String endpoint(AdapterCode adapter, TupleType type, List<Integer> attributes, boolean hasFixedPeer) {
        OperatorBuilder operator = adapter.operator();
        OperatorInstance instance = operator.instance();
        String endpoint = operator.field(ClassName.get(TcpEndpoint.class), "endpoint");
        CodeBlock.Builder code = CodeBlock.builder()
                .addStatement(
                        "$N = new $T($L, $N)",
                        endpoint,
                        TcpEndpoint.class,
                        TcpParameters.isServer(instance),
                        adapter.host())
                .add(hasFixedPeer ? adapter.configure(endpoint, "address", "port") : CodeBlock.of(""))
                .add(adapter.configure(endpoint, "name", "reconnectionBound", "receiveBufferSize", "sendBufferSize"))
                .add(networkInterface(adapter, endpoint))
                .add(keepAlive(operator, endpoint))
                .add(tls(adapter, endpoint));
        if (instance.word("reconnectionPolicy", "").equals("NoRetry")) {
            code.addStatement("$N.reconnectionBound(1)", endpoint);
        }
        if (instance.flag("confirmWireFormat", false)) {
            String encoding = instance.has("encoding") ? " + \", encoding \" + $L" : "$L";
            code.addStatement(
                    "$N.confirmWireFormat($S" + encoding + ")",
                    endpoint,
                    wireFormat(instance, type, attributes),
                    adapter.valueOr("encoding", ""));
        }
        operator.onOpen(code.add(operator.locate(instance.spanOf("port")))
                .addStatement("$N.start()", endpoint)
                .build());
        adapter.onClose(endpoint, "close");
        return endpoint;
    }

    /** Passes on the parameter {@code interface}, whose name Java keeps for itself. */
    public static CodeBlock networkInterface(AdapterCode adapter, String target) {
        OperatorInstance instance = adapter.operator().instance();
        return instance.has("interface")
                ? CodeBlock.of(
                        "$L$N.networkInterface($L);\n",
                        adapter.operator().locate(instance.spanOf("interface")),
                        target,
                        adapter.valueOr("interface", ""))
                : CodeBlock.of("");
    }

    private static CodeBlock keepAlive(OperatorBuilder operator, String endpoint) {
        return operator.instance()
                .value("keepAlive")
                .map(value -> {
                    TupleType type = (TupleType) value.type();
                    CodeBlock tuple = operator.read(value, Bindings.NONE);
                    CodeBlock arguments = Stream.of("time", "probes", "interval")
                            .map(name -> operator.java().attribute(type, tuple, type.indexOf(name)))
                            .collect(CodeBlock.joining(", "));
                    return CodeBlock.of("$L$N.keepAlive($L);\n", operator.locate(value.span()), endpoint, arguments);
                })
                .orElse(CodeBlock.of(""));
    }

    private static CodeBlock tls(AdapterCode adapter, String endpoint) {
        OperatorInstance instance = adapter.operator().instance();
        if (!instance.has("sslProtocol")) {
            return CodeBlock.of("");
        }
        String tls = adapter.operator().name("tls");
        return CodeBlock.builder()
                .addStatement(
                        "$1T $2N = new $1T($3L, $4S, $5N)",
                        Tls.class,
                        tls,
                        TcpParameters.isServer(instance),
                        instance.word("sslAuthenticateClient", "request"),
                        adapter.host())
                .add(adapter.configure(
                        tls,
                        "sslCertificateFile",
                        "sslCertificateAuthorityFile",
                        "password",
                        "sslCipherSuites",
                        "sslProtocol"))
                .addStatement("$N.secure($N.load())", endpoint, tls)
                .build();
    }

    private static String wireFormat(OperatorInstance instance, TupleType type, List<Integer> attributes) {
        boolean punctuated = instance.flag("readPunctuations", false) || instance.flag("writePunctuations", false);
        return Stream.of(
                        "format " + DataFormat.wordOf(instance),
                        FormatParameters.compression(instance),
                        instance.flag("hasDelayField", false) ? "delays" : "",
                        punctuated ? "punctuation" : "",
                        new TupleType(attributes.stream().map(type::attribute).toList()).toString())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
