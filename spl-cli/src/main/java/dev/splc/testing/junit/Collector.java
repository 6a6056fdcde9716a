package dev.splc.testing.junit;

import dev.splc.runtime.pe.Punctuation;
import dev.splc.runtime.toolkit.JavaOperator;
import dev.splc.runtime.toolkit.Parameter;
import dev.splc.runtime.toolkit.Row;
import dev.splc.runtime.toolkit.SplOperator;
import org.jspecify.annotations.Nullable;

/** The sink that hands one output port to the test. It is public only for generated code. */
@SplOperator(outputs = 0)
public final class Collector extends JavaOperator {
    @Parameter(required = true)
    int port;

    @Override
    protected void onTuple(int ownPort, Row row) {
        hand(row);
    }

    @Override
    protected void onPunctuation(int ownPort, Punctuation marker) {
        if (marker == Punctuation.WINDOW_MARKER) {
            hand(null);
        }
    }

    private void hand(@Nullable Row row) {
        context().shared(Exchange.class, Exchange::new).arrivals.add(new Exchange.Arrival(port, row));
    }
}
