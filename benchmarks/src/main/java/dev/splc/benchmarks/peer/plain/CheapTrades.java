package dev.splc.benchmarks.peer.plain;

import dev.splc.benchmarks.peer.RecentTrades;

/** The VWAP job, for a few thousand symbols of up to 7 bytes. */
final class CheapTrades extends ByteJob {
    private static final int SLOT_BITS = 14;

    private final long[] symbols = new long[1 << SLOT_BITS];
    private final RecentTrades[] windows = new RecentTrades[1 << SLOT_BITS];

    @Override
    int step(int line) {
        int symbol = afterLong(line);
        int price = afterShort(symbol);
        int shares = afterShort(price);
        int next = afterShort(shares);
        int point = shares - ".00,".length();
        int cents = 100 * number(price, point) + number(point + 1, point + 3);
        if (windowOf(keep(eightAt(symbol), price - symbol - 1)).addIsCheap(cents / 100.0, number(shares, next - 1))) {
            emit(line, price);
            emit(shares, next);
        }
        return next;
    }

    private RecentTrades windowOf(long symbol) {
        for (int slot = (int) ((symbol * GOLDEN_RATIO) >>> -SLOT_BITS); ; slot = (slot + 1) & (symbols.length - 1)) {
            if (symbols[slot] == symbol) {
                return windows[slot];
            } else if (symbols[slot] == 0) {
                symbols[slot] = symbol;
                windows[slot] = new RecentTrades();
                return windows[slot];
            }
        }
    }
}
