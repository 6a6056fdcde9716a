package dev.splc.stdlib.adapter.tcpsource;

import static dev.splc.frontend.model.ParameterModel.constant;
import static dev.splc.frontend.model.ParameterModel.startup;
import static dev.splc.stdlib.format.FormatParameters.RSTRING;
import static dev.splc.stdlib.format.FormatParameters.UINT32;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.stdlib.adapter.network.TcpEmitter;
import dev.splc.stdlib.adapter.network.TcpParameters;
import dev.splc.stdlib.format.AdapterCode;
import dev.splc.stdlib.format.ReaderEmitter;
import dev.splc.stdlib.format.ReaderParameters;
import dev.splc.stdlib.format.read.Item;
import java.util.Map;
import java.util.stream.Stream;

/** Reads tuples from TCP connections. */
public final class TcpSource implements PrimitiveOperator {
    private static final TupleType KEEP_ALIVE = new TupleType(Stream.of("time", "probes", "interval")
            .map(name -> new TupleType.Attribute(name, Primitive.INT32))
            .toList());
    private static final OperatorModel MODEL = TcpParameters.addTo(ReaderParameters.addTo(OperatorModel.builder(
                    "spl.adapter",
                    "TCPSource",
                    "Reads tuples from one TCP connection after another. A window marker follows each.")))
            .parameter(startup("address", RSTRING, "For a client: the server's host."))
            .parameter(startup(
                    "port", TcpParameters.PORT, "A number or a service; a server takes any free port by default."))
            .parameter(startup("receiveBufferSize", UINT32, "The size of the system's buffer, in bytes."))
            .parameter(
                    constant(
                            "keepAlive",
                            TypeRule.of(KEEP_ALIVE),
                            "For a server: the idle seconds before probing, the number of probes, and the seconds between them."))
            .outputFunction("rstring RemoteIP()", "The peer's address.")
            .outputFunction("uint32 RemotePort()", "The peer's port.")
            .outputFunction("uint32 LocalPort()", "This end's port.")
            .outputFunction("uint32 ServerPort()", "For a server: the port that it listens on.")
            .rules(ReaderParameters::requireBlockSize)
            .rules(TcpSource::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        OperatorInstance instance = operator.instance();
        AdapterCode adapter = new AdapterCode(operator);
        ReaderEmitter reader = new ReaderEmitter(adapter, false);
        String endpoint = TcpEmitter.endpoint(
                adapter, instance.outputs().get(0).type(), ReaderParameters.attributesRead(instance), true);
        String receiver = operator.field(ClassName.get(TcpReceiver.class), "receiver");
        operator.onOpen(CodeBlock.of(
                "$N = new $T($N, $N, $L, $N);\n",
                receiver,
                TcpReceiver.class,
                endpoint,
                reader.reader(),
                AdapterCode.compression(instance),
                adapter.host()));
        adapter.onClose(receiver, "disconnect");
        String outcome = operator.name("outcome");
        Map<String, CodeBlock> functions = Map.of(
                "RemoteIP", CodeBlock.of("$N.remoteAddress()", receiver),
                "RemotePort", CodeBlock.of("$N.remotePort()", receiver),
                "LocalPort", CodeBlock.of("$N.localPort()", receiver),
                "ServerPort", CodeBlock.of("$N.serverPort()", endpoint));
        operator.activity(
                "receive",
                CodeBlock.builder()
                        .add(adapter.initDelay())
                        .beginControlFlow("while ($N.connect())", receiver)
                        .add(reader.submitAll(outcome, Bindings.NONE, functions))
                        .addStatement("$N.disconnect()", receiver)
                        .beginControlFlow(
                                "if ($N == $T.FINAL_MARKER || !$N.isRunning())", outcome, Item.class, adapter.host())
                        .addStatement("break")
                        .endControlFlow()
                        .add(reader.closingMarker())
                        .endControlFlow()
                        .addStatement("$N.close()", endpoint)
                        .build());
    }

    private static void check(OperatorInstance instance, Problems problems) {
        if (TcpParameters.isServer(instance)) {
            return;
        }
        TcpParameters.refuse(instance, problems, "keepAlive", "is for a server");
        for (OutputPort.Assignment assignment : instance.outputs().get(0).assignments()) {
            if (Exprs.contains(
                    assignment.value(),
                    expr -> expr instanceof Expr.OutputCall call && call.name().equals("ServerPort"))) {
                problems.error(assignment.value().span(), "ServerPort() is for a server", "a client has RemotePort()");
            }
        }
    }
}
