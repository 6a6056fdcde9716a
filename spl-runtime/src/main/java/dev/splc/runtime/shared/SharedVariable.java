package dev.splc.runtime.shared;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.Ref;
import dev.splc.runtime.value.ValueType;
import org.jspecify.annotations.Nullable;

/** One shared variable. Except for snapshots, its methods are called between {@link SharedState#enter} and exit. */
public final class SharedVariable<T extends @Nullable Object> {
    private final SharedState state;
    private final OperatorContext custodian;
    private final String name;
    private final ValueType<T> type;
    private final Ref<T> cell;
    private @Nullable Backing backing;
    private boolean hasValue;

    /** The copy of a variable that lives outside the run. */
    public interface Backing {
        /** Brings the cell up to date; false if nothing is stored yet. */
        boolean load();

        /** Has the cell stored when the statement ends. */
        void storeAtExit();

        void save(BinaryWriter out);

        /** Reads what {@link #save} wrote, and tells whether going back to that time would undo no other job's work. */
        boolean mayRestore(BinaryReader in);
    }

    SharedVariable(SharedState state, OperatorContext custodian, String name, ValueType<T> type, Ref<T> cell) {
        this.state = state;
        this.custodian = custodian;
        this.name = name;
        this.type = type;
        this.cell = cell;
    }

    public String name() {
        return name;
    }

    public String typeName() {
        return type.name();
    }

    @SuppressWarnings("unchecked") // Every operator makes the same class of cell for one variable.
    public <R extends Ref<T>> R cell(Class<? super R> kind) {
        return (R) kind.cast(cell);
    }

    public boolean isBacked() {
        return backing != null;
    }

    public void backWith(Backing store) {
        backing = store;
    }

    /** Whether the caller is to put the initializer's value into the cell, and then call {@link #initialized}. */
    public boolean lacksValue() {
        if (!hasValue && backing != null) {
            hasValue = backing.load();
        }
        return !hasValue;
    }

    public void initialized() {
        hasValue = true;
        if (backing != null) {
            backing.storeAtExit();
        }
    }

    public void beforeRead() {
        if (backing != null) {
            backing.load();
        }
    }

    public void beforeChange() {
        if (backing != null) {
            backing.load();
            backing.storeAtExit();
        }
    }

    public byte[] encode() {
        BinaryWriter out = new BinaryWriter();
        type.encode(out, cell.get());
        return out.toBytes();
    }

    public void decode(byte[] bytes) {
        cell.set(type.decode(new BinaryReader(bytes)));
    }

    /** Every user of the variable calls this; the first one holds the value, and so does any in another consistent region. */
    public void save(OperatorContext user, BinaryWriter out) {
        boolean holdsValue = user.name().equals(custodian.name())
                || (user.recovery().isInRegion()
                        && user.recovery().role().region()
                                != custodian.recovery().role().region());
        out.writeBoolean(holdsValue);
        if (holdsValue) {
            state.enter();
            try {
                beforeRead();
                type.encode(out, cell.get());
                if (backing != null) {
                    backing.save(out);
                }
            } finally {
                state.exit();
            }
        }
    }

    /** A restart that replays nothing leaves the variable as it is. */
    public void restore(OperatorContext user, BinaryReader in) {
        if (!in.readBoolean()) {
            return;
        }
        T saved = type.decode(in);
        state.enter();
        try {
            if ((backing == null || backing.mayRestore(in)) && user.recovery().replays()) {
                beforeChange();
                cell.set(saved);
            }
        } finally {
            state.exit();
        }
    }
}
