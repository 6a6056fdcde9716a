package dev.splc.stdlib.function.utility;

import dev.splc.runtime.SplException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.pe.LogLevel;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.IntRef;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringType;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.TupleType;
import dev.splc.stdlib.predicate.TupleFilter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Tests tuples against predicates that are known only at run time. */
@SplNamespace("spl.utility")
public final class PredicateFunctions {
    private static final int MALFORMED = 1;

    private PredicateFunctions() {}

    @SplFunction(
            value = "<tuple T> boolean evalPredicate(rstring splExpr, T tup, mutable int32 error)",
            doc =
                    "Tests a tuple against a filter such as a == \"x\" && id % 8 == 3; error is 1, and the reason traced, if it is malformed.")
    public static boolean evalPredicate(OperatorContext context, RString filter, Tuple tuple, IntRef error) {
        Predicate<Tuple> predicate;
        try {
            predicate = context.shared(Parsed.class, Parsed::new).get(tuple.type(), filter);
        } catch (SplException e) {
            context.trace(
                    LogLevel.ERROR,
                    "evalPredicate: in " + RStringType.INSTANCE.describe(filter) + ": " + e.getMessage());
            error.setInt(MALFORMED);
            return false;
        }
        error.setInt(0);
        return predicate.test(tuple);
    }

    /** The filters in recent use. */
    private static final class Parsed {
        private static final int LIMIT = 1000;

        private final Map<List<Object>, Predicate<Tuple>> filters = new ConcurrentHashMap<>();

        Predicate<Tuple> get(TupleType<?> type, RString filter) {
            if (filters.size() > LIMIT) {
                filters.clear();
            }
            return filters.computeIfAbsent(List.of(type, filter), key -> TupleFilter.of(type, filter));
        }
    }
}
