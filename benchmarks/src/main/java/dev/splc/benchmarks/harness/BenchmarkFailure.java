package dev.splc.benchmarks.harness;

/** A run failed or gave a wrong result, so its time means nothing. */
public final class BenchmarkFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BenchmarkFailure(String message) {
        super(message);
    }
}
