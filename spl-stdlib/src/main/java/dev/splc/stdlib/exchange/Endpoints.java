package dev.splc.stdlib.exchange;

import dev.splc.runtime.SplException;
import dev.splc.runtime.pe.OperatorContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The exporters and importers of a run, by the ports of the operators next to them, whose logic may steer them. */
public final class Endpoints {
    private final Map<Port, Map<String, Exporter>> exporters = new HashMap<>();
    private final Map<Port, Map<String, Importer<?>>> importers = new HashMap<>();

    /** A port of an operator in all its parallel channels. */
    private record Port(String operator, int index) {
        Port {
            operator = operator.replaceAll("\\[\\d+]", "");
        }
    }

    private Endpoints() {}

    private static Endpoints of(OperatorContext context) {
        if (!context.job().brokers().isEmpty()) {
            throw new SplException(
                    "the exports and imports of a cluster's job cannot be examined or changed while it runs,"
                            + " since their operators may be on other machines");
        }
        return context.shared(Endpoints.class, Endpoints::new);
    }

    /** Notes that an output port of that operator feeds the exporter, whose context is given. */
    public static void add(OperatorContext context, Exporter exporter, String operator, int port) {
        put(of(context).exporters, new Port(operator, port), context.name(), exporter);
    }

    /** Notes that the importer, whose context is given, feeds an input port of that operator. */
    public static void add(OperatorContext context, Importer<?> importer, String operator, int port) {
        put(of(context).importers, new Port(operator, port), context.name(), importer);
    }

    public static List<Exporter> exportersOf(OperatorContext caller, int outputPort) {
        return get(of(caller).exporters, new Port(caller.name(), outputPort), caller.name());
    }

    public static List<Importer<?>> importersOf(OperatorContext caller, int inputPort) {
        return get(of(caller).importers, new Port(caller.name(), inputPort), caller.name());
    }

    /** An operator that is restarted replaces its earlier self. */
    private static <E> void put(Map<Port, Map<String, E>> table, Port port, String name, E endpoint) {
        synchronized (table) {
            table.computeIfAbsent(port, key -> new LinkedHashMap<>()).put(name, endpoint);
        }
    }

    /** Leaves out those in other channels of the caller's parallel regions. */
    private static <E> List<E> get(Map<Port, Map<String, E>> table, Port port, String caller) {
        String own = channels(caller);
        synchronized (table) {
            return table.getOrDefault(port, Map.of()).entrySet().stream()
                    .filter(entry -> own.startsWith(channels(entry.getKey()))
                            || channels(entry.getKey()).startsWith(own))
                    .map(Map.Entry::getValue)
                    .toList();
        }
    }

    private static String channels(String operator) {
        return operator.replaceAll("(^|(?<=]))[^\\[]+", "");
    }
}
