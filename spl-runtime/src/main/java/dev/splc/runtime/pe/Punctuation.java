package dev.splc.runtime.pe;

import dev.splc.runtime.PublicApi;

/** The markers that travel on a stream between tuples, in the order of {@code Sys.Punctuation}. */
@PublicApi
public enum Punctuation {
    WINDOW_MARKER,
    FINAL_MARKER
}
