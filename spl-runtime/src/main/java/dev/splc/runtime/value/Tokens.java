package dev.splc.runtime.value;

import dev.splc.runtime.OutOfLine;
import org.jspecify.annotations.Nullable;

/** Steps through the parts of an rstring that lie between any of some delimiting bytes. */
public final class Tokens {
    /** The bytes whose delimiters are found in one step, and held as the bits of a long. */
    private static final int BLOCK = Long.SIZE;

    /** With so many spare bytes after a text, no load needs to mind its end. */
    static final int ROOM = BLOCK + RString.INLINE_LENGTH;

    /** By a token's length, the masks of its two words. */
    private static final long[] MASKS = new long[2 * (RString.INLINE_LENGTH + 1)];

    static {
        for (int length = 0; length <= RString.INLINE_LENGTH; length++) {
            MASKS[2 * length] = Words.mask(length);
            MASKS[2 * length + 1] = Words.mask(length - Long.BYTES);
        }
    }

    private final RString text;
    private final byte @Nullable [] roomy;
    private final RString delimiters;
    private final boolean keepEmpty;

    /** Where the block starts, and a bit for each place in it at which a later token ends. */
    private int block = -BLOCK;

    private long ends;
    private int next;

    private long first;
    private long second;
    private int length;
    private byte @Nullable [] longToken;

    public Tokens(RString text, RString delimiters, boolean keepEmpty) {
        this.text = text;
        this.roomy = text.bytesWithRoom(ROOM);
        this.delimiters = delimiters;
        this.keepEmpty = keepEmpty;
    }

    /** Moves to the next token; false if there is none. */
    public boolean advance() {
        int start;
        do {
            while (ends == 0) {
                if (block > text.length() - BLOCK) {
                    return false;
                }
                block += BLOCK;
                ends = endsInBlock(text, roomy, block, delimiters);
            }
            start = next;
            length = block + Long.numberOfTrailingZeros(ends) - start;
            ends &= ends - 1;
            next = start + length + 1;
        } while (length == 0 && !keepEmpty);
        int masks = 2 * Math.min(length, RString.INLINE_LENGTH);
        first = word(text, roomy, start) & MASKS[masks];
        second = word(text, roomy, start + Long.BYTES) & MASKS[masks + 1];
        if (length > RString.INLINE_LENGTH) {
            longToken = text.copyOfRange(start, start + length);
        }
        return true;
    }

    /** A new object each time, so that the JIT can leave out those that are only compared or looked up. */
    public RString current() {
        return new RString(first, second, length, length > RString.INLINE_LENGTH ? longToken : null);
    }

    /** Internal: these four answer as the current token would, which even code not yet optimised then need not make. */
    public boolean isPackable() {
        return length < RString.INLINE_LENGTH;
    }

    public long head() {
        return first;
    }

    public long tail() {
        return RString.tail(second, length);
    }

    public int packedHash() {
        return Words.hash(first, second, length);
    }

    /** Static, so that the JIT can still keep the cursor in registers. */
    @OutOfLine
    private static long endsInBlock(RString text, byte @Nullable [] roomy, int block, RString delimiters) {
        int rest = text.length() - block;
        long found = 0;
        for (int i = 0; i < delimiters.length(); i++) {
            int delimiter = delimiters.byteAt(i);
            if (roomy != null) {
                // A loop of fixed length is cheaper than a mispredicted end.
                for (int at = 0; at < BLOCK; at += Long.BYTES) {
                    found |= Words.matchBits(Words.get(roomy, block + at), delimiter) << at;
                }
            } else {
                for (int at = 0; at < Math.min(BLOCK, rest); at += Long.BYTES) {
                    found |= Words.matchBits(text.looseWord(block + at), delimiter) << at;
                }
            }
        }
        long textEnd = ((long) (rest - BLOCK) >>> 63) << rest;
        return (found & (textEnd - 1)) | textEnd;
    }

    private static long word(RString text, byte @Nullable [] roomy, int at) {
        return roomy != null ? Words.get(roomy, at) : text.looseWord(at);
    }
}
