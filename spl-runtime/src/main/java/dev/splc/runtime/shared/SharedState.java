package dev.splc.runtime.shared;

import dev.splc.runtime.clock.ClockLock;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.Ref;
import dev.splc.runtime.value.ValueType;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The shared variables of one run. Generated code brackets each use of mutable ones with {@link #enter} and
 * {@link #exit}, and submits nothing in between, so this lock is always the last one taken.
 */
public final class SharedState {
    private final ClockLock lock;
    private final Map<String, SharedVariable<?>> variables = new HashMap<>();
    private @Nullable Transaction transaction;

    /** Work in a store outside the run, which ends with the statement that began it. */
    public interface Transaction {
        void commit();
    }

    private SharedState(ClockLock lock) {
        this.lock = lock;
    }

    public static SharedState of(OperatorContext context) {
        return context.shared(
                SharedState.class, () -> new SharedState(context.clock().newLock()));
    }

    /** The variable of that name, which the first operator to ask creates. The caller has entered. */
    @SuppressWarnings("unchecked") // One name has one type.
    public <T extends @Nullable Object> SharedVariable<T> variable(
            OperatorContext context, String name, ValueType<T> type, Ref<T> cell) {
        return (SharedVariable<T>)
                variables.computeIfAbsent(name, key -> new SharedVariable<>(this, context, name, type, cell));
    }

    public void enter() {
        lock.lock();
    }

    public void exit() {
        try {
            Transaction open = transaction;
            if (open != null && lock.holds() == 1) {
                transaction = null;
                open.commit();
            }
        } finally {
            lock.unlock();
        }
    }

    /** Whether the calling thread is in a statement that uses shared variables. */
    public boolean isEntered() {
        return lock.holds() > 0;
    }

    /** Has the outermost {@link #exit} commit. */
    public void commitAtExit(Transaction begun) {
        transaction = begun;
    }
}
