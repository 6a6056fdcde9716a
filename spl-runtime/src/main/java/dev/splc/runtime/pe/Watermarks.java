package dev.splc.runtime.pe;

import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The watermarks that one operator receives and sends. Only operators upstream of a use of event time have them. */
public final class Watermarks {
    private static final long NONE = Long.MIN_VALUE;

    /** A stream that reaches an input port, or leaves an output port. */
    private static final class Stream {
        final int port;
        final int sender;
        final int senderPort;

        /** By the sender's channel; {@code time} is the earliest. */
        final long[] channelTimes;

        final Alignment.Pace pace = new Alignment.Pace();
        long time = NONE;

        Stream(int port, int sender, int senderPort, int channels) {
            this.channelTimes = new long[channels];
            Arrays.fill(channelTimes, NONE);
            this.port = port;
            this.sender = sender;
            this.senderPort = senderPort;
        }

        void advance(Watermark watermark) {
            channelTimes[watermark.channel() % channelTimes.length] = watermark.time();
            time = Watermark.END;
            for (long channelTime : channelTimes) {
                time = Math.min(time, channelTime);
            }
        }
    }

    private final Operator operator;
    private final List<Stream> incoming = new ArrayList<>();
    private final List<Stream> outgoing = new ArrayList<>();
    private final Alignment alignment = new Alignment();
    private boolean forwards = true;
    private long lag;
    private long minimumGap;

    /** No watermark up to this time can be due, so most tuples need no look at the streams. */
    private long quietUntil = NONE;

    Watermarks(Operator operator) {
        this.operator = operator;
    }

    /** Makes an input port wait for the watermarks of one of its streams, from each channel that merges there. */
    public void listen(int port, int sourceOperator, int sourcePort, int channels) {
        incoming.add(new Stream(port, sourceOperator, sourcePort, channels));
    }

    public void sendOn(int port) {
        outgoing.add(new Stream(port, operator.index, port, 0));
    }

    /** Stops the operator's input watermark from going to its outputs by itself. */
    public void forwardByHand() {
        forwards = false;
    }

    /** Makes watermarks from what {@link #observe} sees, in place of those that arrive. */
    public void generate(double lagSeconds, double minimumGapSeconds) {
        forwards = false;
        lag = nanos("lag", lagSeconds);
        minimumGap = nanos("minimumGap", minimumGapSeconds);
    }

    /** Follows the submission of a tuple with this event time. */
    public void observe(int port, long eventTime) {
        if (eventTime > NONE + lag && eventTime - lag > quietUntil) {
            sendWhereDue(port, eventTime - lag);
        }
    }

    @OutOfLine
    private void sendWhereDue(int port, long time) {
        long quiet = Watermark.END;
        for (int i = 0; i < outgoing.size(); i++) {
            Stream stream = outgoing.get(i);
            // A port with a thread of its own has a queue, whose tuples another port's watermark would overtake.
            boolean inOrder =
                    stream.port == port || !operator.outputs.get(stream.port).hasOwnThread();
            if (inOrder && (stream.time == NONE || Long.compareUnsigned(time - stream.time, minimumGap) >= 0)) {
                send(stream, time);
            }
            quiet = Math.min(quiet, stream.time == NONE ? NONE : Math.max(stream.time, stream.time + minimumGap - 1));
        }
        quietUntil = quiet;
    }

    /** Sends a watermark, if the port carries them and it is later than the last. */
    public void submit(int port, long time) {
        for (int i = 0; i < outgoing.size(); i++) {
            if (outgoing.get(i).port == port) {
                send(outgoing.get(i), time);
            }
        }
    }

    /** Returns what to give to {@link #align}. */
    long receive(int port, Watermark watermark) {
        long expected = NONE;
        long before = earliest(port);
        for (int i = 0; i < incoming.size(); i++) {
            Stream stream = incoming.get(i);
            if (stream.port == port && stream.sender == watermark.operator() && stream.senderPort == watermark.port()) {
                stream.advance(watermark);
                expected = stream.pace.expectation(stream.time);
            }
        }
        // The end is left to the final marker, which may still bring tuples out of an operator.
        long after = earliest(port);
        if (after > before && after != Watermark.END) {
            operator.onWatermark(port, after);
        }
        long overall = earliest(-1);
        for (int i = 0; forwards && overall != Watermark.END && i < outgoing.size(); i++) {
            send(outgoing.get(i), overall);
        }
        if (incoming.size() > 1) {
            alignment.reached(overall, Thread.currentThread());
        }
        return expected;
    }

    /** Follows {@link #receive} once the operator's lock is free, and may hold the sender back. */
    void align(long expected) {
        if (expected != NONE && incoming.size() > 1 && operator.isOpenToOtherThreads()) {
            alignment.await(expected);
        }
    }

    void save(BinaryWriter out) {
        for (Stream stream : incoming) {
            out.writeLong(stream.time);
            for (long channelTime : stream.channelTimes) {
                out.writeLong(channelTime);
            }
        }
        for (Stream stream : outgoing) {
            out.writeLong(stream.time);
        }
    }

    void restore(BinaryReader in) {
        quietUntil = NONE;
        for (Stream stream : incoming) {
            stream.time = in.readLong();
            for (int channel = 0; channel < stream.channelTimes.length; channel++) {
                stream.channelTimes[channel] = in.readLong();
            }
        }
        for (Stream stream : outgoing) {
            stream.time = in.readLong();
        }
    }

    /** The watermark of an input port, or for -1 of all. */
    private long earliest(int port) {
        long earliest = Watermark.END;
        for (int i = 0; i < incoming.size(); i++) {
            if (port < 0 || incoming.get(i).port == port) {
                earliest = Math.min(earliest, incoming.get(i).time);
            }
        }
        return earliest;
    }

    private void send(Stream stream, long time) {
        if (time > stream.time) {
            stream.time = time;
            operator.outputs
                    .get(stream.port)
                    .submitWatermark(
                            new Watermark(operator.index, stream.port, operator.element.channel.index(), time));
        }
    }

    private static long nanos(String element, double seconds) {
        if (!(seconds >= 0)) {
            throw new SplException("the " + element + " of @eventTime is " + seconds + ", but must be zero or more");
        }
        return Math.round(seconds * 1e9);
    }
}
