package dev.splc.runtime.number;

import dev.splc.runtime.PublicApi;

/** A complex number with float64 parts. */
@PublicApi
public record Complex64(double real, double imaginary) {}
