package dev.splc.runtime.collection;

import dev.splc.runtime.PublicApi;
import org.jspecify.annotations.Nullable;

/** A set, in first-seen order. Equality and the hash ignore that order. */
@PublicApi
public final class SplSet<T extends @Nullable Object> extends KeyedCollection<T> {
    private final SetType<T> type;

    public SplSet(SetType<T> type) {
        super(type.element(), type.bound());
        this.type = type;
    }

    public SetType<T> type() {
        return type;
    }

    public void add(T element) {
        insert(element);
    }

    public void add(long element) {
        insert(element);
    }

    public void add(double element) {
        insert(bitsOf(element));
    }

    public void add(boolean element) {
        insert(bitsOf(element));
    }

    /** Shares the other's elements, which are frozen. */
    public void addAll(SplSet<T> other) {
        for (int slot = other.firstSlot(); slot >= 0; slot = other.nextSlot(slot)) {
            add(other.keyAt(slot));
        }
    }

    public SplSet<T> copy() {
        SplSet<T> copy = new SplSet<T>(type);
        copy.assignKeysFrom(this);
        return copy;
    }

    /** Makes this set hold the other's elements, as far as they fit. */
    public void assignFrom(SplSet<T> other) {
        if (other.size() <= type.bound()) {
            assignKeysFrom(other);
        } else {
            clear();
            addAll(other);
        }
    }

    @Override
    @SuppressWarnings("unchecked") // SPL compares only sets of one element type.
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof SplSet<?> that) || !isComparableTo(that)) {
            return false;
        }
        for (int slot = firstSlot(); slot >= 0; slot = nextSlot(slot)) {
            if (((SplSet<T>) that).slotOfKeyIn(this, slot) < 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int slot = firstSlot(); slot >= 0; slot = nextSlot(slot)) {
            hash += hashAt(slot);
        }
        return hash;
    }

    @Override
    public String toString() {
        return type.toRString(this).toString();
    }
}
