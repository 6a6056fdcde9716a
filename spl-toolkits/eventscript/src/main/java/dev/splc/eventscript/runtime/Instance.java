package dev.splc.eventscript.runtime;

import dev.splc.eventscript.paths.Positions;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import org.jspecify.annotations.Nullable;

/** One instance of a script's state machine. The generated subclass adds the key and the variables. */
public abstract class Instance {
    /** The state of the DFA, if the script has one. */
    public int state;

    /** The hash of the key. */
    public int hash;

    /** The next instance in the same bucket of {@link Groups}. */
    public @Nullable Instance collision;

    /** The instance that was started next. */
    public @Nullable Instance younger;

    @Nullable
    Instance older;

    /** The state, if the script has no DFA. */
    Positions positions = Positions.NONE;

    /** Null in a script that has no use for time. */
    @Nullable
    Timing timing;

    protected abstract void writeFields(BinaryWriter out);

    /** Also sets {@link #hash}. */
    protected abstract void readFields(BinaryReader in);

    /** The key, for messages; empty if the script has no groups. */
    protected String keyText() {
        return "";
    }
}
