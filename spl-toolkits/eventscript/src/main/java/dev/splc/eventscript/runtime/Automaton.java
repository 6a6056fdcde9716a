package dev.splc.eventscript.runtime;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Moves instances from state to state. Each move gives the effects to run, or null if nothing expects the stimulus. */
public abstract sealed class Automaton permits TableAutomaton, PathAutomaton {
    abstract int[] start(Instance instance);

    abstract int @Nullable [] onEvent(Instance instance, int symbol);

    abstract int @Nullable [] onTime(Instance instance, BitSet markers);

    abstract boolean expects(Instance instance, int symbol);

    /** The time markers at which the instance waits. */
    abstract int[] timeMarkers(Instance instance);

    /** Whether the instance has come to the end of the expression and waits for nothing. */
    abstract boolean isFinished(Instance instance);

    abstract void write(Instance instance, BinaryWriter out);

    abstract void read(Instance instance, BinaryReader in);
}
