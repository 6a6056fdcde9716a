package dev.splc.stdlib.function.math;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.DoubleList;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.Float64Type;
import java.util.SplittableRandom;

/** Random numbers from the run's one generator. */
@SplNamespace("spl.math")
public final class RandomFunctions {
    private RandomFunctions() {}

    @SplFunction(
            value = "stateful float64 random()",
            doc = "A random number from 0 up to but not including 1, or a list of them.")
    public static double random(OperatorContext context) {
        return context.random().nextDouble();
    }

    @SplFunction("stateful list<float64> random(int32 cnt)")
    public static DoubleList random(OperatorContext context, int count) {
        DoubleList numbers = new DoubleList(new ListType<>(Float64Type.INSTANCE));
        for (int i = 0; i < count; i++) {
            numbers.addDouble(random(context));
        }
        return numbers;
    }

    @SplFunction(value = "stateful int32 srand(int32 seed)", doc = "Seeds the generator behind random, and returns 0.")
    public static int srand(OperatorContext context, int seed) {
        // Spread over all bits, since java.util.Random starts almost alike for neighbouring seeds.
        context.random().setSeed(new SplittableRandom(seed).nextLong());
        return 0;
    }
}
