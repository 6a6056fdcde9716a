package dev.splc.runtime.number;

import dev.splc.runtime.PublicApi;

/** A complex number with float32 parts. */
@PublicApi
public record Complex32(float real, float imaginary) {}
