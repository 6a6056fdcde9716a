package dev.splc.stdlib.predicate;

import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A predicate as written, before its names have a meaning. */
public sealed interface Formula {
    /** Parts joined by {@code ||} or by {@code &&}. */
    record Chain(boolean isOr, List<Formula> parts) implements Formula {}

    /**
     * {@code name[index] % divisor relation literal}.
     *
     * @param index null if the name stands alone
     */
    record Comparison(
            String name, @Nullable Long index, @Nullable Literal divisor, Relation relation, Literal literal)
            implements Formula {}

    /** {@code literal in name}. */
    record Membership(Literal literal, String name) implements Formula {}

    /** The text of a literal without its suffix; that of a string has its quotes and escapes. */
    record Literal(RString text) {
        public boolean isString() {
            return text.byteAt(0) == '"' || text.byteAt(0) == '\'';
        }

        /** Throws an {@code SplException} if it is no value of the type. */
        public <T> T as(ValueType<T> type) {
            TextReader in = new TextReader(text.toBytes(), 0, text.length());
            T value = type.read(in);
            in.expectEnd();
            return value;
        }
    }

    /** A comparison's operator. Those with longer symbols come first. */
    enum Relation {
        EQUAL("=="),
        NOT_EQUAL("!="),
        AT_MOST("<="),
        AT_LEAST(">="),
        LESS("<"),
        GREATER(">");

        final String symbol;

        Relation(String symbol) {
            this.symbol = symbol;
        }

        public <T> boolean holds(ValueType<T> type, T left, T right) {
            return switch (this) {
                case EQUAL -> type.equal(left, right);
                case NOT_EQUAL -> !type.equal(left, right);
                case AT_MOST -> type.lessOrEqual(left, right);
                case AT_LEAST -> type.lessOrEqual(right, left);
                case LESS -> type.less(left, right);
                case GREATER -> type.less(right, left);
            };
        }
    }
}
