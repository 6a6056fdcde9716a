package dev.splc.codegen.picture;

import java.util.List;

/** The colours that the SVG and DOT forms share. */
final class Palette {
    static final String INK = "#1f2937";
    static final String FAINT_INK = "#5b6675";
    static final String EDGE = "#64748b";

    /** A line colour and the light fill that goes with it. */
    record Tone(String line, String fill) {}

    private static final List<String> PES =
            List.of("#2563eb", "#c2410c", "#047857", "#a21caf", "#0e7490", "#be123c", "#4d7c0f", "#4338ca");

    private Palette() {}

    static Tone of(Diagram.Role role) {
        return switch (role) {
            case SOURCE -> new Tone("#3f9d72", "#dcf5e7");
            case STEP -> new Tone("#5b8bd0", "#e1edfd");
            case SINK -> new Tone("#cf9134", "#fdf0d5");
            case COMPOSITE -> new Tone("#8f74d4", "#ece6fc");
            case PORT -> new Tone("#8b97a7", "#edf0f4");
        };
    }

    static Tone of(Diagram.Group group) {
        return group.parallel() ? new Tone("#d9779a", "#fef4f7") : new Tone("#b3a2e3", "#f8f6fe");
    }

    static String ofPe(int pe) {
        return PES.get(pe % PES.size());
    }
}
