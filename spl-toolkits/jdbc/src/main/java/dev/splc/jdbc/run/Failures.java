package dev.splc.jdbc.run;

import dev.splc.jdbc.connect.Secrets;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.RString;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;

/** Tells of statements that the database refused: on the error port, or else in the log. */
final class Failures<I> {
    private static final int REPORTED = 10;

    private final OperatorContext context;
    private final Mapping<I, ?> mapping;
    private final Secrets secrets;
    private final boolean hasErrorPort;

    /** A batch may fail during a checkpoint, when nothing can be submitted. */
    private final Deque<Failure<I>> undelivered = new ArrayDeque<>();

    private long logged;

    private record Failure<I>(I tuple, int code, RString state, RString message) {}

    Failures(OperatorContext context, Mapping<I, ?> mapping, Secrets secrets, boolean hasErrorPort) {
        this.context = context;
        this.mapping = mapping;
        this.secrets = secrets;
        this.hasErrorPort = hasErrorPort;
    }

    /** Counts a failure, keeps it for the error port, and returns it in words. */
    String note(I tuple, SQLException cause) {
        context.metrics().counter(Runner.FAILURES).increment();
        Failure<I> failure = new Failure<>(
                tuple,
                cause.getErrorCode(),
                RString.of(Objects.toString(cause.getSQLState(), "")),
                RString.of(secrets.hide(String.valueOf(cause.getMessage()))));
        if (hasErrorPort) {
            undelivered.add(failure);
        }
        return describe(failure);
    }

    void logUnlessOnPort(String description) {
        if (!hasErrorPort && ++logged <= REPORTED) {
            context.warn(description);
        }
    }

    void deliver() {
        for (Failure<I> failure = undelivered.poll(); failure != null; failure = undelivered.poll()) {
            mapping.submitFailure(failure.tuple(), failure.code(), failure.state(), failure.message());
        }
    }

    void reportAtEnd() {
        undelivered.forEach(failure -> context.warn(describe(failure)));
        if (logged > 0) {
            context.warn(logged + (logged == 1 ? " statement" : " statements") + " failed in total");
        }
    }

    void save(BinaryWriter out) {
        out.writeLong(logged);
        out.writeInt(undelivered.size());
        for (Failure<I> failure : undelivered) {
            mapping.inputType().encode(out, failure.tuple());
            out.writeInt(failure.code());
            out.writeRString(failure.state());
            out.writeRString(failure.message());
        }
    }

    void restore(BinaryReader in) {
        logged = in.readLong();
        for (int left = in.readInt(); left > 0; left--) {
            undelivered.add(
                    new Failure<>(mapping.inputType().decode(in), in.readInt(), in.readRString(), in.readRString()));
        }
    }

    private String describe(Failure<I> failure) {
        return "the statement for " + secrets.hide(mapping.inputType().describe(failure.tuple())) + " failed in "
                + secrets.address() + ": " + failure.message()
                + (failure.state().isEmpty() ? "" : " (SQLSTATE " + failure.state() + ")");
    }
}
