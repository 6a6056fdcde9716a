package dev.splc.json.write;

import dev.splc.json.read.TimeText;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.time.IsoTime;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.ValueType;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.Arrays;

/** Appends JSON without white space. Generated writers call it. */
public final class JsonOutput {
    private static final String ESCAPED = "\"\\\b\f\n\r\t";
    private static final String ESCAPE_LETTERS = "\"\\bfnrt";

    private final TimeStyle timeStyle;
    private final ZoneId zone;
    private String prefix = "";
    private TextWriter out = new TextWriter();

    public JsonOutput(TimeStyle timeStyle, ZoneId zone) {
        this.timeStyle = timeStyle;
        this.zone = zone;
    }

    /** Sets what is dropped from the start of attribute names. */
    public JsonOutput ignoring(RString namePrefix) {
        prefix = namePrefix.isEmpty() ? "" : namePrefix.toString();
        return this;
    }

    /** Appends to the given text from now on. */
    public JsonOutput into(TextWriter target) {
        out = target;
        return this;
    }

    /** Forgets what was written. */
    public JsonOutput restart() {
        out.reset();
        return this;
    }

    public RString text() {
        return out.toRString();
    }

    public void symbol(char symbol) {
        out.writeByte(symbol);
    }

    /** Closes an array or object in which every item was followed by a comma. */
    public void close(char bracket) {
        if (out.array()[out.size() - 1] == ',') {
            out.truncate(out.size() - 1);
        }
        out.writeByte(bracket);
    }

    /** Writes an attribute's name, which needs no escapes, and the colon. */
    public void name(String name) {
        out.writeByte('"');
        out.writeAscii(!prefix.isEmpty() && name.startsWith(prefix) ? name.substring(prefix.length()) : name);
        out.writeByte('"');
        out.writeByte(':');
    }

    public void nothing() {
        out.writeAscii("null");
    }

    public void bool(boolean value) {
        out.writeBoolean(value);
    }

    public void integer(long value) {
        out.writeLong(value);
    }

    public void uint32(int value) {
        out.writeUnsignedInt(value);
    }

    public void uint64(long value) {
        out.writeUnsignedLong(value);
    }

    public void float32(float value) {
        if (Float.isFinite(value)) {
            ShortestDecimal.write(out, value, true);
        } else {
            ustring(Float.toString(value));
        }
    }

    public void float64(double value) {
        if (Double.isFinite(value)) {
            ShortestDecimal.write(out, value, false);
        } else {
            ustring(Double.toString(value));
        }
    }

    /** A decimal, or a number of 128 bits, whose SPL text is JSON if it is finite. */
    public <T> void number(ValueType<T> type, T value) {
        int start = out.size();
        type.write(out, value);
        int last = out.array()[out.size() - 1];
        if (last > '9') {
            boolean isNegative = out.array()[start] == '-';
            out.truncate(start);
            ustring(Character.toLowerCase(last) == 'n' ? "NaN" : isNegative ? "-Infinity" : "Infinity");
        }
    }

    public void rstring(RString value) {
        out.writeByte('"');
        int start = out.size();
        out.writeRaw(value);
        escapeFrom(start);
    }

    public void ustring(String value) {
        out.writeByte('"');
        int start = out.size();
        out.writeRaw(value);
        escapeFrom(start);
    }

    public void timestamp(Timestamp value) {
        switch (timeStyle) {
            case ISO -> ustring(IsoTime.format(value));
            case CTIME -> ustring(TimeText.ctime(value, zone));
            case SECONDS -> {
                BigDecimal seconds = BigDecimal.valueOf(value.seconds())
                        .add(BigDecimal.valueOf(value.nanos(), 9))
                        .stripTrailingZeros();
                out.writeAscii(seconds.setScale(Math.max(1, seconds.scale())).toPlainString());
            }
        }
    }

    /** Escapes the string that was written as it is, and closes it. */
    private void escapeFrom(int start) {
        byte[] bytes = out.array();
        int end = out.size();
        int first = start;
        while (first < end && !needsEscape(bytes[first])) {
            first++;
        }
        if (first < end) {
            byte[] rest = Arrays.copyOfRange(bytes, first, end);
            out.truncate(first);
            for (byte next : rest) {
                writeEscaped(next);
            }
        }
        out.writeByte('"');
    }

    private void writeEscaped(byte next) {
        if (!needsEscape(next)) {
            out.writeByte(next);
        } else if (ESCAPED.indexOf(next) >= 0) {
            out.writeByte('\\');
            out.writeByte(ESCAPE_LETTERS.charAt(ESCAPED.indexOf(next)));
        } else {
            out.writeAscii("\\u");
            out.writeHex(next, 4);
        }
    }

    private static boolean needsEscape(byte next) {
        return (next & 0xff) < ' ' || next == '"' || next == '\\';
    }
}
