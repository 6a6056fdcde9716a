package dev.splc.runtime.pe;

import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;
import java.util.Arrays;
import java.util.Objects;

/** An output port of an operator. The final marker goes through it; all else it only admits, for a direct call to follow. */
public final class OutputPort extends PortCounters {
    private final Operator operator;
    private Inlet[] receivers = new Inlet[0];
    private boolean ownThread;

    OutputPort(Operator operator) {
        this.operator = operator;
    }

    /** Connects to an operator of the same processing element, and returns it. */
    public Operator connect(int receiver, int port) {
        Operator target = operator.element.operator(receiver);
        add(target.inputs.get(port));
        return target;
    }

    /** Connects to an operator that may be in the middle of the call that led here, and so must get the stream later. */
    public Inlet connectBack(int receiver, int port) {
        Operator target = operator.element.operator(receiver);
        return add(Objects.requireNonNull(operator.cycle).defer(target.inputs.get(port)));
    }

    /**
     * Connects to a port with a queue before it.
     *
     * @param sharedDepth the number of parallel regions that the stream stays in, before it enters those of the splits
     */
    public Route connectOutside(
            int receiver,
            int port,
            ValueType<? extends Tuple> type,
            int thread,
            boolean closesLoop,
            int sharedDepth,
            Split... splits) {
        Route route =
                new Route(operator, new PortAddress(receiver, port), type, thread, closesLoop, sharedDepth, splits);
        operator.element.outputs.add(route);
        operator.routes.add(route);
        add(route);
        return route;
    }

    /** Declares that one activity alone submits here, and gives up the operator's lock to do so. */
    public void useOwnThread() {
        ownThread = true;
    }

    /** Counts a tuple; false if the port is closed and the tuple is to be dropped. */
    public boolean admitTuple() {
        if (closed) {
            return false;
        }
        tuples++;
        return true;
    }

    /** The same for a window marker. */
    public boolean admitWindowMarker() {
        if (closed) {
            return false;
        }
        windowMarkers++;
        return true;
    }

    public void submitFinalMarker() {
        if (!closed) {
            if (operator.watermarks != null) {
                operator.watermarks.submit(operator.outputs.indexOf(this), Watermark.END);
            }
            closed = true;
            send(Punctuation.FINAL_MARKER);
        }
    }

    boolean hasOwnThread() {
        return ownThread;
    }

    void submitWatermark(Watermark watermark) {
        if (closed) {
            return;
        }
        int holds = ownThread ? operator.releaseIfOwnActivity() : 0;
        try {
            for (Inlet receiver : receivers) {
                receiver.watermark(watermark);
            }
        } finally {
            operator.reacquire(holds);
        }
    }

    private void send(Punctuation punctuation) {
        int holds = ownThread ? operator.releaseIfOwnActivity() : 0;
        try {
            for (Inlet receiver : receivers) {
                receiver.punctuation(punctuation);
            }
        } finally {
            operator.reacquire(holds);
        }
    }

    private Inlet add(Inlet receiver) {
        receivers = Arrays.copyOf(receivers, receivers.length + 1);
        receivers[receivers.length - 1] = receiver;
        return receiver;
    }
}
