package dev.splc.eventscript.runtime;

import dev.splc.runtime.time.IsoTime;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.value.RString;

/** The operators and casts that are more than a Java operator. Their parameters are as those of {@link BuiltIns}. */
public final class Operations {
    private static final long NANOS_PER_MILLI = 1_000_000;
    private static final long MAX_ARRAY_LENGTH = 1 << 26;

    private Operations() {}

    public static long divide(Machine machine, String place, long dividend, long divisor) {
        return divisor != 0 ? dividend / divisor : byZero(machine, place, dividend);
    }

    public static long remainder(Machine machine, String place, long dividend, long divisor) {
        return divisor != 0 ? dividend % divisor : byZero(machine, place, dividend);
    }

    public static Timestamp add(Timestamp time, long millis) {
        return Timestamp.of(time.seconds() + millis / 1000, time.nanos() + millis % 1000 * NANOS_PER_MILLI, 0);
    }

    public static Timestamp add(long millis, Timestamp time) {
        return add(time, millis);
    }

    public static Timestamp subtract(Timestamp time, long millis) {
        return add(time, -millis);
    }

    public static long subtract(Timestamp time, Timestamp earlier) {
        return toLong(time.minus(earlier));
    }

    public static long toLong(double number) {
        return (long) number;
    }

    public static long toLong(Timestamp time) {
        return time.seconds() * 1000 + time.nanos() / NANOS_PER_MILLI;
    }

    public static long toLong(Machine machine, String place, RString text) {
        try {
            return Long.parseLong(text.toString().strip());
        } catch (NumberFormatException e) {
            machine.fail(place, "\"" + text + "\" is not a long");
            return 0;
        }
    }

    public static double toDouble(Machine machine, String place, RString text) {
        try {
            return Double.parseDouble(text.toString());
        } catch (NumberFormatException e) {
            machine.fail(place, "\"" + text + "\" is not a double");
            return 0;
        }
    }

    public static Timestamp toTime(long epochMillis) {
        return add(Timestamp.ZERO, epochMillis);
    }

    public static Timestamp toTime(Machine machine, String place, RString text) {
        Timestamp time = IsoTime.parse(text.toString());
        if (time == null) {
            machine.fail(place, "\"" + text + "\" is not a time in the form of ISO 8601");
            return Timestamp.ZERO;
        }
        return time;
    }

    public static RString toText(boolean value) {
        return RString.of(Boolean.toString(value));
    }

    public static RString toText(long value) {
        return RString.of(Long.toString(value));
    }

    public static RString toText(double value) {
        return RString.of(Double.toString(value));
    }

    public static RString toText(Timestamp value) {
        return RString.of(IsoTime.format(value));
    }

    /** Whether an array of the length has that index; if not, that is an error. */
    public static boolean holds(Machine machine, String place, int length, long index) {
        // Compared as ints, the JIT merges these checks with its own.
        int narrow = (int) index;
        return (narrow == index && narrow >= 0 && narrow < length) || outside(machine, place, length, index);
    }

    /** The length for a new array; an error and 0 if it cannot have the one asked for. */
    public static int arrayLength(Machine machine, String place, long length) {
        if (length < 0 || length > MAX_ARRAY_LENGTH) {
            machine.fail(place, "the length of an array must be from 0 to " + MAX_ARRAY_LENGTH + ", but is " + length);
            return 0;
        }
        return (int) length;
    }

    /** How often a repeated action runs; an error and 0 if that is beyond an int. */
    public static int rounds(Machine machine, String place, long first, long last) {
        if (last < first) {
            return 0;
        }
        if (Long.compareUnsigned(last - first, Integer.MAX_VALUE) >= 0) {
            machine.fail(place, "from " + first + " to " + last + " are more than " + Integer.MAX_VALUE + " rounds");
            return 0;
        }
        return (int) (last - first) + 1;
    }

    /** The number for an attribute of a narrower type; an error and 0 if that cannot hold it. */
    public static long inRange(Machine machine, String place, long number, long lowest, long highest, String type) {
        if (number < lowest || number > highest) {
            machine.fail(place, number + " does not fit an attribute of type " + type);
            return 0;
        }
        return number;
    }

    public static void failed(Machine machine, String place, String function, Exception cause) {
        String reason = cause.getMessage() != null
                ? cause.getMessage()
                : cause.getClass().getSimpleName();
        machine.fail(place, "the function " + function + " failed: " + reason);
    }

    private static boolean outside(Machine machine, String place, int length, long index) {
        machine.fail(place, "index " + index + " is outside an array of length " + length);
        return false;
    }

    private static long byZero(Machine machine, String place, long dividend) {
        machine.fail(place, "division of " + dividend + " by zero");
        return 0;
    }
}
