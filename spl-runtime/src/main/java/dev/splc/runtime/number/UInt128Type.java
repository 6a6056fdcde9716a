package dev.splc.runtime.number;

import dev.splc.runtime.PublicApi;

/** The descriptor of {@code uint128}. */
@PublicApi
public final class UInt128Type extends WideIntegerType {
    public static final UInt128Type INSTANCE = new UInt128Type();

    private UInt128Type() {
        super("uint128", false);
    }
}
