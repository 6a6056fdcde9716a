package dev.splc.runtime.number;

import dev.splc.runtime.PublicApi;

/** The descriptor of {@code complex128}. */
@PublicApi
public final class Complex128Type extends ComplexType<Complex128, Float128> {
    public static final Complex128Type INSTANCE = new Complex128Type();

    private Complex128Type() {
        super("complex128", Float128Type.INSTANCE);
    }

    @Override
    public Complex128 of(Float128 real, Float128 imaginary) {
        return new Complex128(real, imaginary);
    }

    @Override
    public Float128 real(Complex128 value) {
        return value.real();
    }

    @Override
    public Float128 imaginary(Complex128 value) {
        return value.imaginary();
    }
}
