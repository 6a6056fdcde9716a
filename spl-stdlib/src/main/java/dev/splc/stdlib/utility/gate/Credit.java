package dev.splc.stdlib.utility.gate;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.stdlib.utility.common.Amounts;
import dev.splc.stdlib.utility.valve.Valve;

/** The count that a Gate keeps of unacknowledged tuples. */
public final class Credit extends Valve {
    private final OperatorContext context;
    private final long limit;
    private long outstanding;
    private boolean warnedOfExcess;

    public Credit(OperatorContext context, int limit) {
        super(context);
        this.context = context;
        this.limit = Amounts.capacity(limit);
    }

    @Override
    protected boolean isOpen() {
        return outstanding < limit;
    }

    @Override
    public boolean admitTuple() {
        boolean admitted = super.admitTuple();
        outstanding += admitted ? 1 : 0;
        return admitted;
    }

    public void acknowledge(int unsignedCount) {
        long count = Integer.toUnsignedLong(unsignedCount);
        if (count > outstanding && !warnedOfExcess) {
            warnedOfExcess = true;
            context.warn("an acknowledgement of " + Amounts.tuples(count) + " came with " + outstanding
                    + " outstanding; such an excess does not raise the limit");
        }
        outstanding = Math.max(0, outstanding - count);
        wakeSenders();
    }

    @Override
    public void save(BinaryWriter out) {
        super.save(out);
        out.writeLong(outstanding);
    }

    @Override
    public void restore(BinaryReader in) {
        super.restore(in);
        outstanding = in.readLong();
    }
}
