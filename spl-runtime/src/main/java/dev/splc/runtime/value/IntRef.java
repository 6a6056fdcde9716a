package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;

/** A cell that holds an int. A view overrides the two unboxed methods. */
@PublicApi
public class IntRef extends Ref<Integer> {
    private int value;

    public IntRef() {}

    public IntRef(int value) {
        this.value = value;
    }

    public int getInt() {
        return value;
    }

    public void setInt(int value) {
        this.value = value;
    }

    @Override
    public final Integer get() {
        return getInt();
    }

    @Override
    public final void set(Integer value) {
        setInt(value);
    }
}
