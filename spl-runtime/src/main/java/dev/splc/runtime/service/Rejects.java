package dev.splc.runtime.service;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.pe.Metric;
import dev.splc.runtime.pe.OperatorContext;

/** What a source does with malformed messages, as its parameter {@code parsing} says. */
@PublicApi
public final class Rejects {
    public static final String METRIC = "nInvalidTuples";

    private static final int REPORTED = 10;

    private final OperatorContext context;
    private final boolean isPermissive;
    private final Metric count;

    public Rejects(OperatorContext context, boolean isPermissive) {
        this.context = context;
        this.isPermissive = isPermissive;
        count = context.metrics().counter(METRIC);
    }

    /** Returns if the message is to be skipped. The problem names the message's place. */
    public void reject(String problem) {
        count.increment();
        if (!isPermissive) {
            throw new SplException(problem + "; `parsing: permissive` skips such messages");
        }
        if (count.get() <= REPORTED) {
            context.warn(problem + " (message skipped)");
        }
    }

    public void reportTotal() {
        long total = count.get();
        if (total > 0) {
            context.warn(
                    total + (total == 1 ? " malformed message was" : " malformed messages were") + " skipped in total");
        }
    }
}
