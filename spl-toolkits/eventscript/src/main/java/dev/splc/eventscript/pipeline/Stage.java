package dev.splc.eventscript.pipeline;

import dev.splc.eventscript.automaton.Dfa;
import dev.splc.eventscript.model.Effect;
import dev.splc.eventscript.model.Script;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One compiled script.
 *
 * @param dfa empty if the network is followed at run time
 * @param automaton the DFA or else the network, as {@link Numbers}
 * @param functions what the external functions call, by their names in the script
 */
public record Stage(
        Script script, Optional<Dfa> dfa, String automaton, List<Integer> firstEffects, Map<String, Callee> functions) {
    /** All that gives the saved state of an instance its meaning. */
    String stateShape() {
        List<String> variables = script.variables().stream()
                .map(each -> each.type() + " " + each.name())
                .toList();
        return (dfa.isPresent() ? "DFA " : "network ") + automaton + script.symbols() + script.key() + variables;
    }

    /** Whether it must start without waiting for an event. */
    public boolean startsByItself() {
        return !script.isGrouped()
                && firstEffects.stream()
                        .flatMap(each -> script.effects().get(each).flattened())
                        .anyMatch(each -> each instanceof Effect.Emit || each instanceof Effect.Call);
    }
}
