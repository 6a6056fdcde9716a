package dev.splc.benchmarks.peer.plain;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** The word count, for some 100,000 words of up to 15 bytes. */
final class WordTotals extends ByteJob {
    private static final int SLOT_BITS = 17;

    /** A slot has the two halves of a word, padded with zeros, and its total. */
    private static final int WIDTH = 3;

    private static final long[] SLOTS = new long[WIDTH << SLOT_BITS];

    @Override
    int step(int word) {
        int frontLength = textLength(eightAt(word));
        // Arithmetic, since a branch on the length would often be mispredicted.
        int backLength = textLength(eightAt(word + Long.BYTES)) * (frontLength >>> 3);
        count(keep(eightAt(word), frontLength), keep(eightAt(word + Long.BYTES), backLength));
        return word + frontLength + backLength + 1;
    }

    private static void count(long front, long back) {
        int at = WIDTH * (int) (((front ^ back) * GOLDEN_RATIO) >>> -SLOT_BITS);
        while (SLOTS[at] != front || SLOTS[at + 1] != back) {
            if (SLOTS[at] == 0) {
                SLOTS[at] = front;
                SLOTS[at + 1] = back;
            } else {
                at = (at + WIDTH) % SLOTS.length;
            }
        }
        SLOTS[at + 2]++;
    }

    @Override
    void finish(OutputStream out) throws IOException {
        StringBuilder lines = new StringBuilder();
        for (int at = 0; at < SLOTS.length; at += WIDTH) {
            if (SLOTS[at] != 0) {
                spell(SLOTS[at], lines);
                spell(SLOTS[at + 1], lines);
                lines.append(',').append(SLOTS[at + 2]).append('\n');
            }
        }
        out.write(lines.toString().getBytes(StandardCharsets.ISO_8859_1));
    }

    private static void spell(long half, StringBuilder text) {
        for (long rest = half; rest != 0; rest >>>= 8) {
            text.append((char) (rest & 0xFF));
        }
    }
}
