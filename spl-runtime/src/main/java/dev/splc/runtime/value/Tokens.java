package dev.splc.runtime.value;

import org.jspecify.annotations.Nullable;

/** Steps through the parts of an rstring that lie between any of some delimiting bytes. */
public final class Tokens {
    private final RString text;
    private final RString delimiters;

    /** -1 unless there is exactly one. */
    private final int onlyDelimiter;

    private final boolean keepEmpty;
    private int next;

    private long first;
    private long second;
    private int length;
    private byte @Nullable [] longToken;

    public Tokens(RString text, RString delimiters, boolean keepEmpty) {
        this.text = text;
        this.delimiters = delimiters;
        this.onlyDelimiter = delimiters.length() == 1 ? (int) delimiters.head() : -1;
        this.keepEmpty = keepEmpty;
    }

    /** Moves to the next token; false if there is none. */
    public boolean advance() {
        for (int start = next; start <= text.length(); start++) {
            long head = text.looseWord(start);
            long tail = text.looseWord(start + Long.BYTES);
            int inHead = lengthIn(head);
            // Without a branch, since lengths are hard to predict: the tail counts only if the head is full.
            int count = Math.min(inHead + (lengthIn(tail) & -(inHead >>> 3)), text.length() - start);
            if (count > 0 || keepEmpty) {
                first = head & Words.mask(count);
                second = tail & Words.mask(count - Long.BYTES);
                length = count < RString.INLINE_LENGTH ? count : takeLongToken(start);
                next = start + length + 1;
                return true;
            }
        }
        return false;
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

    /** How many bytes of the word come before a delimiter. */
    private int lengthIn(long word) {
        long found = onlyDelimiter >= 0 ? Words.firstMatch(word, onlyDelimiter) : matchesAny(word);
        return Long.numberOfTrailingZeros(found) >>> 3;
    }

    private long matchesAny(long word) {
        long found = 0;
        for (int i = 0; i < delimiters.length(); i++) {
            found |= Words.firstMatch(word, delimiters.byteAt(i));
        }
        return found;
    }

    private int takeLongToken(int start) {
        int end = start + RString.INLINE_LENGTH;
        for (int step = Long.BYTES; step == Long.BYTES; end += step) {
            step = Math.min(lengthIn(text.looseWord(end)), text.length() - end);
        }
        longToken = text.copyOfRange(start, end);
        return end - start;
    }
}
