package dev.splc.vail.engine;

import org.jspecify.annotations.Nullable;

/** Where the answer to an {@code Event.request} is left. */
public final class Reply {
    boolean isGiven;

    @Nullable
    Object value;

    Reply() {}
}
