package dev.splc.runtime.binary;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;

/** Binary data ended inside a value. A caller that reads in pieces can fetch more and try again. */
@PublicApi
public final class TruncatedDataException extends SplException {
    private static final long serialVersionUID = 1;

    TruncatedDataException(int needed, int available) {
        super("the binary data ends inside a value: " + needed + " bytes are needed and " + available + " are left");
    }
}
