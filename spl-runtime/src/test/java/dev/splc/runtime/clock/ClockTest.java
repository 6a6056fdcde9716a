package dev.splc.runtime.clock;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(60)
class ClockTest {
    private static final long MILLI = 1_000_000;
    private static final long HOUR = 3_600_000 * MILLI;

    private final List<String> events = new CopyOnWriteArrayList<>();

    static List<Clock> bothClocks() {
        return List.of(new RealClock(() -> {}), new SimulatedClock(0));
    }

    /** Starts the activities together, each with its position as its order. */
    private static void start(Clock clock, Runnable... activities) {
        clock.start("start-up", -1, () -> {
            for (int order = activities.length - 1; order >= 0; order--) {
                clock.start("activity " + order, order, activities[order]);
            }
        });
    }

    private static void run(Clock clock, Runnable... activities) throws InterruptedException {
        start(clock, activities);
        while (!clock.awaitEnd(20)) {
            assertThat(clock.isDeadlocked()).isFalse();
        }
    }

    private Runnable ticker(Clock clock, String name, int hours, int ticks) {
        return () -> {
            for (int i = 0; i < ticks && clock.sleepUntil(clock.after(hours * HOUR)); i++) {
                events.add(name + clock.nanoTime() / HOUR);
            }
        };
    }

    private static Runnable holding(ClockLock lock, Runnable body) {
        return () -> {
            lock.lock();
            try {
                body.run();
            } finally {
                lock.unlock();
            }
        };
    }

    @Test
    void simulatedActivitiesRunByDueTimeAndThenByOrder() throws InterruptedException {
        Clock clock = new SimulatedClock(0);
        run(clock, ticker(clock, "a", 3, 2), ticker(clock, "b", 2, 3));
        assertThat(events).containsExactly("b2", "a3", "b4", "a6", "b6");
    }

    @Test
    void aSleeperKeepsItsLock() throws InterruptedException {
        Clock clock = new SimulatedClock(0);
        ClockLock lock = clock.newLock();
        run(clock, holding(lock, ticker(clock, "a", 5, 1)), holding(lock, ticker(clock, "b", 1, 1)));
        assertThat(events).containsExactly("a5", "b6");
    }

    @ParameterizedTest
    @MethodSource("bothClocks")
    void shutdownEndsSleeps(Clock clock) throws InterruptedException {
        run(clock, () -> events.add("slept " + clock.sleepUntil(clock.after(HOUR))), clock::requestShutdown);
        assertThat(events).containsExactly("slept false");
    }

    @ParameterizedTest
    @MethodSource("bothClocks")
    void noSignalIsLost(Clock clock) throws InterruptedException {
        ClockLock lock = clock.newLock();
        Condition changed = new Condition(lock);
        int[] turn = {0};
        IntFunction<Runnable> player = parity -> holding(lock, holding(lock, () -> {
            for (int round = 0; round < 1000; round++) {
                while (turn[0] % 2 != parity) {
                    changed.await();
                }
                turn[0]++;
                changed.signalAll();
            }
        }));
        run(clock, player.apply(1), player.apply(0));
        assertThat(turn[0]).isEqualTo(2000);
    }

    @ParameterizedTest
    @MethodSource("bothClocks")
    void waitingForWorkDoesNotKeepTheRunAlive(Clock clock) throws InterruptedException {
        ClockLock lock = clock.newLock();
        run(
                clock,
                holding(lock, () -> events.add("work " + new Condition(lock).awaitWork())),
                () -> events.add("slept " + clock.sleepUntil(clock.after(5 * MILLI))));
        assertThat(events).containsExactly("slept true", "work false");
    }

    @ParameterizedTest
    @MethodSource("bothClocks")
    void aTimerFiresBesideAnActivityThatNeverWaits(Clock clock) throws InterruptedException {
        ClockLock lock = clock.newLock();
        Timer timer = new Timer(lock);
        AtomicBoolean fired = new AtomicBoolean();
        timer.startOnce(clock.isSimulated() ? 0 : 5 * MILLI);
        run(clock, holding(lock, () -> fired.set(timer.awaitFiring())), holding(lock, () -> {
            while (!fired.get()) {
                lock.admitWaiters();
            }
        }));
        assertThat(timer.isStarted()).isFalse();
    }

    @Test
    void aTimerCanBeMovedAndCancelled() throws InterruptedException {
        Clock clock = new SimulatedClock(0);
        ClockLock lock = clock.newLock();
        Timer timer = new Timer(lock);
        timer.startOnce(100 * HOUR);
        Runnable firing = holding(lock, () -> {
            while (timer.awaitFiring()) {
                events.add("fired " + clock.nanoTime() / HOUR);
            }
        });
        run(clock, firing, () -> {
            clock.sleepUntil(HOUR);
            holding(lock, () -> timer.startPeriodic(3 * HOUR)).run();
            clock.sleepUntil(8 * HOUR);
            events.add("remaining " + timer.remainingNanos() / HOUR);
            holding(lock, timer::cancel).run();
        });
        assertThat(events).containsExactly("fired 4", "fired 7", "remaining 2");
        assertThat(clock.nanoTime()).isEqualTo(8 * HOUR);
    }

    @Test
    void simulatedTimeGoesOnWhileAnActivityWaitsForTheOutsideWorld() throws InterruptedException {
        Clock clock = new SimulatedClock(0);
        CountDownLatch outside = new CountDownLatch(1);
        Runnable reader = () -> {
            clock.beginBlocking();
            try {
                outside.await();
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            } finally {
                clock.endBlocking();
            }
            events.add("read at " + clock.nanoTime() / HOUR);
        };
        run(clock, reader, () -> {
            clock.sleepUntil(2 * HOUR);
            outside.countDown();
        });
        assertThat(events).containsExactly("read at 2");
    }

    @Test
    void aSimulatedDeadlockIsRecognised() throws InterruptedException {
        Clock clock = new SimulatedClock(0);
        start(clock, () -> clock.sleepUntil(Clock.NEVER));
        while (!clock.isDeadlocked()) {
            assertThat(clock.awaitEnd(5)).isFalse();
        }
        assertThat(clock.unfinished()).containsExactly("activity 0");
        clock.requestShutdown();
    }

    @Test
    void durationsSaturate() {
        assertThat(Clock.nanos(0.1)).isEqualTo(100 * MILLI);
        assertThat(Clock.nanos(-1)).isZero();
        assertThat(Clock.nanos(Double.NaN)).isZero();
        assertThat(new SimulatedClock(HOUR).after(Clock.nanos(1e300))).isEqualTo(Clock.NEVER);
    }
}
