package dev.splc.benchmarks.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Nexmark's three streams. Time passes in rounds of 5 ms, each with one new person, three auctions and 46 bids. Most
 * bids and auctions come from a few hot people, and half of the bids go to a hot auction.
 */
public final class AuctionSite {
    private static final long START_MILLIS = 1_767_225_600_000L;
    private static final int ROUND_MILLIS = 5;
    private static final int AUCTIONS_PER_ROUND = 3;
    private static final int BIDS_PER_ROUND = 46;
    private static final long FIRST_ID = 1000;
    private static final int HOT_SPACING = 100;
    private static final int ACTIVE_PEOPLE = 1000;
    private static final int OPEN_AUCTIONS = 100;
    private static final List<String> STATES = List.of("AZ", "CA", "ID", "OR", "WA", "WY");
    private static final List<String> CHANNELS = List.of("web", "phone", "tablet", "agent");

    private final SplittableRandom random = new SplittableRandom(14);
    private final List<String> cities = Words.distinct(random, 10, 4, 11);
    private final List<String> names = Words.distinct(random, 20, 3, 8);

    private AuctionSite() {}

    /** Writes so many bids, and so many people and auctions together, since no query reads all three. */
    public static void write(Path folder, long events) throws IOException {
        AuctionSite site = new AuctionSite();
        long people = events / (1 + AUCTIONS_PER_ROUND);
        site.writePeople(folder.resolve("people.csv"), people);
        site.writeAuctions(folder.resolve("auctions.csv"), events - people);
        site.writeBids(folder.resolve("bids.csv"), events);
    }

    private void writePeople(Path file, long count) throws IOException {
        try (Rows rows = new Rows(file)) {
            for (long person = 0; person < count; person++) {
                rows.add(FIRST_ID + person)
                        .add(oneOf(names) + " " + oneOf(names))
                        .add(Words.word(random, 4, 8) + "@example.com")
                        .add(oneOf(cities))
                        .add(oneOf(STATES))
                        .add(millis(person, 1))
                        .end();
            }
        }
    }

    private void writeAuctions(Path file, long count) throws IOException {
        try (Rows rows = new Rows(file)) {
            for (long auction = 0; auction < count; auction++) {
                long initialBid = price();
                long now = millis(auction, AUCTIONS_PER_ROUND);
                rows.add(FIRST_ID + auction)
                        .add(Words.word(random, 5, 20))
                        .add(initialBid)
                        .add(initialBid + price())
                        .add(now)
                        .add(now + random.nextInt(1, 334))
                        .add(hotOrRecent(auction / AUCTIONS_PER_ROUND, 0.75, ACTIVE_PEOPLE))
                        .add(random.nextInt(10, 15))
                        .end();
            }
        }
    }

    private void writeBids(Path file, long count) throws IOException {
        try (Rows rows = new Rows(file)) {
            for (long bid = 0; bid < count; bid++) {
                long round = bid / BIDS_PER_ROUND;
                rows.add(hotOrRecent(round * AUCTIONS_PER_ROUND, 0.5, OPEN_AUCTIONS))
                        .add(hotOrRecent(round, 0.75, ACTIVE_PEOPLE))
                        .add(price())
                        .add(oneOf(CHANNELS))
                        .add(millis(bid, BIDS_PER_ROUND))
                        .end();
            }
        }
    }

    private long hotOrRecent(long newest, double hotShare, int recent) {
        long age =
                random.nextDouble() < hotShare ? newest % HOT_SPACING : random.nextLong(Math.min(newest + 1, recent));
        return FIRST_ID + newest - age;
    }

    /** Cents, spread evenly over six orders of magnitude. */
    private long price() {
        return Math.round(100 * StrictMath.pow(10, random.nextDouble(6)));
    }

    private String oneOf(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static long millis(long serial, int perRound) {
        return START_MILLIS + serial * ROUND_MILLIS / perRound;
    }
}
