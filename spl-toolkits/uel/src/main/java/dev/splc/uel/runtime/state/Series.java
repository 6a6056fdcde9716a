package dev.splc.uel.runtime.state;

/** The latest buckets of one size that a key keeps for one aggregate. */
public record Series(Fold fold, Grain grain, int buckets) {}
