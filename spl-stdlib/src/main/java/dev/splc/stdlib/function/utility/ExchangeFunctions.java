package dev.splc.stdlib.function.utility;

import dev.splc.runtime.SplException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.pe.LogLevel;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.IntRef;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Tuple;
import dev.splc.stdlib.exchange.Endpoints;
import dev.splc.stdlib.exchange.ExportProperties;
import dev.splc.stdlib.exchange.Exporter;
import dev.splc.stdlib.exchange.Importer;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Reads and changes how a port of the calling operator is exported or imported. Where several Export or Import
 * operators meet one port, a change goes to all of them, and the first answers a question.
 */
@SplNamespace("spl.utility")
public final class ExchangeFunctions {
    private static final String PROPERTIES = "list<tuple<rstring name, rstring value, rstring typ>> properties";
    private static final int DONE = 0;
    private static final int WRONG_PORT = 1;
    private static final int INVALID = 2;

    private ExchangeFunctions() {}

    @SplFunction(
            value = "int32 getOutputPortExportProperties(mutable " + PROPERTIES + ", uint32 port)",
            doc = "Lists the port's export properties; gives 1 unless it is exported by properties.")
    public static <T extends Tuple> int getExportProperties(OperatorContext context, SplList<T> properties, int port) {
        List<Exporter> exporters = exportersWithProperties(context, port);
        if (exporters.isEmpty()) {
            return WRONG_PORT;
        }
        properties.clear();
        for (ExportProperties.Spelling property :
                Objects.requireNonNull(exporters.get(0).properties()).spell()) {
            T entry = properties.type().element().defaultValue();
            entry.set("name", property.name());
            entry.set("value", property.value());
            entry.set("typ", property.type());
            properties.add(entry);
        }
        return DONE;
    }

    @SplFunction(
            value = "stateful int32 setOutputPortExportProperties(" + PROPERTIES + ", uint32 port)",
            doc =
                    "Replaces the port's export properties; gives 1 unless it is exported by properties, 2 if they are invalid.")
    public static int setListedExportProperties(
            OperatorContext context, SplList<? extends Tuple> properties, int port) {
        List<ExportProperties.Spelling> spellings = properties.toJavaList().stream()
                .map(entry ->
                        new ExportProperties.Spelling(text(entry, "name"), text(entry, "value"), text(entry, "typ")))
                .toList();
        return change(
                context,
                exportersWithProperties(context, port),
                exporter -> exporter.setProperties(ExportProperties.parse(spellings)));
    }

    @SplFunction(
            value = "<tuple T> stateful int32 setOutputPortExportProperties(T properties, uint32 port)",
            doc = "Replaces the port's export properties with the attributes of a tuple.")
    public static int setExportProperties(OperatorContext context, Tuple properties, int port) {
        return change(
                context,
                exportersWithProperties(context, port),
                exporter -> exporter.setProperties(ExportProperties.of(properties)));
    }

    @SplFunction(
            value = "rstring getInputPortImportSubscription(uint32 port, mutable int32 error)",
            doc = "The port's subscription; error is 1 unless it is imported by subscription.")
    public static RString getSubscription(OperatorContext context, int port, IntRef error) {
        return ask(subscribers(context, port), Importer::subscription, error);
    }

    @SplFunction(
            value = "rstring getInputPortImportFilterExpression(uint32 port, mutable int32 error)",
            doc = "The port's filter, or \"\"; error is 1 unless it is imported.")
    public static RString getFilter(OperatorContext context, int port, IntRef error) {
        return ask(Endpoints.importersOf(context, port), Importer::filter, error);
    }

    @SplFunction(
            value = "stateful int32 setInputPortImportSubscription(rstring subscription, uint32 port)",
            doc =
                    "Replaces the subscription and removes the filter; gives 1 unless the port is imported by subscription,"
                            + " 2 if it is invalid.")
    public static int setSubscription(OperatorContext context, RString subscription, int port) {
        return change(context, subscribers(context, port), importer -> importer.setSubscription(subscription));
    }

    @SplFunction(
            value = "stateful int32 setInputPortImportFilterExpression(rstring filter, uint32 port)",
            doc =
                    "Replaces the filter, or removes it for \"\"; gives 1 unless the port is imported, 2 if it is invalid.")
    public static int setFilter(OperatorContext context, RString filter, int port) {
        return change(context, Endpoints.importersOf(context, port), importer -> importer.setFilter(filter));
    }

    private static List<Exporter> exportersWithProperties(OperatorContext context, int port) {
        return Endpoints.exportersOf(context, port).stream()
                .filter(exporter -> exporter.properties() != null)
                .toList();
    }

    private static List<Importer<?>> subscribers(OperatorContext context, int port) {
        return Endpoints.importersOf(context, port).stream()
                .filter(importer -> !importer.subscription().isEmpty())
                .toList();
    }

    private static RString ask(List<Importer<?>> importers, Function<Importer<?>, RString> question, IntRef error) {
        error.setInt(importers.isEmpty() ? WRONG_PORT : DONE);
        return importers.isEmpty() ? RString.EMPTY : question.apply(importers.get(0));
    }

    private static <E> int change(OperatorContext context, List<E> endpoints, Consumer<E> change) {
        try {
            endpoints.forEach(change);
        } catch (SplException e) {
            context.trace(LogLevel.ERROR, String.valueOf(e.getMessage()));
            return INVALID;
        }
        return endpoints.isEmpty() ? WRONG_PORT : DONE;
    }

    private static RString text(Tuple entry, String attribute) {
        return (RString) Objects.requireNonNull(entry.get(attribute));
    }
}
