package dev.splc.stdlib.format.read;

import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.io.AdapterHost;
import dev.splc.stdlib.format.io.IoErrors;
import dev.splc.stdlib.format.io.StoppedException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads tuples from one byte stream after another. A record is consumed only once it is whole, so reading can pause at
 * any byte: the stream may answer a read with 0 to say that it has nothing yet.
 *
 * @param <T> the tuple class
 */
public abstract class RecordReader<T> {
    /** Line feeds after the data stop every word-at-a-time scan without a test of the limit. */
    static final int PADDING = 32;

    static final int CAPACITY = 1 << 16;

    /** How far back from the limit the last line end is looked for. */
    private static final int SHORT_REST = 1 << 12;

    private static final int REPORTED_REJECTS = 10;

    final ReadOptions options;
    private final AdapterHost host;
    private final Set<String> warned = new HashSet<>();

    byte[] buffer = new byte[CAPACITY + PADDING];
    int position;
    int limit;
    boolean ended;
    long line = 1;
    long tupleNumber;

    /** Where the record that is being parsed starts; what lies before it has been dealt with. */
    long recordOffset;

    long recordLine;

    /** The seconds to wait before the item that was just parsed. */
    double delay;

    private InputStream input = InputStream.nullInputStream();
    private String name = "";

    /** No whole record starts at or after this index, unless the input has ended. */
    private int linesEnd;

    private long bufferOffset;
    private long rejects;
    private boolean delaying;
    private boolean abandoned;
    private boolean streamsAreMessages;

    private @Nullable Twins<T> twins;
    private boolean wantsReadAhead;
    private @Nullable ReadAhead<T> ahead;

    private final ParsedRecords<T> parsed = new ParsedRecords<>();

    RecordReader(ReadOptions options, AdapterHost host) {
        this.options = options;
        this.host = host;
    }

    /** Starts on a stream, which the caller closes. The name is for messages. */
    public final void open(InputStream stream, String streamName) {
        stopReadingAhead();
        input = isText() && !options.rawBytes ? new DecodingInput(stream, options.charset) : stream;
        name = streamName;
        position = 0;
        bufferOffset = 0;
        line = 1;
        ended = false;
        abandoned = false;
        delaying = false;
        setLimit(0);
        restart();
    }

    /** Lets permissive parsing give up on a stream that cannot be decoded, so that one peer cannot end the run. */
    public final void treatStreamsAsMessages() {
        streamsAreMessages = true;
    }

    /** Lets a second thread read and parse the stream that was just opened, whose reads must never wait or answer 0. */
    public final void readAhead() {
        wantsReadAhead = recordsEndWithLines();
    }

    /** Must come before the stream is closed. */
    public final void stopReadingAhead() {
        countParsed();
        if (ahead != null) {
            ahead.close();
        }
        wantsReadAhead = false;
        ahead = null;
        parsed.use(null);
    }

    /** Consumes the next record if it was parsed ahead, and lends its tuple until the next read; otherwise null. */
    public final @Nullable T nextParsed() {
        return parsed.take();
    }

    /** Reads the next item. A tuple's attributes are stored in {@code tuple}, which holds rubbish otherwise. */
    public final Item next(T tuple) {
        countParsed();
        parsed.endRun();
        Item item = nextInOrder(tuple);
        // Only after a tuple is it certain that no header is pending and no line is being dropped.
        if (item == Item.TUPLE) {
            parsed.beginRun(position);
        }
        return item;
    }

    private void countParsed() {
        int records = parsed.uncounted();
        if (records > 0) {
            position = parsed.markCounted();
            line += records;
            tupleNumber += records;
        }
    }

    private Item nextInOrder(T tuple) {
        // On a clean file, neither the quick path's exits nor the general path ever run, so the JIT leaves them out.
        while (position >= linesEnd || !readClean(tuple)) {
            if (ended || abandoned || position < linesEnd || limit - position >= maxRecordSize()) {
                return nextInGeneral(tuple);
            }
            beginRecord();
            if (!fill()) {
                return Item.NOTHING_YET;
            }
        }
        line++;
        tupleNumber++;
        return Item.TUPLE;
    }

    /** The number of the last record, from 1; rejected records count. */
    public final long tupleNumber() {
        return tupleNumber + parsed.uncounted();
    }

    public final void restartNumbering() {
        countParsed();
        tupleNumber = 0;
    }

    /** Reports the total of the records that permissive parsing has skipped. */
    public final void reportRejects() {
        if (rejects > 0) {
            host.warn(rejects + (rejects == 1 ? " malformed record was" : " malformed records were")
                    + " skipped in total");
        }
    }

    /** Saves the place in the stream. A record whose delay is being served counts as not yet read. */
    public final void savePlace(BinaryWriter out) {
        countParsed();
        out.writeLong(delaying ? recordOffset : offset());
        out.writeLong(delaying ? recordLine : line);
        out.writeLong(delaying ? tupleNumber - 1 : tupleNumber);
        out.writeLong(rejects);
        out.writeBoolean(abandoned);
        saveFormatState(out);
    }

    /** Moves to a saved place in the stream that was just opened. */
    public final void restorePlace(BinaryReader in) {
        long offset = restoreCounters(in);
        try {
            input.skipNBytes(offset);
        } catch (IOException e) {
            throw new SplException(name + ": cannot go back to byte " + offset + ", where the snapshot was taken");
        }
    }

    /** Saves the place and the bytes of an unfinished record, for a stream that cannot be read again. */
    public final void saveWithBuffer(BinaryWriter out) {
        savePlace(out);
        out.writeRString(RString.of(buffer, delaying ? (int) (recordOffset - bufferOffset) : position, limit));
        if (input instanceof DecodingInput decoding) {
            decoding.save(out);
        }
    }

    public final void restoreWithBuffer(BinaryReader in) {
        restoreCounters(in);
        RString unread = in.readRString();
        buffer = new byte[Math.max(CAPACITY, unread.length()) + PADDING];
        unread.copyTo(buffer, 0);
        setLimit(unread.length());
        if (input instanceof DecodingInput decoding) {
            decoding.restore(in);
        }
    }

    /** Makes {@link #readAhead} possible. */
    protected final void useTwins(Twins<T> maker) {
        twins = maker;
    }

    /** Prepares a twin for {@link #readClean} on lines from the middle of a stream. */
    void lookAt(byte[] lines, int length) {
        buffer = lines;
        position = 0;
        setLimit(length);
    }

    /** The quick path: reads a one-line record that is tidy and wholly in the buffer, or else consumes nothing. */
    boolean readClean(T tuple) {
        return false;
    }

    /** Whether a record needs a line end, so that there is no point in parsing without one. */
    boolean recordsEndWithLines() {
        return false;
    }

    /** Consumes the next item, if the buffer holds all of it. Throws {@link MalformedRecord}. */
    abstract Item parse(T tuple);

    /** Prepares to go on after a malformed record; returns false if the rest of the stream is unusable. */
    abstract boolean recover();

    abstract boolean isText();

    /** Forgets what is known about the previous stream. */
    void restart() {}

    void saveFormatState(BinaryWriter out) {}

    void restoreFormatState(BinaryReader in) {}

    int maxRecordSize() {
        return options.maxRecordSize;
    }

    final long offset() {
        return bufferOffset + position;
    }

    final void beginRecord() {
        recordOffset = offset();
        recordLine = line;
    }

    /** The answer of {@link #parse} when the buffer has no further record. */
    final Item exhausted() {
        return ended ? Item.END : Item.NOTHING_YET;
    }

    /** Refuses a record that starts at the position and reaches at least to {@code end}, if that is too long. */
    final void checkSize(int end) {
        if (end - position > maxRecordSize()) {
            throw new MalformedRecord("the record that starts with "
                    + MalformedRecord.lineExcerpt(buffer, position, end) + " is longer than " + maxRecordSize()
                    + " bytes; raise maxRecordSize if it is meant to be");
        }
    }

    /** Warns about the current record, unless this reader has already warned on the topic. */
    final void warnOnce(String topic, String message) {
        if (warned.add(topic)) {
            host.warn(place() + ": " + message);
        }
    }

    private Item nextInGeneral(T tuple) {
        while (!abandoned) {
            try {
                delay = 0;
                Item item = parse(tuple);
                if (item != Item.NOTHING_YET) {
                    return deliver(item);
                }
                beginRecord();
                // One byte of grace, for the first half of a two-byte end marker.
                checkSize(limit - 1);
                if (!fill()) {
                    return Item.NOTHING_YET;
                }
            } catch (MalformedRecord problem) {
                reject(problem);
            }
        }
        return Item.END;
    }

    private Item deliver(Item item) {
        if (item == Item.TUPLE) {
            tupleNumber++;
        }
        if (delay > 0) {
            delaying = true;
            if (!host.sleep(delay)) {
                return Item.NOTHING_YET;
            }
            delaying = false;
        }
        return item;
    }

    private void reject(MalformedRecord problem) {
        String message = place() + ": " + problem.getMessage();
        tupleNumber++;
        host.count("nInvalidTuples", 1);
        if (!options.permissive) {
            throw new SplException(message);
        }
        abandoned = abandoned || !recover();
        if (++rejects <= REPORTED_REJECTS || (abandoned && !streamsAreMessages)) {
            host.warn(message + (abandoned ? " (the rest of this input is skipped)" : " (record skipped)"));
        }
    }

    private String place() {
        return isText() ? name + ":" + recordLine : name + ", byte " + recordOffset;
    }

    /** Reads more; returns false if the stream has nothing yet. */
    @OutOfLine
    private boolean fill() {
        int unread = limit - position;
        parsed.use(null);
        if (wantsReadAhead && unread == 0 && takeChunk()) {
            return true;
        }
        if (unread == buffer.length - PADDING) {
            buffer = Arrays.copyOf(buffer, (int) Math.min(2L * unread, maxRecordSize() + 2L) + PADDING);
        } else if (position > 0) {
            System.arraycopy(buffer, position, buffer, 0, unread);
            bufferOffset += position;
            position = 0;
        }
        setLimit(unread);
        try {
            int count = input.read(buffer, limit, buffer.length - PADDING - limit);
            ended = count < 0;
            setLimit(limit + Math.max(count, 0));
            return count != 0;
        } catch (StoppedException e) {
            return false;
        } catch (IOException e) {
            recordLine += Scanning.countLineBreaks(buffer, position, limit);
            String problem = "cannot read: " + IoErrors.reason(e);
            if (!streamsAreMessages) {
                throw new SplException(place() + ": " + problem);
            }
            abandoned = true;
            ended = true;
            reject(new MalformedRecord(problem));
            return true;
        }
    }

    private boolean takeChunk() {
        if (ahead == null && twins != null) {
            ahead = new ReadAhead<>(input, twins, options, host);
            input = ahead;
        }
        Chunk<T> chunk = ahead == null ? null : ahead.takeWhole();
        if (chunk == null) {
            return false;
        }
        bufferOffset += position;
        position = 0;
        buffer = chunk.exchange(buffer);
        setLimit(chunk.length);
        parsed.use(chunk);
        return true;
    }

    private void setLimit(int end) {
        limit = end;
        Arrays.fill(buffer, end, end + PADDING, (byte) '\n');
        int lowest = recordsEndWithLines() ? Math.max(position, end - SHORT_REST) : end;
        int at = end;
        while (at > lowest && !Scanning.isLineEnd(buffer[at - 1])) {
            at--;
        }
        linesEnd = at;
    }

    private long restoreCounters(BinaryReader in) {
        bufferOffset = in.readLong();
        line = in.readLong();
        tupleNumber = in.readLong();
        rejects = in.readLong();
        abandoned = in.readBoolean();
        restoreFormatState(in);
        return bufferOffset;
    }
}
