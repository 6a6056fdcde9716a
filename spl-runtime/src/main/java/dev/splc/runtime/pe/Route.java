package dev.splc.runtime.pe;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;

/** A stream's way out of a processing element to one input port, in each channel that it reaches. */
public final class Route implements Inlet {
    /** Odd, and close to 2^32 divided by the golden ratio, so that it spreads consecutive keys evenly. */
    private static final int SPREAD = 0x9E3779B9;

    private final Operator sender;
    private final PortAddress destination;
    private final ValueType<? extends Tuple> type;
    private final int thread;
    private final boolean closesLoop;
    private final int sharedDepth;
    private final Split[] splits;
    private final int[] widths;

    /** For each split, and each channel of the splits before it, which channel's turn it is. */
    private final int[][] turns;

    private final int channelCount;
    private Inlet[] transports = new Inlet[0];

    Route(
            Operator sender,
            PortAddress destination,
            ValueType<? extends Tuple> type,
            int thread,
            boolean closesLoop,
            int sharedDepth,
            Split[] splits) {
        this.sender = sender;
        this.destination = destination;
        this.type = type;
        this.thread = thread;
        this.closesLoop = closesLoop;
        this.sharedDepth = sharedDepth;
        this.splits = splits;
        this.widths = new int[splits.length];
        this.turns = new int[splits.length][];
        int count = 1;
        for (int level = 0; level < splits.length; level++) {
            widths[level] = sender.width(splits[level].region());
            turns[level] = new int[count];
            count *= widths[level];
        }
        this.channelCount = count;
    }

    public PortAddress destination() {
        return destination;
    }

    public ValueType<? extends Tuple> type() {
        return type;
    }

    /** Routes of one element with the same number are never used at the same time. */
    public int thread() {
        return thread;
    }

    /** Whether a sender that waited for room here could be waiting for itself. */
    public boolean closesLoop() {
        return closesLoop;
    }

    /** The {@link Channel#index} of the first receiver; the others follow it. */
    public int firstChannel() {
        return sender.element.channel.atDepth(sharedDepth).index() * channelCount;
    }

    public int channelCount() {
        return channelCount;
    }

    public Inlet[] transports() {
        return transports.clone();
    }

    /** Takes one transport for each channel. */
    public void sendTo(Inlet[] newTransports) {
        transports = newTransports.clone();
    }

    @Override
    public void tuple(Tuple tuple) {
        if (splits.length == 0) {
            transports[0].tuple(tuple);
        } else {
            split(0, 0, tuple);
        }
    }

    private void split(int level, int outer, Tuple tuple) {
        if (level == splits.length) {
            transports[outer].tuple(tuple);
            return;
        }
        int width = widths[level];
        Split.Kind kind = splits[level].kind();
        if (kind == Split.Kind.BROADCAST) {
            for (int channel = 0; channel < width; channel++) {
                split(level + 1, outer * width + channel, tuple);
            }
        } else {
            int channel = kind == Split.Kind.BY_KEY ? channelOfKey(level, tuple) : nextTurn(level, outer);
            split(level + 1, outer * width + channel, tuple);
        }
    }

    private int nextTurn(int level, int outer) {
        int turn = turns[level][outer];
        turns[level][outer] = turn + 1 == widths[level] ? 0 : turn + 1;
        return turn;
    }

    /** Each depth mixes once more, or nested regions with one key would leave most inner channels idle. */
    private int channelOfKey(int level, Tuple tuple) {
        int hash = sender.hashKey(splits[level].key(), tuple);
        for (int depth = sharedDepth + level; depth >= 0; depth--) {
            hash = (hash ^ (hash >>> 16)) * SPREAD;
        }
        return (int) ((Integer.toUnsignedLong(hash) * widths[level]) >>> 32);
    }

    @Override
    public void punctuation(Punctuation punctuation) {
        for (Inlet transport : transports) {
            transport.punctuation(punctuation);
        }
    }

    @Override
    public void watermark(Watermark watermark) {
        for (Inlet transport : transports) {
            transport.watermark(watermark);
        }
    }

    void save(BinaryWriter out) {
        for (int[] level : turns) {
            for (int turn : level) {
                out.writeInt(turn);
            }
        }
    }

    void restore(BinaryReader in) {
        for (int[] level : turns) {
            for (int i = 0; i < level.length; i++) {
                level[i] = in.readInt();
            }
        }
    }
}
