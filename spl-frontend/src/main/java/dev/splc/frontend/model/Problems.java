package dev.splc.frontend.model;

import dev.splc.runtime.PublicApi;
import dev.splc.frontend.source.Span;

/** Where an operator's own rules report. */
@PublicApi
public interface Problems {
    void error(Span span, String message);

    void error(Span span, String message, String hint);

    void warning(Span span, String message);
}
