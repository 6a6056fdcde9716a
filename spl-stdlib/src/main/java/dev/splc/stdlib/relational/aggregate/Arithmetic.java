package dev.splc.stdlib.relational.aggregate;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.number.Int128;
import dev.splc.runtime.window.aggregate.WideSums;
import dev.splc.stdlib.function.math.PowerFunctions;

/** The aggregates that compute: sums, means and standard deviations. */
final class Arithmetic {
    /** A sum of 64-bit integers in 128 bits. */
    private record WideSum(CodeBlock high, CodeBlock low) {}

    /** A running mean: the newer run's own, how far that is from the older run's, and the mean of both. */
    private record Mean(CodeBlock total, CodeBlock newer, CodeBlock gap, CodeBlock combined) {}

    private static final CodeBlock COUNT = CodeBlock.of("count()");

    private final SummaryCode summary;
    private final JavaCode java;
    private final CodeBlock olderCount;
    private final CodeBlock newerCount;

    Arithmetic(SummaryCode summary) {
        this.summary = summary;
        this.java = summary.java;
        this.olderCount = CodeBlock.of("$L", summary.names.olderCount());
        this.newerCount = CodeBlock.of("$L", summary.names.newerCount());
    }

    CodeBlock sum(Type type, CodeBlock value) {
        SummaryCode.Column column = summary.column(type, value);
        summary.set(column, add(type, column.older(), column.newer()));
        return column.total();
    }

    CodeBlock average(Primitive type, CodeBlock value) {
        if (!type.isIntegral()) {
            return runningMean(type, value).total();
        }
        boolean signed = type.family() == Primitive.Family.SIGNED;
        if (type.bits() > Long.SIZE) {
            WideSum upper = wideSum(CodeBlock.of("$L.high()", value), signed);
            WideSum lower = wideSum(CodeBlock.of("$L.low()", value), false);
            return CodeBlock.of(
                    "$T.of($T.mean($L, $L, $L, $L, $L))",
                    Int128.class,
                    WideSums.class,
                    upper.high(),
                    upper.low(),
                    lower.high(),
                    lower.low(),
                    COUNT);
        }
        WideSum sum = wideSum(cast(type, Primitive.INT64, value), signed);
        return cast(
                Primitive.INT64,
                type,
                CodeBlock.of("$T.mean($L, $L, $L)", WideSums.class, sum.high(), sum.low(), COUNT));
    }

    /** By Chan's formula for two runs, which is Welford's update when the newer run is one tuple. */
    CodeBlock deviation(Primitive type, CodeBlock value, boolean sample) {
        // Differences of integers need a sign, and their squares twice the bits.
        Primitive work = !type.isIntegral() ? type : type.bits() < Integer.SIZE ? Primitive.INT64 : Primitive.INT128;
        Mean mean = runningMean(work, cast(type, work, value));
        SummaryCode.Column squares = summary.column(work, java.defaultValue(work));
        CodeBlock spread = multiply(work, mean.gap(), subtract(work, mean.newer(), mean.combined()));
        summary.set(
                squares,
                add(
                        work,
                        add(work, squares.older(), squares.newer()),
                        multiply(work, spread, number(work, newerCount))));
        CodeBlock divisor = sample ? CodeBlock.of("$T.max(1, $L - 1)", Math.class, COUNT) : COUNT;
        return squareRoot(work, type, divide(work, squares.total(), number(work, divisor)));
    }

    private Mean runningMean(Primitive type, CodeBlock value) {
        SummaryCode.Column column = summary.column(type, value);
        CodeBlock older = summary.local(type, "olderMean", column.older());
        CodeBlock newer = summary.local(type, "newerMean", column.newer());
        CodeBlock gap = summary.local(type, "gap", subtract(type, newer, older));
        CodeBlock count = number(type, CodeBlock.of("($L + $L)", olderCount, newerCount));
        CodeBlock moved = add(type, older, divide(type, multiply(type, gap, number(type, newerCount)), count));
        if (summary.slides) {
            // Moving the mean of the longer run loses the fewest digits.
            CodeBlock back = subtract(type, newer, divide(type, multiply(type, gap, number(type, olderCount)), count));
            moved = CodeBlock.of("$L >= $L ? $L : $L", olderCount, newerCount, moved, back);
        }
        CodeBlock combined = summary.local(type, "mean", moved);
        summary.set(column, combined);
        return new Mean(column.total(), newer, gap, combined);
    }

    private WideSum wideSum(CodeBlock value, boolean signed) {
        SummaryCode.Column high =
                summary.column(Primitive.INT64, signed ? CodeBlock.of("$L >> 63", value) : CodeBlock.of("0"));
        SummaryCode.Column low = summary.column(Primitive.INT64, value);
        summary.set(
                high,
                CodeBlock.of(
                        "$L + $L + $T.carry($L, $L)",
                        high.older(),
                        high.newer(),
                        WideSums.class,
                        low.older(),
                        low.newer()));
        summary.set(low, CodeBlock.of("$L + $L", low.older(), low.newer()));
        return new WideSum(high.total(), low.total());
    }

    private CodeBlock squareRoot(Primitive from, Primitive to, CodeBlock value) {
        if (from.family() == Primitive.Family.DECIMAL || from == Primitive.FLOAT128) {
            return CodeBlock.of("$T.sqrt($L, $L)", PowerFunctions.class, java.descriptor(from), value);
        }
        return cast(
                Primitive.FLOAT64, to, CodeBlock.of("$T.sqrt($L)", Math.class, cast(from, Primitive.FLOAT64, value)));
    }

    private CodeBlock number(Primitive type, CodeBlock count) {
        return type.family() == Primitive.Family.COMPLEX
                ? CodeBlock.of("$L.fromLong($L)", java.descriptor(type), count)
                : cast(Primitive.INT64, type, count);
    }

    private CodeBlock cast(Type from, Type to, CodeBlock value) {
        return from.equals(to) ? value : java.cast(from, to, value);
    }

    private CodeBlock add(Type type, CodeBlock left, CodeBlock right) {
        return java.binary(BinaryOperator.ADD, type, left, right);
    }

    private CodeBlock subtract(Type type, CodeBlock left, CodeBlock right) {
        return java.binary(BinaryOperator.SUBTRACT, type, left, right);
    }

    private CodeBlock multiply(Type type, CodeBlock left, CodeBlock right) {
        return java.binary(BinaryOperator.MULTIPLY, type, left, right);
    }

    private CodeBlock divide(Type type, CodeBlock left, CodeBlock right) {
        return java.binary(BinaryOperator.DIVIDE, type, left, right);
    }
}
