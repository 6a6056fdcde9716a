package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;

/** The kind of Java variable that holds the values of a type. */
@PublicApi
public enum Carrier {
    BOOLEAN,
    INT,
    LONG,
    FLOAT,
    DOUBLE,
    OBJECT
}
