package dev.splc.runtime.window;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.time.Timestamp;

/** The pane that an operator's timeInterval window is firing. */
@PublicApi
public final class FiringPane {
    private boolean active;
    private Timestamp start = Timestamp.ofEpochNanos(0);
    private Timestamp end = start;
    private long index;

    private FiringPane() {}

    /** The operator's firing pane; the error if there is none names the function that asks. */
    public static FiringPane of(OperatorContext context, String function) {
        FiringPane pane = context.attachment(FiringPane.class);
        if (pane == null || !pane.active) {
            throw new SplException(
                    function + "() can only be called while a timeInterval window of its operator fires");
        }
        return pane;
    }

    static FiringPane attachTo(OperatorContext context) {
        FiringPane pane = context.attachment(FiringPane.class);
        if (pane == null) {
            pane = new FiringPane();
            context.attach(FiringPane.class, pane);
        }
        return pane;
    }

    public Timestamp intervalStart() {
        return start;
    }

    public Timestamp intervalEnd() {
        return end;
    }

    /** How often the pane has fired before. */
    public long index() {
        return index;
    }

    void begin(long paneStart, long paneEnd, long earlierFirings) {
        active = true;
        start = Timestamp.ofEpochNanos(paneStart);
        end = Timestamp.ofEpochNanos(paneEnd);
        index = earlierFirings;
    }

    void end() {
        active = false;
    }
}
