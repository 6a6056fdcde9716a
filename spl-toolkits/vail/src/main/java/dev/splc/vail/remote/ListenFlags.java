package dev.splc.vail.remote;

import dev.splc.runtime.pe.Flag;
import java.util.List;

/** The run flags of the HTTP server. */
public final class ListenFlags {
    static final String PORT = "--listen";
    static final String ADDRESS = "--listen-address";
    static final String ACCESS = "--access";
    static final String MAX_REQUEST = "--max-request";

    public static final List<Flag> ALL = List.of(
            new Flag(PORT, Flag.Kind.PORT, "PORT", "Serve procedures and topics over HTTP; 0 for any free port."),
            new Flag(ADDRESS, Flag.Kind.TEXT, "ADDRESS", "Listen there and not on 127.0.0.1."),
            new Flag(ACCESS, Flag.Kind.TEXT, "FILE", "The tokens and profiles of --listen."),
            new Flag(
                    MAX_REQUEST,
                    Flag.Kind.COUNT,
                    "BYTES",
                    "The largest request that --listen takes; 1 MiB by default."));

    private ListenFlags() {}
}
