package dev.splc.stdlib.adapter.udpsource;

import static dev.splc.frontend.model.ParameterModel.startup;
import static dev.splc.stdlib.format.FormatParameters.RSTRING;
import static dev.splc.stdlib.format.FormatParameters.UINT32;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.Problems;
import dev.splc.stdlib.adapter.network.TcpEmitter;
import dev.splc.stdlib.adapter.network.TcpParameters;
import dev.splc.stdlib.format.AdapterCode;
import dev.splc.stdlib.format.DataFormat;
import dev.splc.stdlib.format.ReaderEmitter;
import dev.splc.stdlib.format.ReaderParameters;
import dev.splc.stdlib.format.read.Item;
import java.util.Map;

/** Reads tuples from UDP datagrams. */
public final class UdpSource implements PrimitiveOperator {
    private static final OperatorModel MODEL = ReaderParameters.addTo(
                    OperatorModel.builder("spl.adapter", "UDPSource", "Reads a tuple from each UDP datagram."),
                    "eolMarker",
                    "blockSize",
                    "hasHeaderLine")
            .parameter(startup("port", TcpParameters.PORT, "A number or a service; required without name."))
            .parameter(startup("name", RSTRING, "A name by which a UDPSink of the same run finds this operator."))
            .parameter(startup("address", RSTRING, "The only sender to accept, or a multicast group to join."))
            .parameter(startup("interface", RSTRING, "The only network interface to receive on, by name or address."))
            .parameter(startup("receiveBufferSize", UINT32, "The size of the system's buffer, in bytes."))
            .outputFunction("rstring RemoteIP()", "The sender's address.")
            .outputFunction("uint32 RemotePort()", "The sender's port.")
            .outputFunction("uint32 ServerPort()", "The port that this operator listens on.")
            .rules(UdpSource::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        AdapterCode adapter = new AdapterCode(operator);
        boolean isLine = DataFormat.of(operator.instance()) == DataFormat.LINE;
        ReaderEmitter reader = new ReaderEmitter(adapter, isLine);
        String receiver = operator.field(ClassName.get(UdpReceiver.class), "receiver");
        operator.onOpen(CodeBlock.builder()
                .addStatement(
                        "$N = new $T($N, $L, $N)",
                        receiver,
                        UdpReceiver.class,
                        reader.reader(),
                        AdapterCode.compression(operator.instance()),
                        adapter.host())
                .add(adapter.configure(receiver, "name", "address", "receiveBufferSize"))
                .add(TcpEmitter.networkInterface(adapter, receiver))
                .add(adapter.configure(receiver, "port"))
                .addStatement("$N.start()", receiver)
                .build());
        adapter.onClose(receiver, "close");
        String outcome = operator.name("outcome");
        Map<String, CodeBlock> functions = Map.of(
                "RemoteIP", CodeBlock.of("$N.remoteAddress()", receiver),
                "RemotePort", CodeBlock.of("$N.remotePort()", receiver),
                "ServerPort", CodeBlock.of("$N.serverPort()", receiver));
        operator.activity(
                "receive",
                CodeBlock.builder()
                        .add(adapter.initDelay())
                        .beginControlFlow("while ($N.receive())", receiver)
                        .add(reader.submitAll(outcome, Bindings.NONE, functions))
                        .beginControlFlow("if ($N != $T.END)", outcome, Item.class)
                        .addStatement("break")
                        .endControlFlow()
                        .endControlFlow()
                        .build());
    }

    private static void check(OperatorInstance instance, Problems problems) {
        if (instance.has("name")) {
            TcpParameters.refuse(instance, problems, "address", "cannot be given beside name");
        } else if (!instance.has("port")) {
            problems.error(instance.span(), "UDPSource needs the parameter port or name");
        }
    }
}
