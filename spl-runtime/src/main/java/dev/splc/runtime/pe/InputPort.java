package dev.splc.runtime.pe;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;

/** An input port of an operator: it counts, and merges the final punctuation of its streams into one. */
public final class InputPort extends PortCounters implements Inlet {
    public static final int DEFAULT_CAPACITY = 1024;

    private final Operator operator;
    private final int index;
    private int openStreams;

    InputPort(Operator operator, int index, int streams) {
        this.operator = operator;
        this.index = index;
        this.openStreams = streams;
    }

    public InputPort asControl() {
        control = true;
        return this;
    }

    public void countTuple() {
        tuples++;
    }

    public void countWindowMarker() {
        windowMarkers++;
    }

    @Override
    public void tuple(Tuple tuple) {
        operator.onTuple(index, tuple);
    }

    @Override
    public void punctuation(Punctuation punctuation) {
        operator.enter();
        try {
            if (punctuation == Punctuation.WINDOW_MARKER) {
                windowMarkers++;
                operator.onPunctuation(index, punctuation);
            } else if (--openStreams == 0) {
                closed = true;
                operator.onPunctuation(index, punctuation);
                operator.inputClosed();
            }
            operator.deliverFeedback();
        } catch (RuntimeException | Error e) {
            throw operator.failure(e);
        } finally {
            operator.exit();
        }
    }

    @Override
    public void watermark(Watermark watermark) {
        Watermarks watermarks = operator.watermarks;
        if (watermarks == null) {
            return;
        }
        long expected;
        operator.enter();
        try {
            expected = watermarks.receive(index, watermark);
            operator.deliverFeedback();
        } catch (RuntimeException | Error e) {
            throw operator.failure(e);
        } finally {
            operator.exit();
        }
        watermarks.align(expected);
    }

    /** Has the host put a queue before this port, and feed it from one thread at a time. */
    public void expose(ValueType<? extends Tuple> type, boolean onCycle) {
        expose(type, onCycle, Congestion.WAIT, DEFAULT_CAPACITY);
    }

    public void expose(ValueType<? extends Tuple> type, boolean onCycle, Congestion congestion, int capacity) {
        queued = true;
        operator.element.inputs.add(new ProcessingElement.Input(
                new PortAddress(operator.index, index),
                operator.context.name(),
                type,
                onCycle,
                congestion,
                capacity,
                this,
                this));
    }

    /** For the host. */
    public void measureWith(QueueGauges queue) {
        gauges = queue;
    }

    @Override
    void save(BinaryWriter out) {
        super.save(out);
        out.writeInt(openStreams);
    }

    @Override
    void restore(BinaryReader in) {
        super.restore(in);
        openStreams = in.readInt();
    }
}
