package dev.splc.vail.data.sql;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a statement, with the values of its placeholders. */
record Sql(String text, List<@Nullable Object> values) {
    static Sql of(String text, @Nullable Object... values) {
        return new Sql(text, Arrays.asList(values));
    }

    /** A parenthesised list of placeholders. */
    static Sql list(List<?> values) {
        return new Sql("(" + String.join(", ", Collections.nCopies(values.size(), "?")) + ")", new ArrayList<>(values));
    }

    Sql then(String more, @Nullable Object... moreValues) {
        return then(of(more, moreValues));
    }

    Sql then(Sql more) {
        List<@Nullable Object> all = new ArrayList<>(values);
        all.addAll(more.values);
        return new Sql(text + more.text, all);
    }

    /** The parts joined by AND or OR, as a balanced tree since databases limit the depth of an expression. */
    static Sql join(String operator, List<Sql> parts) {
        if (parts.size() <= 1) {
            return parts.isEmpty() ? truth(operator.equals("AND")) : parts.get(0);
        }
        int half = parts.size() / 2;
        return of("(").then(join(operator, parts.subList(0, half)))
                .then(" " + operator + " ")
                .then(join(operator, parts.subList(half, parts.size())))
                .then(")");
    }

    static Sql truth(boolean holds) {
        return of(holds ? "1 = 1" : "1 = 0");
    }
}
