package dev.splc.runtime.recovery;

import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.clock.Standstill;
import dev.splc.runtime.pe.Host;
import dev.splc.runtime.pe.LogLevel;
import org.jspecify.annotations.Nullable;

/** What the parts of one run's recovery share. */
final class RunState {
    final Surroundings surroundings;
    final Host host;
    final Clock clock;
    final Standstill standstill;
    final RestorableRandom random;
    final boolean isStored;
    final AppendLog appends;

    /** Whether there is a state to go back to. */
    volatile boolean hasBegun;

    volatile boolean endRequested;
    volatile long sequenceId;

    RunState(Surroundings surroundings, long seed, @Nullable Storage storage) {
        this.isStored = storage != null;
        this.appends = new AppendLog(storage == null ? null : storage.folder.path());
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
