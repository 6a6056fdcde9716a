package dev.splc.stdlib.exchange;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.Tuple;
import dev.splc.stdlib.predicate.TupleFilter;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An exporter's connection to one importer, which may or may not want the stream at present. */
final class ExportLink {
    final Wire wire;
    final Path address;
    boolean isAttached;
    long filteredOut;

    @Nullable
    Request request;

    private final OperatorContext context;
    private @Nullable Predicate<Tuple> filter;
    private String objection = "";

    /** The stream's attributes in the importer's order; null if that is their own. */
    private int @Nullable [] order;

    ExportLink(Wire wire, Path address, OperatorContext context) {
        this.wire = wire;
        this.address = address;
        this.context = context;
    }

    String importer() {
        return request == null ? "the importer at " + address : request.importer();
    }

    /** Takes the importer's requests and sends it what it has room for; false once it has gone. */
    boolean exchange(Offer offer) throws IOException {
        wire.flush();
        boolean isOpen = wire.fill();
        for (int kind = wire.next(); kind != Wire.NOTHING; kind = wire.next()) {
            try {
                if (kind == Wire.REQUEST) {
                    request = Request.decode(wire.payload);
                    reconsider(offer);
                }
            } catch (SplException e) {
                throw new ProtocolException("its request is malformed: " + e.getMessage());
            }
        }
        return isOpen;
    }

    /** Attaches or detaches the importer, after a change on either side. */
    void reconsider(Offer offer) {
        Request asked = request;
        if (asked == null) {
            return;
        }
        boolean isWanted = offer.isWantedBy(asked);
        String newObjection = isWanted ? offer.objectionTo(asked) : "";
        boolean attaches = isWanted && newObjection.isEmpty();
        boolean isNews = !newObjection.isEmpty() && !newObjection.equals(objection);
        if (isNews) {
            context.warn(newObjection);
        }
        if (attaches) {
            filter = asked.filter().isEmpty() ? null : TupleFilter.of(offer.type(), asked.filter());
            List<String> own = Request.attributesOf(offer.type());
            order = own.equals(asked.attributes())
                    ? null
                    : asked.attributes().stream().mapToInt(own::indexOf).toArray();
        }
        if (attaches != isAttached || isNews) {
            wire.queue(attaches ? Wire.ATTACHED : Wire.DETACHED, attaches ? offer.exporter() : newObjection);
        }
        isAttached = attaches;
        objection = newObjection;
    }

    /** Queues the tuple if the importer wants it. The links share {@code encoded}, which the first in need fills. */
    void send(Tuple tuple, BinaryWriter encoded) {
        if (filter != null && !filter.test(tuple)) {
            filteredOut++;
        } else if (order == null) {
            if (encoded.size() == 0) {
                tuple.encode(encoded);
            }
            wire.queue(Wire.TUPLE, encoded);
        } else {
            wire.queue(Wire.TUPLE, reordered(tuple, order));
        }
    }

    @SuppressWarnings("NullAway") // The descriptor of an optional attribute takes null.
    private static BinaryWriter reordered(Tuple tuple, int[] attributes) {
        BinaryWriter out = new BinaryWriter();
        for (int attribute : attributes) {
            tuple.type().attributeType(attribute).encode(out, tuple.get(attribute));
        }
        return out;
    }
}
