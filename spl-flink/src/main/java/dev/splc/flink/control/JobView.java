package dev.splc.flink.control;

import java.io.Serializable;

/**
 * The state of a job, as its coordinator tells it.
 *
 * @param mayFinish whether Flink is to be told that the input has ended
 * @param resets how often a region has been reset without getting further
 */
public record JobView(Stage stage, Stop stop, boolean mayFinish, int resets) implements Serializable {
    static final JobView INITIAL = new JobView(Stage.DEPLOYED, Stop.NONE, false, 0);

    public boolean hasReached(Stage wanted) {
        return stage.compareTo(wanted) >= 0;
    }

    /** Whether the operators of an idle job stay open for a last checkpoint. */
    public boolean awaitsCheckpoint(boolean takesCheckpoints) {
        return hasReached(Stage.IDLE)
                && (stop == Stop.DRAINED || (takesCheckpoints && stop.compareTo(Stop.DRAINED) < 0));
    }
}
