package dev.splc.benchmarks.peer;

/** A price of one of 10,000 keys, for the three-step pattern. Flink takes it as a POJO, and Esper as a bean. */
public final class Tick {
    /** A rise is three prices of one key in a row: below this, between the two, and from {@link #HIGH} up. */
    public static final long MIDDLE = 30;

    public static final long HIGH = 70;

    public long id;
    public long key;
    public long price;

    public static Tick numbered(long id) {
        long bits = (id + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 31)) * 0xBF58476D1CE4E5B9L;
        Tick tick = new Tick();
        tick.id = id;
        tick.key = (bits >>> 40) % 10_000;
        tick.price = ((bits >>> 16) & 0xFFFFFF) % 100;
        return tick;
    }

    public long getId() {
        return id;
    }

    public long getKey() {
        return key;
    }

    public long getPrice() {
        return price;
    }
}
