package dev.splc.eventscript.runtime;

import dev.splc.eventscript.paths.Node;
import dev.splc.eventscript.paths.Numbers;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A DFA as a table. State 0 is the first. */
public final class TableAutomaton extends Automaton {
    private final int symbols;
    private final int[][] effectLists;
    private final int[] firstEffects;
    private final int finished;
    private final int[][] timeMarkers;

    /** A state's moves are one for each symbol, and then one for each non-empty subset of its time markers. */
    private final int[] firstMove;

    private final int[] targets;
    private final int[] effects;

    public TableAutomaton(Numbers in) {
        symbols = in.next();
        effectLists = new int[in.next()][];
        Arrays.setAll(effectLists, index -> in.list());
        firstEffects = in.list();
        finished = in.next();
        timeMarkers = new int[in.next()][];
        firstMove = new int[timeMarkers.length];
        int moves = 0;
        for (int state = 0; state < timeMarkers.length; state++) {
            timeMarkers[state] = in.list();
            firstMove[state] = moves;
            moves += symbols + (1 << timeMarkers[state].length) - 1;
        }
        targets = new int[moves];
        effects = new int[moves];
        for (int move = 0; move < moves; move++) {
            targets[move] = in.next();
            effects[move] = targets[move] == Node.NONE ? 0 : in.next();
        }
    }

    @Override
    int[] start(Instance instance) {
        instance.state = 0;
        return firstEffects;
    }

    @Override
    int @Nullable [] onEvent(Instance instance, int symbol) {
        int move = firstMove[instance.state] + symbol;
        if (targets[move] == Node.NONE) {
            return null;
        }
        instance.state = targets[move];
        return effectLists[effects[move]];
    }

    @Override
    int @Nullable [] onTime(Instance instance, BitSet markers) {
        int[] waiting = timeMarkers[instance.state];
        int subset = 0;
        for (int i = 0; i < waiting.length; i++) {
            subset |= markers.get(waiting[i]) ? 1 << i : 0;
        }
        return onEvent(instance, symbols + subset - 1);
    }

    @Override
    boolean expects(Instance instance, int symbol) {
        return targets[firstMove[instance.state] + symbol] != Node.NONE;
    }

    @Override
    int[] timeMarkers(Instance instance) {
        return timeMarkers[instance.state];
    }

    @Override
    boolean isFinished(Instance instance) {
        return instance.state == finished;
    }

    @Override
    void write(Instance instance, BinaryWriter out) {
        out.writeSize(instance.state);
    }

    @Override
    void read(Instance instance, BinaryReader in) {
        instance.state = in.readSize();
    }
}
