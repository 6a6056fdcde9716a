package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;

/** A cell that holds a double. A view overrides the two unboxed methods. */
@PublicApi
public class DoubleRef extends Ref<Double> {
    private double value;

    public DoubleRef() {}

    public DoubleRef(double value) {
        this.value = value;
    }

    public double getDouble() {
        return value;
    }

    public void setDouble(double value) {
        this.value = value;
    }

    @Override
    public final Double get() {
        return getDouble();
    }

    @Override
    public final void set(Double value) {
        setDouble(value);
    }
}
