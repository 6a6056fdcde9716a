package dev.splc.e2e.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Counts the bytes that the source's thread allocates between two tuples far apart, whatever the JIT has done. */
class AllocationTest {
    private static final int TUPLES = 100_000;
    private static final String COUNTER = """
            package probe;

            import dev.splc.runtime.SplFunction;
            import dev.splc.runtime.SplNamespace;
            import java.lang.management.ManagementFactory;

            @SplNamespace("probe")
            public final class Counter {
                @SplFunction("stateful int64 allocated()")
                public static long allocated() {
                    return ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean())
                            .getCurrentThreadAllocatedBytes();
                }
            }
            """;

    /** The operators lead from the stream In to a stream Last that keeps the attribute n. */
    private static long bytesAllocatedBy(String operators) {
        List<String> counts = Spl.graph("""
                stream<int64 n> In = Beacon() { param iterations: %d; output In: n = (int64)IterationCount(); }
                %s
                () as Out = Custom(Last) { logic onTuple Last: if (n %% %dl == 0l) println(probe::allocated()); }
                """.formatted(2 * TUPLES + 1, operators, TUPLES))
                .file("impl/java/src/probe/Counter.java", COUNTER)
                .run()
                .assertSuccess()
                .lines();
        // The first stretch loads classes.
        assertThat(counts).hasSize(3);
        return Long.parseLong(counts.get(2)) - Long.parseLong(counts.get(1));
    }

    @Test
    void fusedFunctorsOnPrimitivesAllocateNothing() {
        assertThat(bytesAllocatedBy("""
                stream<In, tuple<float64 x, uint32 u>> A = Functor(In) { output A: x = sqrt((float64)n), u = (uint32)n * 7u; }
                stream<A, tuple<boolean big, decimal64 d>> B = Functor(A) {
                  param filter: n % 3l != 0l || n % 1000l == 0l;
                  output B: big = x > 100.0, d = (decimal64)n / 4.0dl;
                }
                stream<int64 n, int32 i> Last = Functor(B) {
                  logic state: mutable int32 sum = 0; onTuple B: sum += (int32)d;
                  output Last: i = big ? sum : (int32)u;
                }
                """)).isLessThan(TUPLES);
    }

    @Test
    void castsFromStringsAndListComparisonsAllocateNothing() {
        assertThat(bytesAllocatedBy("""
                stream<int64 n, float64 x, boolean same> Last = Functor(In) {
                  logic state: { mutable rstring text = "123456"; mutable list<float64> a = [1.5]; mutable list<float64> b = [1.5]; }
                  output Last: x = (float64)text + (float64)(int32)text + (float64)(int64)text, same = a == b;
                }
                """)).isLessThan(TUPLES);
    }

    @Test
    void theCounterSeesAllocation() {
        assertThat(bytesAllocatedBy("stream<int64 n, list<int64> l> Last = Functor(In) { output Last: l = [n]; }"))
                .isGreaterThan(TUPLES);
    }
}
