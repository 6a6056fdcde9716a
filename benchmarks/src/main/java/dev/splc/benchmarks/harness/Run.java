package dev.splc.benchmarks.harness;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** One finished process: its wall time, its standard output, and its peak resident memory if that was asked for. */
public record Run(double seconds, String output, double peakMebibytes) {
    public static <T> double median(List<T> samples, ToDoubleFunction<T> figure) {
        double[] sorted = samples.stream().mapToDouble(figure).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
