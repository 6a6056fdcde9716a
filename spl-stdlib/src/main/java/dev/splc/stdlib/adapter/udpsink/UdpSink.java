package dev.splc.stdlib.adapter.udpsink;

import static dev.splc.frontend.model.ParameterModel.constant;
import static dev.splc.frontend.model.ParameterModel.startup;
import static dev.splc.stdlib.format.FormatParameters.RSTRING;
import static dev.splc.stdlib.format.FormatParameters.UINT32;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.stdlib.adapter.network.TcpParameters;
import dev.splc.stdlib.format.AdapterCode;
import dev.splc.stdlib.format.WriterEmitter;
import dev.splc.stdlib.format.WriterParameters;

/** Writes tuples to UDP datagrams. */
public final class UdpSink implements PrimitiveOperator {
    private static final OperatorModel MODEL = WriterParameters.addTo(
                    OperatorModel.builder(
                            "spl.adapter", "UDPSink", "Sends each tuple as one UDP datagram, without a line end."),
                    "eolMarker",
                    "suppress")
            .parameter(startup("address", RSTRING, "The receiver's host, or a multicast group."))
            .parameter(startup("port", TcpParameters.PORT, "A number or a service."))
            .parameter(
                    startup("name", RSTRING, "The name of a UDPSource of the same run, in place of address and port."))
            .parameter(startup("sendBufferSize", UINT32, "The size of the system's buffer, in bytes."))
            .parameter(constant("timeToLive", TypeRule.of(Primitive.UINT8), "For a multicast group: the most hops."))
            .rules(TcpParameters::checkPeer)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        AdapterCode adapter = new AdapterCode(operator);
        WriterEmitter writer = new WriterEmitter(adapter, false);
        String sender = operator.field(ClassName.get(UdpSender.class), "sender");
        operator.onOpen(CodeBlock.builder()
                .addStatement("$N = new $T($N, $N)", sender, UdpSender.class, writer.writer(), adapter.host())
                .add(adapter.configure(sender, "address", "port", "name", "sendBufferSize", "timeToLive"))
                .build());
        operator.onTuple(0, CodeBlock.of("$L$N.send();\n", writer.writeTuple(), sender));
        if (operator.instance().flag("writePunctuations", false)) {
            operator.onWindowMarker(0, CodeBlock.of("$N.writeMarker(false);\n$N.send();\n", writer.writer(), sender));
            operator.onFinalMarker(0, CodeBlock.of("$N.writeMarker(true);\n$N.send();\n", writer.writer(), sender));
        }
        adapter.onClose(sender, "close");
    }
}
