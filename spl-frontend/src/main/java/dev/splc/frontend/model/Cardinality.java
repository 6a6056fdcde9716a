package dev.splc.frontend.model;

import dev.splc.runtime.PublicApi;

/** How many ports one port model stands for. */
@PublicApi
public enum Cardinality {
    ONE,
    OPTIONAL,
    /** None or more; only for an operator's last port model. */
    REPEATED
}
