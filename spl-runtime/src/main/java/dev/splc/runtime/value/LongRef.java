package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;

/** A cell that holds a long. A view overrides the two unboxed methods. */
@PublicApi
public class LongRef extends Ref<Long> {
    private long value;

    public LongRef() {}

    public LongRef(long value) {
        this.value = value;
    }

    public long getLong() {
        return value;
    }

    public void setLong(long value) {
        this.value = value;
    }

    @Override
    public final Long get() {
        return getLong();
    }

    @Override
    public final void set(Long value) {
        setLong(value);
    }
}
