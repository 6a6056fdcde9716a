package dev.splc.runtime.pe;

import dev.splc.runtime.PublicApi;

/** How serious a message is, or, as a threshold, the least serious that is shown. */
@PublicApi
public enum LogLevel {
    OFF,
    ERROR,
    WARN,
    INFO,
    DEBUG,
    TRACE
}
