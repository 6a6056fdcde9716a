package dev.splc.stdlib.relational.aggregate;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;

/** The aggregates that pick values out of the tuples: the oldest, the newest, and those at an extreme. */
final class Selections {
    /** A column for the smallest or largest value, and whether the newer run's beats the older's, or ties with it. */
    record Extreme(SummaryCode.Column column, CodeBlock newerWins, CodeBlock tie) {}

    private final SummaryCode summary;
    private final JavaCode java;

    Selections(SummaryCode summary) {
        this.summary = summary;
        this.java = summary.java;
    }

    CodeBlock oldestOrNewest(Expr value, boolean oldest) {
        SummaryCode.Column column = summary.column(value.type(), summary.evaluate(value));
        summary.set(column, oldest ? column.older() : column.newer());
        return column.total();
    }

    Extreme extreme(Type type, CodeBlock value, boolean maximum) {
        SummaryCode.Column column = summary.column(type, value);
        CodeBlock older = summary.local(type, "olderValue", column.older());
        CodeBlock newer = summary.local(type, "newerValue", column.newer());
        CodeBlock newerWins = summary.local(Primitive.BOOLEAN, "newerWins", beats(type, newer, older, maximum));
        summary.set(column, CodeBlock.of("($L ? $L : $L)", newerWins, newer, older));
        return new Extreme(column, newerWins, java.sameKey(type, older, newer));
    }

    /** Whether one value is strictly closer to the extreme than another. Any number beats NaN. */
    CodeBlock beats(Type type, CodeBlock challenger, CodeBlock holder, boolean maximum) {
        CodeBlock closer =
                java.binary(maximum ? BinaryOperator.GREATER : BinaryOperator.LESS, type, challenger, holder);
        if (!type.isNumeric() || type.isIntegral()) {
            return closer;
        }
        return CodeBlock.of(
                "($L || (!$L && $L))",
                closer,
                java.binary(BinaryOperator.EQUAL, type, holder, holder),
                java.binary(BinaryOperator.EQUAL, type, challenger, challenger));
    }

    CodeBlock countAtExtreme(Expr value, boolean maximum) {
        Extreme extreme = extreme(value.type(), summary.evaluate(value), maximum);
        SummaryCode.Column count = summary.column(Primitive.INT64, CodeBlock.of("1"));
        summary.set(
                count,
                CodeBlock.of(
                        "$1L ? $2L : $3L ? $4L + $2L : $4L",
                        extreme.newerWins(),
                        count.newer(),
                        extreme.tie(),
                        count.older()));
        return CodeBlock.of("int32($L)", count.total());
    }

    CodeBlock resultAtExtreme(Expr value, Expr result, boolean maximum) {
        Extreme extreme = extreme(value.type(), summary.evaluate(value), maximum);
        SummaryCode.Column column = summary.column(result.type(), summary.evaluate(result));
        summary.set(column, CodeBlock.of("($L ? $L : $L)", extreme.newerWins(), column.newer(), column.older()));
        return column.total();
    }
}
