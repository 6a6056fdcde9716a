package dev.splc.stdlib.function.utility;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.IntList;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.value.IntType;

/** The range that the specification's appendix A uses to name columns. */
@SplNamespace("spl.utility")
public final class RangeFunctions {
    private RangeFunctions() {}

    @SplFunction(
            value = "list<int32> irange(int32 first, int32 last)",
            doc = "The integers from first to last, both included.")
    public static IntList irange(int first, int last) {
        IntList numbers = new IntList(new ListType<>(IntType.INT32));
        for (long number = first; number <= last; number++) {
            numbers.addInt((int) number);
        }
        return numbers;
    }
}
