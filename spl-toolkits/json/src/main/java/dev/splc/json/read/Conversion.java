package dev.splc.json.read;

import dev.splc.runtime.SplException;
import dev.splc.runtime.pe.LogLevel;
import dev.splc.runtime.pe.Metric;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.RString;
import java.util.HashSet;
import java.util.Set;

/** The run-time part of JSONToTuple. */
public final class Conversion {
    public static final String INVALID = "nInvalidTuples";

    private static final int REPORTED_REJECTS = 10;

    private final OperatorContext context;
    private final JsonInput in;
    private final Metric invalid;
    private final Set<String> remarks = new HashSet<>();
    private boolean hasSkipped;

    public Conversion(OperatorContext context, String prefix) {
        this.context = context;
        in = new JsonInput(Manner.OPERATOR, prefix, context.zone());
        invalid = context.metrics().counter(INVALID);
    }

    public JsonInput begin(RString text) {
        in.begin(text.toBytes(), 0, text.length());
        return in;
    }

    public void finish() {
        in.finish();
        String remark = in.remark();
        if (remark != null && remarks.add(remark)) {
            context.warn(remark);
        }
    }

    /** Counts a text that goes to the error port. */
    public void divert(SplException problem) {
        invalid.increment();
        context.trace(LogLevel.DEBUG, String.valueOf(problem.getMessage()));
    }

    public void skip(SplException problem) {
        invalid.increment();
        hasSkipped = true;
        if (invalid.get() <= REPORTED_REJECTS) {
            context.warn(problem.getMessage() + " (tuple skipped)");
        }
    }

    /** What to throw; it has the stack trace from which the host finds the SPL line. */
    public SplException failure(SplException problem) {
        invalid.increment();
        return new SplException(
                problem.getMessage() + "; to go on, add a second output port or set ignoreParsingError");
    }

    public void reportSkipped() {
        if (hasSkipped) {
            long count = invalid.get();
            context.warn(
                    count + (count == 1 ? " malformed tuple was" : " malformed tuples were") + " skipped in total");
        }
    }
}
