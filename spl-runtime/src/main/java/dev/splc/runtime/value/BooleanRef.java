package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;

/** A cell that holds a boolean. A view overrides the two unboxed methods. */
@PublicApi
public class BooleanRef extends Ref<Boolean> {
    private boolean value;

    public BooleanRef() {}

    public BooleanRef(boolean value) {
        this.value = value;
    }

    public boolean getBoolean() {
        return value;
    }

    public void setBoolean(boolean value) {
        this.value = value;
    }

    @Override
    public final Boolean get() {
        return getBoolean();
    }

    @Override
    public final void set(Boolean value) {
        setBoolean(value);
    }
}
