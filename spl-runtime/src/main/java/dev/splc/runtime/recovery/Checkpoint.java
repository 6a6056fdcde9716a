package dev.splc.runtime.recovery;

import java.util.Map;

/**
 * The state of a run at rest.
 *
 * @param states by operator name, as are the {@code relaunches}
 */
record Checkpoint(
        ProgramIdentity program,
        long sequenceId,
        long nanoTime,
        long randomState,
        Map<String, byte[]> states,
        Map<String, Integer> relaunches) {

    Checkpoint withRelaunches(Map<String, Integer> counts) {
        return new Checkpoint(program, sequenceId, nanoTime, randomState, states, counts);
    }
}
