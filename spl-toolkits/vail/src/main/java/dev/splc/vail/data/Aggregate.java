package dev.splc.vail.data;

import dev.splc.vail.value.Arithmetic;
import dev.splc.vail.value.Comparison;
import dev.splc.vail.value.Currency;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An aggregate procedure of a property binding. */
public enum Aggregate {
    COUNT,
    SUM,
    AVG,
    FIRST,
    LAST,
    MIN,
    MAX;

    /** Its value over the values that have been added. */
    static final class Accumulator {
        private final Aggregate kind;
        private long count;
        private @Nullable Object value;

        Accumulator(Aggregate kind) {
            this.kind = kind;
        }

        void add(@Nullable Object next) {
            value = switch (kind) {
                case COUNT -> null;
                case SUM, AVG -> value == null ? numeric(next) : Arithmetic.add(value, numeric(next));
                case FIRST -> count == 0 ? next : value;
                case LAST -> next;
                case MIN -> value == null || (next != null && Comparison.less(next, value)) ? next : value;
                case MAX -> value == null || (next != null && Comparison.greater(next, value)) ? next : value;
            };
            count += kind == COUNT && next == null ? 0 : 1;
        }

        private Object numeric(@Nullable Object next) {
            if (next instanceof Number || next instanceof Currency) {
                return next;
            }
            throw new VailError(
                    VailError.OPERAND,
                    kind.name().toLowerCase(Locale.ROOT) + " needs numbers, but met " + Values.describe(next));
        }

        @Nullable
        Object result() {
            if (kind == COUNT || (kind == SUM && count == 0)) {
                return count;
            } else if (kind == AVG && value != null) {
                return Arithmetic.divide(value instanceof Long whole ? (Object) whole.doubleValue() : value, count);
            }
            return value;
        }
    }
}
