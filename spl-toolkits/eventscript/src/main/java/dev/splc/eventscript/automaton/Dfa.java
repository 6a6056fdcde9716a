package dev.splc.eventscript.automaton;

import dev.splc.eventscript.paths.Network;
import dev.splc.eventscript.paths.Node;
import dev.splc.eventscript.paths.Numbers;
import dev.splc.eventscript.paths.Positions;
import dev.splc.eventscript.paths.Step;
import dev.splc.eventscript.paths.Stimulus;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A deterministic automaton, made by the subset construction. State 0 is the first. */
public final class Dfa {
    public static final int DEFAULT_STATE_LIMIT = 40_000;

    /** Each subset of a state's time markers has a move. */
    private static final int TIME_MARKERS_PER_STATE = 10;

    /** Bounds the time and the memory for states that are few but have very many paths or events. */
    private static final long WORK_PER_STATE = 400;

    private final int symbols;
    private final List<Positions> states = new ArrayList<>();
    private final Map<Positions, Integer> stateNumbers = new HashMap<>();
    private final Map<List<Integer>, Integer> effectLists = new LinkedHashMap<>();
    private final List<int[]> timeMarkers = new ArrayList<>();
    private final List<@Nullable Move[]> moves = new ArrayList<>();
    private final List<Integer> firstEffects;

    /** A transition. */
    public record Move(int target, List<Integer> effects) {}

    private Dfa(int symbols, Step first) {
        this.symbols = symbols;
        firstEffects = first.effects();
        number(first.next());
    }

    /** Nothing if the automaton outgrows the limit. */
    public static Optional<Dfa> of(Network network, int symbols, int stateLimit) {
        Dfa dfa = new Dfa(symbols, Step.first(network, network.start()));
        long work = WORK_PER_STATE * Math.max(stateLimit, DEFAULT_STATE_LIMIT);
        for (int state = 0; state < dfa.states.size(); state++) {
            Positions from = dfa.states.get(state);
            int[] markers = Step.timeMarkers(network, from);
            if (dfa.states.size() > stateLimit || markers.length > TIME_MARKERS_PER_STATE) {
                return Optional.empty();
            }
            @Nullable Move[] row = new Move[symbols + (1 << markers.length) - 1];
            work -= row.length * (from.weight() + 4);
            if (work < 0) {
                return Optional.empty();
            }
            for (int i = 0; i < row.length; i++) {
                Stimulus stimulus = i < symbols ? Stimulus.event(i) : subset(markers, i - symbols + 1);
                Step step = Step.after(network, from, stimulus);
                row[i] = step == null ? null : dfa.move(step);
            }
            dfa.timeMarkers.add(markers);
            dfa.moves.add(row);
        }
        return Optional.of(dfa);
    }

    public int size() {
        return states.size();
    }

    public List<Integer> firstEffects() {
        return firstEffects;
    }

    public Optional<Move> move(int state, int symbol) {
        return Optional.ofNullable(moves.get(state)[symbol]);
    }

    /** Writes what {@code TableAutomaton} reads. */
    public void write(Numbers.Writer out) {
        out.add(symbols, effectLists.size());
        effectLists.keySet().forEach(effects -> out.list(array(effects)));
        out.list(array(firstEffects)).add(stateNumbers.getOrDefault(Positions.NONE, Node.NONE), states.size());
        timeMarkers.forEach(out::list);
        for (@Nullable Move[] row : moves) {
            for (Move move : row) {
                if (move == null) {
                    out.add(Node.NONE);
                } else {
                    out.add(move.target(), Objects.requireNonNull(effectLists.get(move.effects())));
                }
            }
        }
    }

    private Move move(Step step) {
        List<Integer> effects = List.copyOf(step.effects());
        effectLists.putIfAbsent(effects, effectLists.size());
        return new Move(number(step.next()), effects);
    }

    private int number(Positions positions) {
        return stateNumbers.computeIfAbsent(positions, key -> {
            states.add(key);
            return states.size() - 1;
        });
    }

    private static Stimulus subset(int[] markers, int members) {
        BitSet chosen = new BitSet();
        for (int i = 0; i < markers.length; i++) {
            chosen.set(markers[i], (members & (1 << i)) != 0);
        }
        return Stimulus.time(chosen);
    }

    private static int[] array(List<Integer> numbers) {
        return numbers.stream().mapToInt(Integer::intValue).toArray();
    }
}
