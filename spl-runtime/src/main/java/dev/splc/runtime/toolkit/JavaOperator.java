package dev.splc.runtime.toolkit;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.Punctuation;
import dev.splc.runtime.value.TupleType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An operator in the reflective style: one class serves every invocation, and finds attributes by name. A subclass is
 * public, has a public constructor without parameters, and is annotated {@link SplOperator}.
 *
 * <p>Only one thread at a time calls an instance. Every callback does nothing by default, and an exception from one ends
 * the run. Rows that arrive are the operator's own, to keep or to change. Code here must not catch {@link Error}.
 */
@PublicApi
public abstract class JavaOperator {
    private @Nullable OperatorDriver driver;

    protected JavaOperator() {}

    /** Runs once, after the parameters are set and before any state is restored. It may not submit. */
    protected void open() throws Exception {}

    /** For a source: submits the next tuple, or a few. It is called again, unless it returns false or the run ends. */
    protected boolean produce() throws Exception {
        return false;
    }

    /** Runs after the invocation's logic clause, and before the tuple enters the port's window. */
    protected void onTuple(int port, Row row) throws Exception {}

    /** A flush or trigger of the port's window, or of one partition: its rows, oldest first. There may be none. */
    protected void onWindow(int port, List<Row> rows) throws Exception {}

    /** Runs after the port's window has seen the marker. Final punctuation is forwarded once every port has had it. */
    protected void onPunctuation(int port, Punctuation marker) throws Exception {}

    /** Runs once at the end of the run, whatever ended it. It may not submit. */
    protected void close() throws Exception {}

    /** Adds to a snapshot whatever {@link State} fields cannot hold. */
    protected void save(BinaryWriter out) throws Exception {}

    /** Reads what {@link #save} wrote, in a fresh instance that has been opened. */
    protected void restore(BinaryReader in) throws Exception {}

    /**
     * Runs when the checkpoint numbered {@code context().recovery().sequenceId()}, and so every earlier one, is safely
     * stored. Tuples and further saves may have come since it was saved, and it may run twice. It may not submit.
     */
    protected void checkpointComplete() throws Exception {}

    /** The clock, log, metrics and directories. */
    protected final OperatorContext context() {
        return driver().context;
    }

    protected final TupleType<?> inputType(int port) {
        return driver().inputType(port);
    }

    protected final TupleType<?> outputType(int port) {
        return driver().outputType(port);
    }

    /** A row of default values for an output port. */
    protected final Row newRow(int port) {
        return new Row(outputType(port).defaultValue());
    }

    /** Sends a copy of a row that has the port's type. It may block. */
    protected final void submit(int port, Row row) {
        driver().submit(port, row);
    }

    protected final void submitWindowMarker(int port) {
        driver().submitWindowMarker(port);
    }

    final void attach(OperatorDriver owner) {
        driver = owner;
    }

    private OperatorDriver driver() {
        if (driver == null) {
            throw new SplException("an operator has no ports and no context before open()");
        }
        return driver;
    }
}
