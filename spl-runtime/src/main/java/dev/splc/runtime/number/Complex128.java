package dev.splc.runtime.number;

import dev.splc.runtime.PublicApi;

/** A complex number with float128 parts. */
@PublicApi
public record Complex128(Float128 real, Float128 imaginary) {}
