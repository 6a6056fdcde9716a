package dev.splc.stdlib.exchange;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.pe.Metric;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.TupleType;
import dev.splc.stdlib.predicate.TupleFilter;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Picks an Import's tuples out of the messages that {@link LoggedExport}s have made. */
public final class LoggedImport<T extends Tuple> {
    private static final int[] UNWANTED = {};

    private final OperatorContext context;
    private final TupleType<T> type;
    private final Request request;
    private final Predicate<Tuple> filter;
    private final Metric connections;

    /** For each stream's key, where its attributes go in the imported type. */
    private final Map<ByteBuffer, int[]> streams = new HashMap<>();

    private @Nullable T tuple;

    /** The texts are as for {@link Importer}. */
    public LoggedImport(
            OperatorContext context,
            TupleType<T> type,
            RString scope,
            RString application,
            RString streamId,
            RString subscription,
            RString filter) {
        this.context = context;
        this.type = type;
        this.connections = context.metrics().gauge("nConnections");
        if (streamId.isEmpty()) {
            Importer.checkSubscription(subscription);
        }
        Importer.checkFilter(type, filter);
        this.filter = filter.isEmpty() ? any -> true : TupleFilter.of(type, filter);
        this.request = new Request(
                context.name() + " of " + context.applicationName(),
                0,
                scope.toString(),
                application.toString(),
                streamId,
                subscription,
                filter,
                Request.attributesOf(type));
    }

    /** Whether the message is for this Import. Throws an {@code SplException} if it is malformed. */
    public boolean accept(byte[] key, byte[] value) {
        int[] places = streams.computeIfAbsent(ByteBuffer.wrap(key), unknown -> meet(new BinaryReader(key)));
        if (places.length == 0) {
            return false;
        }
        BinaryReader in = new BinaryReader(value);
        if (in.readByte() == LoggedExport.WINDOW_MARKER) {
            tuple = null;
            return true;
        }
        T read = decode(in, places);
        tuple = read;
        return filter.test(read);
    }

    /** What {@link #accept} found; null for a window marker. */
    public @Nullable T tuple() {
        return tuple;
    }

    private T decode(BinaryReader in, int[] places) {
        T read = type.defaultValue();
        for (int place : places) {
            read.set(place, type.attributeType(place).decode(in));
        }
        return read;
    }

    private int[] meet(BinaryReader in) {
        int version = in.readInt();
        if (version != LoggedExport.VERSION) {
            throw new SplException("it has format version " + version + ", but this application reads version "
                    + LoggedExport.VERSION);
        }
        String exporter = in.readRString().toString();
        String scope = in.readRString().toString();
        String application = in.readRString().toString();
        // Of the exported type only the attributes' spelling is known, so the imported one stands in.
        Offer offer = new Offer(
                exporter + " of " + application,
                scope,
                application,
                in.readRString(),
                ExportProperties.restore(in),
                in.readBoolean(),
                type);
        List<String> attributes = new ArrayList<>();
        for (int left = in.readSize(); left > 0; left--) {
            attributes.add(in.readRString().toString());
        }
        if (!offer.isWantedBy(request)) {
            return UNWANTED;
        }
        String objection = offer.objectionTo(request, attributes);
        if (!objection.isEmpty()) {
            context.warn(objection);
            return UNWANTED;
        }
        connections.set(1
                + streams.values().stream().filter(places -> places.length > 0).count());
        return attributes.stream().mapToInt(request.attributes()::indexOf).toArray();
    }
}
