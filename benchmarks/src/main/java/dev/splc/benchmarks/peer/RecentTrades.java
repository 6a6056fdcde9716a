package dev.splc.benchmarks.peer;

import java.io.Serializable;

/** The volume-weighted average price of one symbol's last 100 trades, by running sums. */
public final class RecentTrades implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int LENGTH = 100;

    /** Each trade's value, and then its shares. */
    public double[] ring = new double[2 * LENGTH];

    public int next;
    public boolean full;
    public double totalValue;
    public double totalShares;

    /** Takes in a trade, and tells whether it is over 2% cheaper than a full window's average. */
    public boolean addIsCheap(double price, int shares) {
        double value = price * shares;
        totalValue += value - ring[next];
        totalShares += shares - ring[next + 1];
        ring[next] = value;
        ring[next + 1] = shares;
        next += 2;
        if (next == 2 * LENGTH) {
            next = 0;
            full = true;
        }
        return full && price < 0.98 * (totalValue / totalShares);
    }
}
