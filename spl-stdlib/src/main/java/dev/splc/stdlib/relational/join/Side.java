package dev.splc.stdlib.relational.join;

import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.type.TupleType;

/** One of a Join's two inputs. */
enum Side {
    LEFT(0, "left", "LHS"),
    RIGHT(1, "right", "RHS");

    final int port;
    final String word;
    private final String suffix;

    Side(int port, String word, String suffix) {
        this.port = port;
        this.word = word;
        this.suffix = suffix;
    }

    Side other() {
        return this == LEFT ? RIGHT : LEFT;
    }

    String equality() {
        return "equality" + suffix;
    }

    String partitionBy() {
        return "partitionBy" + suffix;
    }

    String defaultTuple() {
        return "defaultTuple" + suffix;
    }

    String partitionMetric() {
        return "nCurrentPartitions" + suffix;
    }

    TupleType type(OperatorInstance join) {
        return join.inputs().get(port).type();
    }

    /** Whether this side's unmatched tuples are emitted. */
    boolean isOuter(OperatorInstance join) {
        String algorithm = join.word("algorithm", "inner");
        return algorithm.equals("outer") || algorithm.equals(word + "Outer");
    }

    /** The output port for an outer side's unmatched tuples. */
    int unmatchedPort(OperatorInstance join) {
        return Math.min(join.outputs().size() - 1, port + 1);
    }
}
