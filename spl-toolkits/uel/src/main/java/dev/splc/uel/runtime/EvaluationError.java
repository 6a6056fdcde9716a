package dev.splc.uel.runtime;

import dev.splc.runtime.SplException;

/** An expression has no value. It carries no stack trace, as a stream may bring one with every tuple. */
public final class EvaluationError extends SplException {
    private static final long serialVersionUID = 1;

    public EvaluationError(String message) {
        super(message);
    }

    public static EvaluationError ofNull(String expression) {
        return new EvaluationError("`" + expression + "` is null");
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
