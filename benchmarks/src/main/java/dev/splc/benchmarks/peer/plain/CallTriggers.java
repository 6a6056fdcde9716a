package dev.splc.benchmarks.peer.plain;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The twenty triggers, for calls in order of time whose callers all have a profile. */
final class CallTriggers extends ByteJob {
    private static final int CELLS = 1000;

    private final OutputStream out;
    private final double[] cellRings = new double[CELLS * Subscriber.RING];
    private final long[] cellNewest = new long[CELLS];
    private @Nullable Subscriber[] subscribers = new Subscriber[1024];
    private int subscriberCount;
    private boolean readsProfiles = true;
    private int cursor;
    private long today = -1;
    private int month;

    private CallTriggers(OutputStream out) {
        this.out = out;
    }

    static void run(File data, OutputStream result) throws IOException {
        OutputStream out = new BufferedOutputStream(result, 1 << 16);
        CallTriggers job = new CallTriggers(out);
        for (String file : List.of("profiles.csv", "calls.csv")) {
            try (InputStream in = new FileInputStream(new File(data, file))) {
                job.run(in, out);
            }
            job.readsProfiles = false;
        }
        out.flush();
    }

    @Override
    int step(int line) {
        cursor = line;
        if (readsProfiles) {
            add(new Subscriber(field(), (int) field(), (int) field(), (int) field()));
        } else {
            long millis = field();
            Subscriber who = Objects.requireNonNull(subscribers[slotOf(field())]);
            call(millis, who, (int) field(), (int) field(), (int) field(), (int) field());
        }
        return cursor;
    }

    private long field() {
        long value = 0;
        for (int digit = (byte) eightAt(cursor++) - '0'; digit >= 0; digit = (byte) eightAt(cursor++) - '0') {
            value = 10 * value + digit;
        }
        return value;
    }

    private int slotOf(long number) {
        int mask = subscribers.length - 1;
        for (int slot = (int) ((number * GOLDEN_RATIO) >>> 32) & mask; ; slot = (slot + 1) & mask) {
            Subscriber there = subscribers[slot];
            if (there == null || there.number == number) {
                return slot;
            }
        }
    }

    private void add(Subscriber subscriber) {
        if (++subscriberCount > subscribers.length / 2) {
            @Nullable Subscriber[] old = subscribers;
            subscribers = new Subscriber[2 * old.length];
            for (Subscriber each : old) {
                if (each != null) {
                    subscribers[slotOf(each.number)] = each;
                }
            }
        }
        subscribers[slotOf(subscriber.number)] = subscriber;
    }

    private void call(long millis, Subscriber who, int seconds, int cents, int cell, int status) {
        if (millis / Subscriber.DAY != today) {
            today = millis / Subscriber.DAY;
            month = (int) LocalDate.ofEpochDay(today).getLong(ChronoField.PROLEPTIC_MONTH);
        }
        who.count(millis, month, seconds, cents, status == 0);
        Subscriber.add(cellRings, cell * Subscriber.RING, cellNewest[cell], millis / Subscriber.TEN_MINUTES, 1);
        cellNewest[cell] = millis / Subscriber.TEN_MINUTES;

        double cellHour = Subscriber.sum(cellRings, cell * Subscriber.RING, millis, Subscriber.TEN_MINUTES, 6);
        double callsHour =
                Subscriber.sum(who.rings, Subscriber.CALLS_BY_TEN_MINUTES, millis, Subscriber.TEN_MINUTES, 6);
        double callsToday = Subscriber.sum(who.rings, Subscriber.CALLS_BY_DAY, millis, Subscriber.DAY, 0);
        double callsWeek = Subscriber.sum(who.rings, Subscriber.CALLS_BY_DAY, millis, Subscriber.DAY, 7);
        double spentToday = Subscriber.sum(who.rings, Subscriber.SPENT_BY_DAY, millis, Subscriber.DAY, 0);
        double spentWeek = Subscriber.sum(who.rings, Subscriber.SPENT_BY_DAY, millis, Subscriber.DAY, 7);
        double dropsLately = Subscriber.sum(who.rings, Subscriber.DROPS_BY_HOUR, millis, Subscriber.HOUR, 3);
        double meanEver = who.secondsEver / who.callsEver;
        if (callsHour >= 4) {
            fire("burst", who, (long) callsHour);
        }
        if (callsToday == 16) {
            fire("busyDay", who, (long) callsToday);
        }
        if (callsWeek == 80) {
            fire("busyWeek", who, (long) callsWeek);
        }
        if (who.callsEver == 200) {
            fire("loyal", who, (long) who.callsEver);
        }
        if (spentToday > 5000 && cents > 480) {
            fire("dearDay", who, (long) spentToday);
        }
        if (spentWeek > 20000 && cents > 490) {
            fire("dearWeek", who, (long) spentWeek);
        }
        if (who.spentMonth > who.budget && who.spentMonth - cents <= who.budget) {
            fire("overBudget", who, (long) who.spentMonth);
        }
        if (who.plan == 1 && who.spentMonth * 10 > who.budget * 9 && seconds < 10) {
            fire("nearBudget", who, (long) who.spentMonth);
        }
        if (dropsLately >= 3) {
            fire("dropping", who, (long) dropsLately);
        }
        if (status == 0 && who.plan == 3 && seconds < 60) {
            fire("premiumDrop", who, seconds);
        }
        if (seconds > 1790 && seconds == who.longestMonth) {
            fire("record", who, (long) who.longestMonth);
        }
        if (seconds > 4 * meanEver) {
            fire("unusual", who, (long) meanEver);
        }
        if (meanEver < 300 && who.callsEver == 3) {
            fire("brief", who, (long) meanEver);
        }
        if (cellHour > 18) {
            fire("hotCell", who, (long) cellHour);
        }
        if (cell != who.home && cents > 498) {
            fire("away", who, cell);
        }
        if (cell == who.home) {
            fire("atHome", who, cell);
        }
        if ((cell == 7 || cell == 70 || cell == 700) && status != 0) {
            fire("watchedCell", who, cell);
        }
        if (seconds > 0 && cents * 60 / seconds > 9000) {
            fire("dearMinute", who, cents * 60L / seconds);
        }
        if (callsWeek == 2 && who.callsEver > 2 && seconds % 100 == 0) {
            fire("returning", who, (long) who.callsEver);
        }
        if (callsToday > 4 && spentToday > spentWeek / 2 && who.plan == 0) {
            fire("spike", who, (long) spentToday);
        }
    }

    private void fire(String rule, Subscriber who, long figure) {
        try {
            out.write((rule + "," + who.number + "," + figure + "\n").getBytes(StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
