package dev.splc.stdlib.function.utility;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.IntRef;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Tuple;

/** What an operator's ports are connected to. A standalone run exports and imports nothing, and has no connections to other processes. */
@SplNamespace("spl.utility")
public final class ConnectionFunctions {
    private static final String PROPERTIES = "list<tuple<rstring name, rstring value, rstring typ>> properties";
    private static final int NOT_EXPORTED_OR_IMPORTED = 1;
    private static final int NO_SUCH_PORT = -1;

    private ConnectionFunctions() {}

    @SplFunction(
            value = "boolean isControlInputPort(uint32 port)",
            doc = "Whether the port steers the operator, as opposed to feeding it.")
    public static boolean isControlInputPort(OperatorContext context, int port) {
        return MetricFunctions.inputPort(context, port).isControl();
    }

    @SplFunction(
            value = "int32 getOutputPortExportProperties(mutable " + PROPERTIES + ", uint32 port)",
            doc = "Gives error 1, as for any port that is not exported.")
    @SplFunction(
            value = "stateful int32 setOutputPortExportProperties(" + PROPERTIES + ", uint32 port)",
            doc = "Gives error 1, as for any port that is not exported.")
    @SplFunction("<tuple T> stateful int32 setOutputPortExportProperties(T properties, uint32 port)")
    public static int exportProperties(Object properties, int port) {
        return NOT_EXPORTED_OR_IMPORTED;
    }

    @SplFunction(
            value = "rstring getInputPortImportSubscription(uint32 port, mutable int32 error)",
            doc = "Sets error 1, as for any port that is not imported.")
    @SplFunction(
            value = "rstring getInputPortImportFilterExpression(uint32 port, mutable int32 error)",
            doc = "Sets error 1, as for any port that is not imported.")
    public static RString getImportPredicate(int port, IntRef error) {
        error.setInt(NOT_EXPORTED_OR_IMPORTED);
        return RString.EMPTY;
    }

    @SplFunction(
            value = "stateful int32 setInputPortImportSubscription(rstring subscription, uint32 port)",
            doc = "Gives error 1, as for any port that is not imported.")
    @SplFunction(
            value = "stateful int32 setInputPortImportFilterExpression(rstring filter, uint32 port)",
            doc = "Gives error 1, as for any port that is not imported.")
    public static int setImportPredicate(RString predicate, int port) {
        return NOT_EXPORTED_OR_IMPORTED;
    }

    @SplFunction(
            value = "int32 getPEOutputPortConnections(uint32 port, mutable list<tuple<int64 pe, int64 port,"
                    + " uint8 congestionFactor, uint64 nTuplesFilteredOut>> connections)",
            doc = "Lists the port's connections to other processes, which are none; -1 if there is no such port.")
    public static int getPeOutputPortConnections(
            OperatorContext context, int port, SplList<? extends Tuple> connections) {
        connections.clear();
        return hasOutputPort(context, port) ? 0 : NO_SUCH_PORT;
    }

    @SplFunction(
            value = "int32 getOutputPortCongestionFactor(uint32 port)",
            doc = "The congestion towards other processes, which is 0; -1 if there is no such port.")
    public static int getOutputPortCongestionFactor(OperatorContext context, int port) {
        return hasOutputPort(context, port) ? 0 : NO_SUCH_PORT;
    }

    private static boolean hasOutputPort(OperatorContext context, int port) {
        return port >= 0 && port < context.outputPorts().size();
    }
}
