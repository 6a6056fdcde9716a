package dev.splc.stdlib.function.collection;

import dev.splc.runtime.LoopCursor;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.collection.IntList;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.NumericType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.ValueType;

/** Lists that count. */
@SplNamespace("spl.collection")
public final class SequenceFunctions {
    private static final ListType<Integer> INT32_LIST = new ListType<>(IntType.INT32);

    private SequenceFunctions() {}

    @SplFunction(
            value = "list<int32> range(int32 limit)",
            doc = "The integers from start (or 0) up to but not including the limit, or the indices of a list.")
    @LoopCursor(IntRange.class)
    public static IntList range(int limit) {
        return range(0, limit, 1);
    }

    @SplFunction("list<int32> range(int32 start, int32 limit)")
    @LoopCursor(IntRange.class)
    public static IntList range(int start, int limit) {
        return range(start, limit, 1);
    }

    @SplFunction("list<int32> range(int32 start, int32 limit, int32 step)")
    @LoopCursor(IntRange.class)
    public static IntList range(int start, int limit, int step) {
        IntRange numbers = new IntRange(start, limit, step);
        IntList result = newInt32List();
        result.reserve(ByteOutput.checkedLength(numbers.remaining()));
        while (numbers.advance()) {
            result.addInt(numbers.current());
        }
        return result;
    }

    @SplFunction("<list T> list<int32> range(T l)")
    @LoopCursor(IntRange.class)
    public static IntList indices(SplList<?> values) {
        return range(values.size());
    }

    @SplFunction(
            value = "<numeric T> list<T> makeSequence(T val, int32 cnt)",
            doc = "cnt numbers counting up from val, or cnt strings made of val and 0, 1 and so on.")
    public static <T> SplList<T> makeSequence(NumericType<T> type, T first, int count) {
        SplList<T> result = new ListType<>(type).defaultValue();
        for (int i = 0; i < count; i++) {
            result.add(type.add(first, type.fromLong(i)));
        }
        return result;
    }

    @SplFunction("<numeric T> list<T> makeSequence(T val, int32 cnt, T step)")
    public static <T> SplList<T> makeSequence(NumericType<T> type, T first, int count, T step) {
        SplList<T> result = new ListType<>(type).defaultValue();
        T next = first;
        for (int i = 0; i < count; i++) {
            result.add(next);
            next = type.add(next, step);
        }
        return result;
    }

    @SplFunction("<string T> list<T> makeSequence(T val, int32 cnt)")
    public static <T> SplList<T> makeStringSequence(ValueType<T> type, T prefix, int count) {
        SplList<T> result = new ListType<>(type).defaultValue();
        RString start = type.toRString(prefix);
        for (int i = 0; i < count; i++) {
            result.add(type.parse(start.concat(RString.of(Integer.toString(i)))));
        }
        return result;
    }

    static IntList newInt32List() {
        return new IntList(INT32_LIST);
    }
}
