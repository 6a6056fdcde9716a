package dev.splc.uel.runtime.state;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.RString;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;

/**
 * The buckets of all aggregates that share their keys. A row has the time of the key's latest event, and for each series the
 * number of its newest bucket and then its buckets, the newest first. A key's time never runs backwards: a late event is
 * counted where it belongs, and reads as of the latest.
 */
public final class AggregateTable extends KeyedRows {
    /** How late an event may be and still find its key. It also covers every change of a zone's offset. */
    private static final long GRACE_MILLIS = 86_400_000;

    private final Moment now;
    private final Moment keyTime;
    private final Series[] series;
    private final int[] offsets;
    private final int cellCount;
    private final long lifeMillis;
    private long previousMillis = Long.MIN_VALUE;

    /** The owner keeps {@code now} at the time of the event at hand. */
    public AggregateTable(Moment now, int keyNumbers, int keyStrings, Series... series) {
        super(keyNumbers, keyStrings, cellsFor(series, series.length), 0);
        this.now = now;
        this.keyTime = new Moment(now.zone());
        this.series = series.clone();
        this.offsets = new int[series.length];
        this.cellCount = cellsFor(series, series.length);
        long longest = 0;
        for (int i = 0; i < series.length; i++) {
            offsets[i] = cellsFor(series, i);
            Grain grain = series[i].grain();
            longest = Math.max(
                    longest,
                    grain == Grain.ALL_TIME
                            ? Long.MAX_VALUE
                            : 1000 * grain.seconds * series[i].buckets() + GRACE_MILLIS);
        }
        lifeMillis = longest;
    }

    private static int cellsFor(Series[] series, int count) {
        int cells = 1;
        for (int i = 0; i < count; i++) {
            cells += 1 + series[i].buckets();
        }
        return cells;
    }

    /** The key's row, made if need be, and ready for {@link #count}. */
    public int enter() {
        int found = find();
        int row = found == ABSENT ? add() : found;
        long[] page = page(row);
        int base = cells(row);
        if (found == ABSENT || now.millis() > page[base]) {
            page[base] = now.millis();
            for (int i = 0; i < series.length; i++) {
                int head = base + offsets[i];
                long bucket = now.bucket(series[i].grain());
                if (found == ABSENT || bucket > page[head]) {
                    shift(page, head + 1, series[i], found == ABSENT ? Long.MAX_VALUE : bucket - page[head]);
                    page[head] = bucket;
                }
            }
        }
        previousMillis = now.millis();
        return row;
    }

    private static void shift(long[] page, int first, Series series, long steps) {
        int fresh = (int) Math.min(steps, series.buckets());
        System.arraycopy(page, first, page, first + fresh, series.buckets() - fresh);
        Arrays.fill(page, first, first + fresh, Double.doubleToRawLongBits(series.fold().empty));
    }

    public void count(int row, int index, double value) {
        long[] page = page(row);
        int head = cells(row) + offsets[index];
        Series own = series[index];
        long age = Math.max(0, page[head] - now.bucket(own.grain()));
        if (age < own.buckets()) {
            int cell = head + 1 + (int) age;
            page[cell] = Double.doubleToRawLongBits(own.fold().apply(Double.longBitsToDouble(page[cell]), value));
        }
    }

    /**
     * The aggregate over a window; the row may be {@link #ABSENT}.
     *
     * @param last 0 for the current bucket; otherwise so many, and one more until the current one is half past
     */
    public double read(int row, int index, int last) {
        Series own = series[index];
        Fold fold = own.fold();
        double result = fold.empty;
        if (row == ABSENT) {
            return result;
        }
        long[] page = page(row);
        int base = cells(row);
        int head = base + offsets[index];
        Moment at = page[base] > now.millis() ? keyTime.set(page[base]) : now;
        int wanted = last > 0 && at.isHalfPast(own.grain()) ? last : last + 1;
        int held = wanted - (int) Math.max(0, Math.min(wanted, at.bucket(own.grain()) - page[head]));
        for (int i = 1; i <= held; i++) {
            result = fold.apply(result, Double.longBitsToDouble(page[head + i]));
        }
        return result;
    }

    /** As {@link #read}, for a series of sums that is followed by that of their counts. */
    public double average(int row, int index, int last) {
        double count = read(row, index + 1, last);
        return count == 0 ? Double.NaN : read(row, index, last) / count;
    }

    /** Two events in a row must agree that the key is out of date, so that one wrong time drops nothing. */
    @Override
    boolean isNeeded(int row) {
        return Math.min(now.millis(), previousMillis) - page(row)[cells(row)] <= lifeMillis;
    }

    @Override
    void saveRow(int row, BinaryWriter out) {
        for (int i = 0; i < cellCount; i++) {
            out.writeLong(page(row)[cells(row) + i]);
        }
    }

    @Override
    void restoreRow(int row, BinaryReader in) {
        for (int i = 0; i < cellCount; i++) {
            page(row)[cells(row) + i] = in.readLong();
        }
    }

    @Override
    public void save(BinaryWriter out) {
        super.save(out);
        out.writeLong(previousMillis);
        out.writeRString(zoneName());
    }

    @Override
    public void restore(BinaryReader in) {
        super.restore(in);
        previousMillis = in.readLong();
        RString saved = in.readRString();
        if (!saved.equals(zoneName())) {
            throw new SplException("the checkpoint's aggregates are in the time zone " + saved + ", not " + zoneName()
                    + "; give that as `timeZone`, or start without the checkpoint");
        }
    }

    private RString zoneName() {
        ZoneId zone = now.zone().normalized();
        return RString.of(zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId());
    }
}
