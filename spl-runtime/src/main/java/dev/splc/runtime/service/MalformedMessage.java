package dev.splc.runtime.service;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;

/** A message's bytes are no value of the attribute's type. */
@PublicApi
public final class MalformedMessage extends SplException {
    private static final long serialVersionUID = 1;

    public MalformedMessage(String problem) {
        super(problem);
    }
}
