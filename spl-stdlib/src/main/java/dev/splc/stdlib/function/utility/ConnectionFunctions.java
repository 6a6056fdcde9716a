package dev.splc.stdlib.function.utility;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.Tuple;
import dev.splc.stdlib.exchange.Endpoints;
import dev.splc.stdlib.exchange.Exporter;
import java.util.List;

/** What an operator's ports are connected to. The only connections to other processes are those of Export. */
@SplNamespace("spl.utility")
public final class ConnectionFunctions {
    private static final int NO_SUCH_PORT = -1;

    private ConnectionFunctions() {}

    @SplFunction(
            value = "boolean isControlInputPort(uint32 port)",
            doc = "Whether the port steers the operator, as opposed to feeding it.")
    public static boolean isControlInputPort(OperatorContext context, int port) {
        return MetricFunctions.inputPort(context, port).isControl();
    }

    @SplFunction(
            value = "int32 getPEOutputPortConnections(uint32 port, mutable list<tuple<int64 pe, int64 port,"
                    + " uint8 congestionFactor, uint64 nTuplesFilteredOut>> connections)",
            doc =
                    "Lists the importers of the port's stream, with their process ids as pe; -1 if there is no such port.")
    public static <T extends Tuple> int getPeOutputPortConnections(
            OperatorContext context, int port, SplList<T> connections) {
        connections.clear();
        for (Exporter.Reader reader : readers(context, port)) {
            T connection = connections.type().element().defaultValue();
            connection.set("pe", reader.process());
            connection.set("congestionFactor", reader.congestion());
            connection.set("nTuplesFilteredOut", reader.filteredOut());
            connections.add(connection);
        }
        return hasOutputPort(context, port) ? 0 : NO_SUCH_PORT;
    }

    @SplFunction(
            value = "int32 getOutputPortCongestionFactor(uint32 port)",
            doc = "How far behind the port's slowest importer is, from 0 to 100; -1 if there is no such port.")
    public static int getOutputPortCongestionFactor(OperatorContext context, int port) {
        return hasOutputPort(context, port)
                ? readers(context, port).stream()
                        .mapToInt(Exporter.Reader::congestion)
                        .max()
                        .orElse(0)
                : NO_SUCH_PORT;
    }

    private static List<Exporter.Reader> readers(OperatorContext context, int port) {
        return Endpoints.exportersOf(context, port).stream()
                .flatMap(exporter -> exporter.readers().stream())
                .toList();
    }

    private static boolean hasOutputPort(OperatorContext context, int port) {
        return port >= 0 && port < context.outputPorts().size();
    }
}
