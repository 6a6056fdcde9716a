package dev.splc.stdlib.adapter.tcpsink;

import static dev.splc.frontend.model.ParameterModel.constant;
import static dev.splc.frontend.model.ParameterModel.perTuple;
import static dev.splc.frontend.model.ParameterModel.startup;
import static dev.splc.frontend.model.ParameterModel.word;
import static dev.splc.stdlib.format.FormatParameters.BOOLEAN;
import static dev.splc.stdlib.format.FormatParameters.RSTRING;
import static dev.splc.stdlib.format.FormatParameters.UINT32;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.Problems;
import dev.splc.stdlib.adapter.network.TcpEmitter;
import dev.splc.stdlib.adapter.network.TcpParameters;
import dev.splc.stdlib.format.AdapterCode;
import dev.splc.stdlib.format.WriterEmitter;
import dev.splc.stdlib.format.WriterParameters;
import java.util.List;

/** Writes tuples to TCP connections. */
public final class TcpSink implements PrimitiveOperator {
    private static final OperatorModel MODEL = TcpParameters.addTo(WriterParameters.addTo(OperatorModel.builder(
                    "spl.adapter",
                    "TCPSink",
                    "Writes tuples to a TCP connection. Those that find none are dropped, with a warning, unless"
                            + " retryFailedSends is set.")))
            .parameter(perTuple("address", RSTRING, "For a client: the server's host."))
            .parameter(perTuple(
                    "port", TcpParameters.PORT, "A number or a service; a server takes any free port by default."))
            .parameter(constant("flush", UINT32, "Flush after this many tuples; 0, the default, for never."))
            .parameter(constant("flushOnPunctuation", BOOLEAN, "Flush at each window marker; true by default."))
            .parameter(constant(
                    "retryFailedSends", BOOLEAN, "Wait for a connection, and send again what may not have arrived."))
            .parameter(constant(
                    "detectDisconnectsBeforeSends", BOOLEAN, "Look before each send whether the peer has gone."))
            .parameter(startup("sendBufferSize", UINT32, "The size of the system's buffer, in bytes."))
            .parameter(word(
                    "closeMode",
                    List.of("never", "dynamic"),
                    "dynamic evaluates address and port for each tuple, and connects again when they change."))
            .rules(TcpSink::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        OperatorInstance instance = operator.instance();
        boolean dynamic = isDynamic(instance);
        AdapterCode adapter = new AdapterCode(operator);
        WriterEmitter writer = new WriterEmitter(adapter, true);
        String endpoint = TcpEmitter.endpoint(
                adapter, instance.inputs().get(0).type(), WriterParameters.attributesWritten(instance), !dynamic);
        String sender = operator.field(ClassName.get(TcpSender.class), "sender");
        operator.onOpen(CodeBlock.builder()
                .addStatement(
                        "$N = new $T($N, $N, $L, $N)",
                        sender,
                        TcpSender.class,
                        endpoint,
                        writer.writer(),
                        dynamic ? CodeBlock.of("null") : CodeBlock.of("$L.newCondition()", operator.context()),
                        adapter.host())
                .add(adapter.configure(sender, "flush", "retryFailedSends", "detectDisconnectsBeforeSends"))
                .build());
        if (dynamic) {
            operator.onTuple(
                    0,
                    CodeBlock.of(
                            "$L$N.aimAt($L, $L);\n",
                            operator.locate(instance.spanOf("address")),
                            sender,
                            operator.read(instance.value("address").orElseThrow(), operator.arriving(0)),
                            operator.read(instance.value("port").orElseThrow(), operator.arriving(0))));
        } else {
            operator.activity("connect", CodeBlock.of("$N.keepConnected();\n", sender));
        }
        operator.onTuple(
                0,
                CodeBlock.builder()
                        .beginControlFlow("if ($N.admitTuple())", sender)
                        .add(writer.writeTuple())
                        .addStatement("$N.wroteTuple()", sender)
                        .endControlFlow()
                        .build());
        operator.onWindowMarker(
                0, CodeBlock.of("$N.writeWindowMarker($L);\n", sender, instance.flag("flushOnPunctuation", true)));
        operator.onFinalMarker(0, CodeBlock.of("$N.writeFinalMarker();\n", sender));
        adapter.onClose(sender, "shutDown");
    }

    private static boolean isDynamic(OperatorInstance instance) {
        return instance.word("closeMode", "never").equals("dynamic");
    }

    private static void check(OperatorInstance instance, Problems problems) {
        if (isDynamic(instance)) {
            if (TcpParameters.isServer(instance) || instance.has("name") || !instance.flag("retryFailedSends", false)) {
                problems.error(
                        instance.spanOf("closeMode"),
                        "closeMode dynamic needs a client with address, port and retryFailedSends: true");
            }
            return;
        }
        for (String parameter : List.of("address", "port")) {
            if (instance.values(parameter).stream()
                    .anyMatch(value -> !Exprs.inputPorts(value).isEmpty())) {
                problems.error(
                        instance.spanOf(parameter),
                        parameter + " can use input attributes only with closeMode: dynamic");
            }
        }
    }
}
