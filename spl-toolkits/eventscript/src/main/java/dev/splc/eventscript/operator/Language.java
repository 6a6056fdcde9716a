package dev.splc.eventscript.operator;

import dev.splc.codegen.spi.GuestLanguage;
import dev.splc.codegen.spi.GuestLaunch;
import dev.splc.eventscript.automaton.Dfa;
import dev.splc.runtime.pe.Flag;
import java.util.List;

/** Makes an application of scripts alone. */
public final class Language implements GuestLanguage.Standalone {
    static final String IDLE_TIME_OUT = "--idle-timeout";

    private static final String MAX_STATES = "--max-states";
    private static final String NO_DFA = "--no-dfa";

    @Override
    public String name() {
        return "EventScript";
    }

    @Override
    public String extension() {
        return Scripts.EXTENSION;
    }

    @Override
    public String mainComposite(GuestLaunch launch) {
        String limit = launch.flag(NO_DFA).isPresent()
                ? "0"
                : launch.flag(MAX_STATES).orElse(Integer.toString(Dfa.DEFAULT_STATE_LIMIT));
        return "composite Main { graph () as EventScript = %s::%s() { param %s: %s; %s: %d; } }"
                .formatted(
                        Scripts.NAMESPACE,
                        StandaloneOperator.NAME,
                        Scripts.SCRIPT,
                        launch.pathLiterals(),
                        Scripts.MAX_STATES,
                        Integer.parseInt(limit));
    }

    @Override
    public List<Flag> compileFlags() {
        return List.of(
                new Flag(
                        MAX_STATES,
                        Flag.Kind.COUNT,
                        "N",
                        "Use the slower fallback for a DFA of more states (default " + Dfa.DEFAULT_STATE_LIMIT + ")."),
                new Flag(NO_DFA, Flag.Kind.SWITCH, "", "Use the fallback whatever the size of the DFA."));
    }

    @Override
    public List<Flag> runFlags() {
        return List.of(new Flag(
                IDLE_TIME_OUT,
                Flag.Kind.SECONDS,
                "SECONDS",
                "Drop a group that has had no event of its own for so long."));
    }
}
