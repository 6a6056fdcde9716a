package dev.splc.testing.junit;

import dev.splc.runtime.SplException;
import dev.splc.runtime.toolkit.JavaOperator;
import dev.splc.runtime.toolkit.Row;
import dev.splc.runtime.toolkit.SplOperator;
import dev.splc.runtime.value.RString;
import java.util.Map;
import java.util.function.Consumer;

/** The source that does what a test tells it to. It is public only for generated code. */
@SplOperator(inputs = 0, outputs = SplOperator.MANY)
public final class Feed extends JavaOperator {
    /** A tuple that does not fit its port: the test's mistake, after which the run goes on. */
    static final class Misfit extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Misfit(SplException cause) {
            super(cause.getMessage(), cause);
        }
    }

    /** While it waits for a step it keeps its turn on the simulated clock, so that time stands still. */
    @Override
    protected boolean produce() throws InterruptedException {
        Exchange.Step step =
                context().shared(Exchange.class, Exchange::new).steps.take();
        try {
            return step.action().test(this) && pass(0) && step.done().complete(true);
        } catch (Misfit e) {
            return step.done().completeExceptionally(e);
        }
    }

    /** False if the run is shutting down. */
    boolean pass(long nanos) {
        return context().sleepUntil(context().clock().after(nanos));
    }

    boolean sendText(int port, String text) {
        return send(port, row -> row.tuple().assignFrom(outputType(port).parse(RString.of(text))));
    }

    boolean sendAttributes(int port, Map<String, ?> attributes) {
        return send(port, row -> attributes.forEach(row::set));
    }

    private boolean send(int port, Consumer<Row> fill) {
        Row row = newRow(port);
        try {
            fill.accept(row);
        } catch (SplException e) {
            throw new Misfit(e);
        }
        submit(port, row);
        return true;
    }

    boolean sendWindowMarker(int port) {
        submitWindowMarker(port);
        return true;
    }
}
