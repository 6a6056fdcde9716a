package dev.splc.runtime.recovery;

import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.clock.Standstill;
import dev.splc.runtime.pe.Host;
import dev.splc.runtime.pe.LogLevel;

/** What the parts of one run's recovery share. */
final class RunState {
    final Surroundings surroundings;
    final Host host;
    final Clock clock;
    final Standstill standstill;
    final RestorableRandom random;
    final boolean isStored;

    /** Whether there is a state to go back to. */
    volatile boolean hasBegun;

    volatile boolean endRequested;
    volatile long sequenceId;

    RunState(Surroundings surroundings, long seed, boolean isStored) {
        this.isStored = isStored;
        this.surroundings = surroundings;
        this.host = surroundings.host();
        this.clock = host.clock();
        this.standstill = new Standstill(clock);
        this.random = new RestorableRandom(seed);
    }

    void warn(String message) {
        if (host.logLevel().compareTo(LogLevel.WARN) >= 0) {
            surroundings.report("warning: " + message);
        }
    }
}
