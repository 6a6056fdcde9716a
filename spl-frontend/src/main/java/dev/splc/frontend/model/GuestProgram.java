package dev.splc.frontend.model;

import dev.splc.runtime.PublicApi;

/** The checked form of the files that an operator reads at compile time. Its generator gets it from the instance. */
@PublicApi
public interface GuestProgram {
    /** Text that changes whenever a checkpoint of the earlier program would no longer fit. Checkpoints hold its digest. */
    String stateShape();
}
