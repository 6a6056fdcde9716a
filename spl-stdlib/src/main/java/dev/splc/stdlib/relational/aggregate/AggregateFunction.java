package dev.splc.stdlib.relational.aggregate;

import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.OperatorModel;
import java.util.stream.Stream;

/** The output functions of Aggregate. */
enum AggregateFunction {
    COUNT("The number of tuples in the group.", "int32 Count()"),
    COUNT_GROUPS("The number of groups in the partition.", "int32 CountGroups()"),
    COUNT_ALL(
            "The number of tuples in the partition; in all partitions, if the window is sliding.", "int32 CountAll()"),
    COUNT_BY_GROUP("The sizes of the groups, in the order in which they are emitted.", "list<int32> CountByGroup()"),
    FIRST("The value of the oldest tuple.", "<any T> T First(T value)"),
    LAST("The value of the newest tuple.", "<any T> T Last(T value)", "<any T> T Any(T value)"),
    COLLECT("All values, oldest first.", "<any T> list<T> Collect(T value)"),
    COLLECT_DISTINCT("The distinct values, as first seen.", "<any T> list<T> CollectDistinct(T value)"),
    COUNT_DISTINCT("The number of distinct values.", "<any T> int32 CountDistinct(T value)"),
    COUNT_BY_DISTINCT(
            "How often each distinct value occurs, in the order of CollectDistinct.",
            "<any T> list<int32> CountByDistinct(T value)"),
    SUM(
            "The sum, in the type of the values. Strings are joined, and lists summed element by element.",
            withLists("numeric", "Sum", "<string T> T Sum(T value)")),
    AVERAGE(
            "The mean; of integers, exact and then truncated toward zero; of lists, element by element.",
            withLists("numeric", "Average", withLists("numeric", "Avg"))),
    MIN("The smallest value; of lists, element by element. NaN counts only if all are.", withLists("ordered", "Min")),
    MAX("The largest value; of lists, element by element. NaN counts only if all are.", withLists("ordered", "Max")),
    MIN_COUNT("How often the smallest value occurs.", "<ordered T> int32 MinCount(T value)"),
    MAX_COUNT("How often the largest value occurs.", "<ordered T> int32 MaxCount(T value)"),
    ARG_MIN(
            "The result of the oldest tuple with the smallest value.",
            "<ordered T, any K> K ArgMin(T value, K result)"),
    ARG_MAX("The result of the oldest tuple with the largest value.", "<ordered T, any K> K ArgMax(T value, K result)"),
    COLLECT_ARG_MIN(
            "The distinct results of the tuples with the smallest value.",
            "<ordered T, any K> list<K> CollectArgMin(T value, K result)"),
    COLLECT_ARG_MAX(
            "The distinct results of the tuples with the largest value.",
            "<ordered T, any K> list<K> CollectArgMax(T value, K result)"),
    SAMPLE_STD_DEV(
            "The standard deviation with the divisor n - 1; 0 for one tuple. Integers truncate at each step.",
            "<numeric T> T SampleStdDev(T value)"),
    POPULATION_STD_DEV(
            "The standard deviation with the divisor n. Integers truncate at each step.",
            "<numeric T> T PopulationStdDev(T value)"),
    CUSTOM(
            "Evaluates init once for a group, process for each of its tuples, and then gives result.",
            "<any T> T Custom(boolean init, boolean process, T result)");

    private final String doc;

    /** Separated by semicolons. */
    private final String prototypes;

    AggregateFunction(String doc, String... prototypes) {
        this.doc = doc;
        this.prototypes = String.join(";", prototypes);
    }

    static AggregateFunction of(Expr.OutputCall call) {
        return Stream.of(values())
                .filter(function -> function.prototypes.contains(" " + call.name() + "("))
                .findFirst()
                .orElseThrow();
    }

    void declareIn(OperatorModel.Builder model) {
        for (String prototype : prototypes.split(";", -1)) {
            model.outputFunction(prototype, doc);
        }
    }

    boolean isDeviation() {
        return this == SAMPLE_STD_DEV || this == POPULATION_STD_DEV;
    }

    /** Whether the function looks for the largest value, if for either extreme. */
    boolean seeksMaximum() {
        return this == MAX || this == MAX_COUNT || this == ARG_MAX || this == COLLECT_ARG_MAX;
    }

    private static String[] withLists(String constraint, String name, String... more) {
        return Stream.concat(
                        Stream.of(
                                "<" + constraint + " T> T " + name + "(T value)",
                                "<numeric T> list<T> " + name + "(list<T> values)",
                                "<numeric T>[N] list<T>[N] " + name + "(list<T>[N] values)"),
                        Stream.of(more))
                .toArray(String[]::new);
    }
}
