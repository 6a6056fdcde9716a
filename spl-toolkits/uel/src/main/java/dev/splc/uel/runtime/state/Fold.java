package dev.splc.uel.runtime.state;

/** How the values of a bucket, and the buckets of a window, become one number. */
public enum Fold {
    SUM(0),
    MINIMUM(Double.NaN),
    MAXIMUM(Double.NaN);

    /** The result for no values. */
    final double empty;

    Fold(double empty) {
        this.empty = empty;
    }

    double apply(double sofar, double value) {
        if (this == SUM) {
            return sofar + value;
        }
        return Double.isNaN(sofar) || (this == MINIMUM ? value < sofar : value > sofar) ? value : sofar;
    }
}
