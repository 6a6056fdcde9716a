package dev.splc.runtime.number;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.value.Float64Type;

/** The descriptor of {@code complex64}. */
@PublicApi
public final class Complex64Type extends ComplexType<Complex64, Double> {
    public static final Complex64Type INSTANCE = new Complex64Type();

    private Complex64Type() {
        super("complex64", Float64Type.INSTANCE);
    }

    @Override
    public Complex64 of(Double real, Double imaginary) {
        return new Complex64(real, imaginary);
    }

    @Override
    public Double real(Complex64 value) {
        return value.real();
    }

    @Override
    public Double imaginary(Complex64 value) {
        return value.imaginary();
    }
}
