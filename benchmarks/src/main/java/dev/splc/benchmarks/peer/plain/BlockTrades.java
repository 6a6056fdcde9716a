package dev.splc.benchmarks.peer.plain;

/** The filter job. */
final class BlockTrades extends ByteJob {
    @Override
    int step(int line) {
        int price = afterShort(afterLong(line));
        int shares = afterShort(price);
        int next = afterShort(shares);
        if (number(shares, next - 1) > 900) {
            emit(line, price);
            emit(shares, next);
        }
        return next;
    }
}
