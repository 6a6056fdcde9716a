package dev.splc.benchmarks.measure;

import dev.splc.benchmarks.harness.Table;
import dev.splc.benchmarks.harness.Workbench;
import java.io.IOException;
import java.util.Locale;

/** The tables that can be asked for. */
public enum Measure {
    FILES,
    FLINK,
    NEXMARK,
    WINDOWS,
    CORRELATIONS,
    SCALING,
    PARALLEL,
    ALLOCATION,
    TRIGGERS,
    BUILD,
    STARTUP,
    EVENTSCRIPT,
    PATTERN,
    LATENCY;

    public Table run(Workbench bench) throws IOException, InterruptedException {
        return switch (this) {
            case FILES -> FileJobs.measure(bench);
            case FLINK -> OnFlink.measure(bench);
            case NEXMARK -> Nexmark.measure(bench);
            case WINDOWS -> WindowSizes.measure(bench);
            case CORRELATIONS -> Correlations.measure(bench);
            case SCALING -> Scaling.measure(bench);
            case PARALLEL -> ParallelRegion.measure(bench);
            case ALLOCATION -> Allocation.measure(bench);
            case TRIGGERS -> Triggers.measure(bench);
            case BUILD -> BuildTime.measure(bench);
            case STARTUP -> StartUp.measure(bench);
            case EVENTSCRIPT -> Scripts.measure(bench);
            case PATTERN -> KeyedPattern.measure(bench);
            case LATENCY -> Latency.measure(bench);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
