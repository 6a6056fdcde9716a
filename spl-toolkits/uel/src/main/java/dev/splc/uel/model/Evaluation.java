package dev.splc.uel.model;

import dev.splc.frontend.model.GuestProgram;
import java.util.List;

/** Checked expressions that stand alone. */
public record Evaluation(List<Filler.Computed> expressions) implements GuestProgram {
    @Override
    public String stateShape() {
        return "";
    }
}
