package dev.splc.stdlib.format.io;

import java.io.IOException;

/** Ends a read because the run is ending, so that an unfinished record is not taken for the last one. */
public final class StoppedException extends IOException {
    private static final long serialVersionUID = 1L;

    public StoppedException() {
        super("the run is ending");
    }
}
