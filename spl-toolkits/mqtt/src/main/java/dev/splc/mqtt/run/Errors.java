package dev.splc.mqtt.run;

import dev.splc.runtime.SplException;
import dev.splc.runtime.pe.OperatorContext;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;

/** An operator's warnings, and the queue of its error port. Any thread may warn. */
public final class Errors {
    /** The log has the rest. */
    private static final int MOST_WAITING = 1000;

    private final OperatorContext context;
    private final Queue<String> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
    private volatile boolean hasPort;

    Errors(OperatorContext context) {
        this.context = context;
    }

    /** Says that the operator has an error port. */
    public void keep() {
        hasPort = true;
    }

    public boolean hasNext() {
        return !waiting.isEmpty();
    }

    public String next() {
        return waiting.remove();
    }

    void warn(String message) {
        context.warn(message);
        submit(message);
    }

    void submit(String message) {
        if (hasPort) {
            var unused = waiting.offer(message);
        }
    }

    /** Sends a tuple's fault to the error port, and throws it if there is none. */
    void skipOrThrow(SplException fault) {
        if (!hasPort) {
            throw fault;
        }
        submit(String.valueOf(fault.getMessage()));
    }
}
