package dev.splc.frontend.model;

import dev.splc.frontend.source.Span;
import dev.splc.runtime.PublicApi;

/** Where an operator's own rules report. */
@PublicApi
public interface Problems {
    void error(Span span, String message);

    void error(Span span, String message, String hint);

    void warning(Span span, String message);
}
