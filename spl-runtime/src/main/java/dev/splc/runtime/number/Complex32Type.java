package dev.splc.runtime.number;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.value.Float32Type;

/** The descriptor of {@code complex32}. */
@PublicApi
public final class Complex32Type extends ComplexType<Complex32, Float> {
    public static final Complex32Type INSTANCE = new Complex32Type();

    private Complex32Type() {
        super("complex32", Float32Type.INSTANCE);
    }

    @Override
    public Complex32 of(Float real, Float imaginary) {
        return new Complex32(real, imaginary);
    }

    @Override
    public Float real(Complex32 value) {
        return value.real();
    }

    @Override
    public Float imaginary(Complex32 value) {
        return value.imaginary();
    }
}
