package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;

/** A cell that holds a float. A view overrides the two unboxed methods. */
@PublicApi
public class FloatRef extends Ref<Float> {
    private float value;

    public FloatRef() {}

    public FloatRef(float value) {
        this.value = value;
    }

    public float getFloat() {
        return value;
    }

    public void setFloat(float value) {
        this.value = value;
    }

    @Override
    public final Float get() {
        return getFloat();
    }

    @Override
    public final void set(Float value) {
        setFloat(value);
    }
}
