package dev.splc.stdlib.relational.aggregate;

import dev.splc.codegen.spi.OperatorBuilder;

/** The parameters and variables that all generated summaries of one operator have. */
record AggregateNames(
        String tuple, String target, String older, String olderCount, String newer, String newerCount, String total) {
    static AggregateNames allocate(OperatorBuilder operator) {
        return new AggregateNames(
                operator.name("tuple"),
                operator.name("target"),
                operator.name("older"),
                operator.name("olderCount"),
                operator.name("newer"),
                operator.name("newerCount"),
                operator.name("total"));
    }
}
