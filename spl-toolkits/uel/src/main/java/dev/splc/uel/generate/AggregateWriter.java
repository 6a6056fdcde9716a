package dev.splc.uel.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.uel.model.AggregateRule;
import dev.splc.uel.model.Term;
import dev.splc.uel.model.UelType;
import dev.splc.uel.runtime.state.AggregateTable;
import dev.splc.uel.runtime.state.Fold;
import dev.splc.uel.runtime.state.Grain;
import dev.splc.uel.runtime.state.KeyedRows;
import dev.splc.uel.runtime.state.Series;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes the tables of aggregates. Those with the same keys share one, and an event looks up each key once. */
final class AggregateWriter {
    private static final int NOT_SOUGHT = KeyedRows.ABSENT - 1;

    private record Table(String field, KeyWriter key, List<Series> series) {}

    /** An aggregate's series of one grain; an average's count follows its sum. */
    private record Use(String aggregate, Grain grain) {}

    private record Lookup(String table, List<Term> keys) {}

    private final OperatorBuilder operator;
    private final TermWriter terms;
    private final Map<String, AggregateRule> rules = new HashMap<>();
    private final Map<List<Term>, Table> tables = new LinkedHashMap<>();
    private final Map<Use, Integer> firstSeries = new HashMap<>();
    private final Map<Lookup, String> rows = new LinkedHashMap<>();

    AggregateWriter(OperatorBuilder operator, TermWriter terms, List<AggregateRule> aggregates) {
        this.operator = operator;
        this.terms = terms;
        for (AggregateRule rule : aggregates) {
            rules.put(rule.name().text(), rule);
            Table table = tables.computeIfAbsent(
                    rule.keys(),
                    keys -> new Table(
                            operator.field(TypeName.get(AggregateTable.class), "aggregates"),
                            new KeyWriter(keys.stream().map(Term::type).toList()),
                            new ArrayList<>()));
            rule.buckets().forEach((grain, buckets) -> {
                firstSeries.put(
                        new Use(rule.name().text(), grain), table.series().size());
                foldsOf(rule).forEach(fold -> table.series().add(new Series(fold, grain, buckets)));
            });
        }
    }

    private static List<Fold> foldsOf(AggregateRule rule) {
        return switch (rule.statistic()) {
            case COUNT, SUM -> List.of(Fold.SUM);
            case AVERAGE -> List.of(Fold.SUM, Fold.SUM);
            case MINIMUM -> List.of(Fold.MINIMUM);
            case MAXIMUM -> List.of(Fold.MAXIMUM);
        };
    }

    /** Makes the tables when the operator opens, and puts them in its snapshots. */
    void open() {
        for (Table table : tables.values()) {
            CodeBlock series = table.series().stream()
                    .map(each -> CodeBlock.of(
                            "\nnew $T($T.$L, $T.$L, $L)",
                            Series.class,
                            Fold.class,
                            each.fold(),
                            Grain.class,
                            each.grain(),
                            each.buckets()))
                    .collect(CodeBlock.joining(","));
            operator.onOpen(CodeBlock.of(
                    "$N = new $T($L, $L,$>$>$L$<$<);\n",
                    table.field(),
                    AggregateTable.class,
                    terms.surroundings().now(),
                    table.key().shape(),
                    series));
            operator.onSnapshot(
                    CodeBlock.of("$N.save(out);\n", table.field()), CodeBlock.of("$N.restore(in);\n", table.field()));
        }
    }

    /** What precedes each event. Call it once all expressions are written. */
    CodeBlock reset() {
        return rows.values().stream()
                .map(row -> CodeBlock.of("$N = $L;\n", row, NOT_SOUGHT))
                .collect(CodeBlock.joining(""));
    }

    /** The number of rows in all tables. */
    CodeBlock size() {
        return tables.values().stream()
                .map(table -> CodeBlock.of("$N.size()", table.field()))
                .collect(CodeBlock.joining(" + "));
    }

    /** Counts the event. All updates come before any read, so a row that is known has been entered. */
    void update(Body body, AggregateRule rule) {
        Table table = tableOf(rule);
        body.begin("if ($L)", terms.code(body, rule.condition()));
        List<Value> keys =
                rule.keys().stream().map(key -> terms.write(body, key)).toList();
        Value value = terms.write(body, rule.value());
        String row = rowOf(table, rule.keys());
        body.begin(
                "if ($L)",
                KeyWriter.allPresent(
                        Stream.concat(keys.stream(), Stream.of(value)).toList()));
        seek(body, table, row, keys, "enter");
        boolean counts = rule.statistic() == AggregateRule.Statistic.COUNT;
        for (Grain grain : rule.buckets().keySet()) {
            int series = seriesOf(rule, grain);
            body.statement("$N.count($N, $L, $L)", table.field(), row, series, counts ? "1.0" : value.code());
            if (rule.statistic() == AggregateRule.Statistic.AVERAGE) {
                body.statement("$N.count($N, $L, 1.0)", table.field(), row, series + 1);
            }
        }
        body.end().end();
    }

    Value read(Body body, Term.AggregateRead read) {
        AggregateRule rule = Objects.requireNonNull(rules.get(read.aggregate()));
        Table table = tableOf(rule);
        String row = rowOf(table, read.keys());
        seek(
                body,
                table,
                row,
                read.keys().stream().map(key -> terms.write(body, key)).toList(),
                "find");
        String method = rule.statistic() == AggregateRule.Statistic.AVERAGE ? "average" : "read";
        return body.computed(
                UelType.DOUBLE,
                CodeBlock.of(
                        "$N.$L($N, $L, $L)", table.field(), method, row, seriesOf(rule, read.grain()), read.last()));
    }

    private static void seek(Body body, Table table, String row, List<Value> keys, String method) {
        body.begin("if ($N == $L)", row, NOT_SOUGHT);
        table.key().set(body, table.field(), keys);
        body.statement("$N = $N.$L()", row, table.field(), method).end();
    }

    private String rowOf(Table table, List<Term> keys) {
        Lookup lookup = new Lookup(
                table.field(), keys.stream().map(AggregateWriter::bare).toList());
        return rows.computeIfAbsent(lookup, key -> operator.field(TypeName.INT, "row"));
    }

    /** A key without the test for null that a read puts around it. */
    private static Term bare(Term key) {
        if (key instanceof Term.Convert convert) {
            return new Term.Convert(convert.type(), bare(convert.operand()));
        }
        return key instanceof Term.NotNull guard ? guard.operand() : key;
    }

    private Table tableOf(AggregateRule rule) {
        return Objects.requireNonNull(tables.get(rule.keys()));
    }

    private int seriesOf(AggregateRule rule, Grain grain) {
        return Objects.requireNonNull(firstSeries.get(new Use(rule.name().text(), grain)));
    }
}
