package dev.splc.vail.remote;

import dev.splc.vail.engine.Engine;
import org.jspecify.annotations.Nullable;

/** Where an engine listens. It stands apart from the server so that asking does not bring that into a jar. */
public final class OwnAddress {
    @Nullable
    String uri;

    OwnAddress() {}

    /** Null unless it listens. */
    public static @Nullable String of(Engine engine) {
        return engine.shared(OwnAddress.class, OwnAddress::new).uri;
    }
}
