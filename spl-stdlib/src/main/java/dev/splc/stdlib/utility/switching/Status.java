package dev.splc.stdlib.utility.switching;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.stdlib.utility.valve.Valve;

/** The state of a Switch. Final punctuation waits here and not in its sender, which has nothing left to send. */
public final class Status extends Valve {
    private final OperatorContext context;
    private boolean open;
    private boolean holdsFinalMarker;

    public Status(OperatorContext context, boolean initiallyOpen) {
        super(context);
        this.context = context;
        this.open = initiallyOpen;
    }

    @Override
    protected boolean isOpen() {
        return open;
    }

    public void set(boolean status) {
        open = status;
        if (open) {
            wakeSenders();
        }
    }

    public void holdFinalMarker() {
        holdsFinalMarker = true;
    }

    /** Whether it is now time to submit the final marker. */
    public boolean releasesFinalMarker() {
        boolean due = open && holdsFinalMarker;
        holdsFinalMarker &= !due;
        return due;
    }

    @Override
    public void close() {
        super.close();
        if (holdsFinalMarker) {
            context.warn("final punctuation was never passed on, because the status stayed false");
        }
    }

    @Override
    public void save(BinaryWriter out) {
        super.save(out);
        out.writeBoolean(open);
        out.writeBoolean(holdsFinalMarker);
    }

    @Override
    public void restore(BinaryReader in) {
        super.restore(in);
        open = in.readBoolean();
        holdsFinalMarker = in.readBoolean();
    }
}
