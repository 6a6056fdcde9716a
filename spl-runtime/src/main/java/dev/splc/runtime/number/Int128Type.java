package dev.splc.runtime.number;

import dev.splc.runtime.PublicApi;

/** The descriptor of {@code int128}. */
@PublicApi
public final class Int128Type extends WideIntegerType {
    public static final Int128Type INSTANCE = new Int128Type();

    private Int128Type() {
        super("int128", true);
    }
}
