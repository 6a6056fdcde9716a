package dev.splc.json.read;

import dev.splc.runtime.text.LineDecoder;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Reads a line of {@code format: json}. */
public abstract class JsonLineDecoder<T> implements LineDecoder<T> {
    private final TupleReader<T> reader;
    private final JsonInput in;

    protected JsonLineDecoder(TupleReader<T> reader, String prefix, ZoneId zone) {
        this.reader = reader;
        in = new JsonInput(Manner.RECORD, prefix, zone);
    }

    /** Gives the attributes that are read their defaults. */
    protected abstract void clear(T tuple);

    @Override
    public final @Nullable String decode(byte[] line, int from, int to, T tuple) {
        clear(tuple);
        in.begin(line, from, to);
        int first = in.peek();
        try {
            if (!reader.fill(in, tuple)) {
                in.note("no member of the object has the name of an attribute, so that all have their defaults");
            }
            in.finish();
            return in.remark();
        } catch (JsonException e) {
            boolean hasAnotherLayout = first != '{' || e.fault() == Fault.MULTIPLE_ROOTS || e.offset() == to - from;
            throw hasAnotherLayout
                    ? new JsonException(e.getMessage() + "; format json has one whole object on each line")
                    : e;
        }
    }
}
