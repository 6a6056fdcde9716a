package dev.splc.stdlib.function.state;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.keeper.Mutexes;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.RString;

/** Mutexes and conditions by name, common to the jobs of an application scope. */
@SplNamespace("spl.state")
public final class MutexFunctions {
    private MutexFunctions() {}

    @SplFunction(
            value = "stateful boolean lockMutex(rstring mutex)",
            doc = "Waits until the operator holds the mutex; false if shutdown came first.")
    public static boolean lockMutex(OperatorContext context, RString mutex) {
        return new Mutexes(context).lock(mutex);
    }

    @SplFunction(
            value = "stateful boolean tryLockMutex(rstring mutex)",
            doc = "Locks the mutex if it is free, and tells whether it was.")
    public static boolean tryLockMutex(OperatorContext context, RString mutex) {
        return new Mutexes(context).tryLock(mutex);
    }

    @SplFunction(value = "stateful void unlockMutex(rstring mutex)", doc = "Gives up a mutex that the operator holds.")
    public static void unlockMutex(OperatorContext context, RString mutex) {
        new Mutexes(context).unlock(mutex);
    }

    @SplFunction(
            value = "stateful boolean awaitCondition(rstring condition, rstring mutex)",
            doc = "Gives up the mutex until the condition is signalled; false if shutdown came first.")
    public static boolean awaitCondition(OperatorContext context, RString condition, RString mutex) {
        return awaitCondition(context, condition, mutex, Double.POSITIVE_INFINITY);
    }

    @SplFunction(
            value = "stateful boolean awaitCondition(rstring condition, rstring mutex, float64 seconds)",
            doc = "As without a time, but also false, and with the mutex locked again, once the time has passed.")
    public static boolean awaitCondition(OperatorContext context, RString condition, RString mutex, double seconds) {
        return new Mutexes(context).await(condition, mutex, seconds);
    }

    @SplFunction(
            value = "stateful void signalCondition(rstring condition)",
            doc = "Wakes all operators that wait for the condition.")
    public static void signalCondition(OperatorContext context, RString condition) {
        new Mutexes(context).signal(condition);
    }
}
