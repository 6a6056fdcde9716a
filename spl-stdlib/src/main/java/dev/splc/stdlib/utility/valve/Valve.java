package dev.splc.stdlib.utility.valve;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Condition;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.stdlib.utility.common.Amounts;

/** Makes the senders of a stream wait while it is shut. */
public abstract class Valve {
    private final OperatorContext context;
    private final Condition changed;
    private boolean controlEnded;
    private boolean warned;
    private long refused;

    protected Valve(OperatorContext context) {
        this.context = context;
        this.changed = context.newCondition();
    }

    protected abstract boolean isOpen();

    /** Waits until a tuple may pass; false if shutdown came first. */
    public boolean admitTuple() {
        boolean admitted = awaitOpen();
        refused += admitted ? 0 : 1;
        return admitted;
    }

    /** False if shutdown came first. */
    public final boolean awaitOpen() {
        while (!isOpen()) {
            if (controlEnded && !warned) {
                warned = true;
                context.warn("the control stream has ended while this operator is shut, so its input waits for ever");
            }
            if (!changed.await()) {
                return isOpen();
            }
        }
        return true;
    }

    public final void endControl() {
        controlEnded = true;
        changed.signalAll();
    }

    public void close() {
        Amounts.warnOfUndelivered(context, refused);
    }

    public void save(BinaryWriter out) {
        out.writeBoolean(controlEnded);
    }

    public void restore(BinaryReader in) {
        controlEnded = in.readBoolean();
    }

    protected final void wakeSenders() {
        changed.signalAll();
    }
}
