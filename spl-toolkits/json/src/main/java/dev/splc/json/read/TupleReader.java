package dev.splc.json.read;

import dev.splc.runtime.SplException;
import dev.splc.runtime.value.ValueType;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an object's members into the attributes of the same names. */
public abstract class TupleReader<T> extends JsonReader<T> {
    private final MemberNames declared;

    /** The names are those of the attributes that are read, joined by commas, in as many pieces as Java needs. */
    protected TupleReader(ValueType<T> type, String... names) {
        super(type);
        String all = String.join(",", names);
        declared = new MemberNames(all.isEmpty() ? List.of() : List.of(all.split(",", -1)));
    }

    /** Replaces an attribute, by its position among the names, with the next value. It changes no value in place. */
    protected abstract void readAttribute(JsonInput in, T tuple, int index);

    @Override
    public final T read(JsonInput in) {
        T tuple = type().defaultValue();
        fill(in, tuple);
        return tuple;
    }

    /** A new tuple for an attribute. Under {@link Manner#EXTRACT}, what the object lacks stays as it was. */
    public final T replace(JsonInput in, @Nullable T earlier) {
        if (earlier == null || in.manner != Manner.EXTRACT) {
            return read(in);
        }
        T tuple = type().copy(earlier);
        fill(in, tuple);
        return tuple;
    }

    /** Sets the attributes that the next object has; false if it has members, and none of them is an attribute. */
    public final boolean fill(JsonInput in, T tuple) {
        MemberNames names = in.inUse(declared);
        boolean more = in.beginObject();
        if (in.manner == Manner.EXTRACT) {
            int[] depths = new int[names.size()];
            Arrays.fill(depths, Integer.MAX_VALUE);
            searchMembers(in, tuple, more, depths, 0);
            return true;
        }
        boolean matches = !more;
        for (int likely = 0; more; more = in.nextMember()) {
            in.scanName();
            int index = names.find(in, likely);
            if (index == MemberNames.UNKNOWN) {
                in.skipValue(0);
            } else {
                readMember(in, tuple, index);
                likely = index + 1;
                matches = true;
            }
        }
        return matches;
    }

    private boolean readMember(JsonInput in, T tuple, int index) {
        int mark = in.mark();
        try {
            readAttribute(in, tuple, index);
            return true;
        } catch (SplException e) {
            in.recover(e, mark, "." + declared.name(index));
            return false;
        }
    }

    /** An attribute takes the least deep member of its name, and of those the first. */
    private void searchMembers(JsonInput in, T tuple, boolean hasMember, int[] depths, int depth) {
        for (boolean more = hasMember; more; more = in.nextMember()) {
            in.scanName();
            int index = in.inUse(declared).find(in, 0);
            if (index == MemberNames.UNKNOWN) {
                search(in, tuple, depths, depth + 1);
            } else if (depth >= depths[index]) {
                in.skipValue(depth);
            } else if (readMember(in, tuple, index)) {
                depths[index] = depth;
            }
        }
    }

    private void search(JsonInput in, T tuple, int[] depths, int depth) {
        in.checkDepth(depth);
        if (in.peek() == '{') {
            searchMembers(in, tuple, in.enterObject(), depths, depth);
        } else if (in.peek() == '[') {
            for (boolean more = in.enterArray(); more; more = in.nextElement()) {
                search(in, tuple, depths, depth + 1);
            }
        } else {
            in.skipValue(depth);
        }
    }
}
