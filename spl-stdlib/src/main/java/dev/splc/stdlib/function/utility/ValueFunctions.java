package dev.splc.stdlib.function.utility;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.collection.LongList;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.Ref;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;
import org.jspecify.annotations.Nullable;

/** Copies, exchanges and hashes values of any type. */
@SplNamespace("spl.utility")
public final class ValueFunctions {
    private ValueFunctions() {}

    @SplFunction(
            value = "<tuple T1, tuple T2> void assignFrom(mutable T1 lhs, T2 rhs)",
            doc = "Copies the attributes that match in name and type, also within nested tuples.")
    public static void assignFrom(Tuple target, Tuple source) {
        TupleAssignment.between(target, source).apply(target, source);
    }

    @SplFunction(value = "<any T> void swap(mutable T s1, mutable T s2)", doc = "Exchanges two values.")
    public static <T extends @Nullable Object> void swap(Ref<T> first, Ref<T> second) {
        T value = first.get();
        first.set(second.get());
        second.set(value);
    }

    @SplFunction(
            value = "<any T> uint64 hashCode(T v)",
            doc = "A hash that is the same for equal values, in every run.")
    public static <T extends @Nullable Object> long hash(ValueType<T> type, T value) {
        return Hashes.of(type, value);
    }

    @SplFunction(value = "<list L> list<uint64> hashCodeForEach(L l)", doc = "The hashCode of each element.")
    public static <T extends @Nullable Object> LongList hashEach(SplList<T> values) {
        LongList hashes = new LongList(new ListType<>(LongType.UINT64));
        for (int i = 0; i < values.size(); i++) {
            hashes.addLong(Hashes.of(values.type().element(), values.get(i)));
        }
        return hashes;
    }
}
