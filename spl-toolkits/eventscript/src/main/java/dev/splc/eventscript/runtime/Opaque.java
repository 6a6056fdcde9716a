package dev.splc.eventscript.runtime;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.Blob;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.ValueType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Values of the type {@code object}: bytes behind the name of what they encode, so that they fit into checkpoints. */
public final class Opaque {
    private Opaque() {}

    public static <T extends @Nullable Object> Blob wrap(ValueType<T> type, T value) {
        BinaryWriter out = begin(type.name());
        type.encode(out, value);
        return Blob.owning(out.toBytes());
    }

    /** The default value if the object was never set, and an error besides if it came as another type. */
    public static <T extends @Nullable Object> T unwrap(Machine machine, String place, ValueType<T> type, Blob object) {
        byte[] content = content(type.name(), object);
        if (content != null) {
            return type.decode(new BinaryReader(content));
        }
        if (object.size() > 0) {
            machine.fail(place, "an object that did not come as " + type + " cannot leave as that");
        }
        return type.defaultValue();
    }

    /** A writer to which the content is to be added. */
    public static BinaryWriter begin(String kind) {
        BinaryWriter out = new BinaryWriter();
        out.writeRString(RString.of(kind));
        return out;
    }

    /** Null if the object is of another kind. */
    public static byte @Nullable [] content(String kind, Blob object) {
        byte[] head = begin(kind).toBytes();
        byte[] bytes = object.toBytes();
        return bytes.length >= head.length && Arrays.equals(bytes, 0, head.length, head, 0, head.length)
                ? Arrays.copyOfRange(bytes, head.length, bytes.length)
                : null;
    }
}
