package dev.splc.eventscript.runtime;

import dev.splc.eventscript.paths.Network;
import dev.splc.eventscript.paths.Numbers;
import dev.splc.eventscript.paths.Positions;
import dev.splc.eventscript.paths.Step;
import dev.splc.eventscript.paths.Stimulus;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The fallback for expressions whose DFA is too large: it follows the paths anew for each event. */
public final class PathAutomaton extends Automaton {
    private final Network network;
    private final Step first;

    public PathAutomaton(Numbers in) {
        network = Network.read(in);
        first = Step.first(network, network.start());
    }

    @Override
    int[] start(Instance instance) {
        return apply(instance, first);
    }

    @Override
    int @Nullable [] onEvent(Instance instance, int symbol) {
        return move(instance, Stimulus.event(symbol));
    }

    @Override
    int @Nullable [] onTime(Instance instance, BitSet markers) {
        return move(instance, Stimulus.time(markers));
    }

    @Override
    boolean expects(Instance instance, int symbol) {
        return Step.after(network, instance.positions, Stimulus.event(symbol)) != null;
    }

    @Override
    int[] timeMarkers(Instance instance) {
        return Step.timeMarkers(network, instance.positions);
    }

    @Override
    boolean isFinished(Instance instance) {
        return instance.positions.isEmpty();
    }

    @Override
    void write(Instance instance, BinaryWriter out) {
        instance.positions.write(out);
    }

    @Override
    void read(Instance instance, BinaryReader in) {
        instance.positions = Positions.read(in);
    }

    private int @Nullable [] move(Instance instance, Stimulus stimulus) {
        Step step = Step.after(network, instance.positions, stimulus);
        return step == null ? null : apply(instance, step);
    }

    private static int[] apply(Instance instance, Step step) {
        instance.positions = step.next();
        int[] effects = new int[step.effects().size()];
        Arrays.setAll(effects, step.effects()::get);
        return effects;
    }
}
