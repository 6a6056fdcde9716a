package dev.splc.stdlib.function.xml;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.collection.ObjectList;
import dev.splc.runtime.collection.SplMap;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.IntRef;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringType;
import dev.splc.runtime.value.UStringType;
import dev.splc.runtime.value.Xml;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs XQuery programs. Kept apart from {@link XmlFunctions}, so that only applications that query carry the engine. */
@SplNamespace("spl.XML")
public final class XQueryFunctions {
    private static final String BYTES = "<xml X> list<rstring> xquery(X value, rstring xqueryExpression";
    private static final String TEXT = "<xml X> list<ustring> xquery(X value, ustring xqueryExpression";
    private static final ListType<RString> RSTRINGS = new ListType<>(RStringType.INSTANCE);
    private static final ListType<String> USTRINGS = new ListType<>(UStringType.INSTANCE);

    private XQueryFunctions() {}

    @SplFunction(
            value = BYTES + ")",
            doc =
                    "The items that an XQuery program gives, as strings. A failure ends the run, or sets error: 2 for a bad query, 3 at run time.")
    public static ObjectList<RString> xquery(OperatorContext context, Xml value, RString query) {
        return rstrings(run(context, value, query, null, null));
    }

    @SplFunction(BYTES + ", map<rstring, rstring> xqueryVars)")
    public static ObjectList<RString> xquery(
            OperatorContext context, Xml value, RString query, SplMap<RString, RString> variables) {
        return rstrings(run(context, value, query, variables, null));
    }

    @SplFunction(BYTES + ", mutable int32 error)")
    public static ObjectList<RString> xquery(OperatorContext context, Xml value, RString query, IntRef error) {
        return rstrings(run(context, value, query, null, error));
    }

    @SplFunction(BYTES + ", map<rstring, rstring> xqueryVars, mutable int32 error)")
    public static ObjectList<RString> xquery(
            OperatorContext context, Xml value, RString query, SplMap<RString, RString> variables, IntRef error) {
        return rstrings(run(context, value, query, variables, error));
    }

    @SplFunction(TEXT + ")")
    public static ObjectList<String> xquery(OperatorContext context, Xml value, String query) {
        return ustrings(run(context, value, query, null, null));
    }

    @SplFunction(TEXT + ", map<ustring, ustring> xqueryVars)")
    public static ObjectList<String> xquery(
            OperatorContext context, Xml value, String query, SplMap<String, String> variables) {
        return ustrings(run(context, value, query, variables, null));
    }

    @SplFunction(TEXT + ", mutable int32 error)")
    public static ObjectList<String> xquery(OperatorContext context, Xml value, String query, IntRef error) {
        return ustrings(run(context, value, query, null, error));
    }

    @SplFunction(TEXT + ", map<ustring, ustring> xqueryVars, mutable int32 error)")
    public static ObjectList<String> xquery(
            OperatorContext context, Xml value, String query, SplMap<String, String> variables, IntRef error) {
        return ustrings(run(context, value, query, variables, error));
    }

    private static <S> List<String> run(
            OperatorContext context, Xml value, S query, @Nullable SplMap<S, S> variables, @Nullable IntRef error) {
        Map<String, String> bindings = new HashMap<>();
        if (variables != null) {
            for (int slot = variables.firstSlot(); slot >= 0; slot = variables.nextSlot(slot)) {
                bindings.put(
                        variables.keyAt(slot).toString(),
                        variables.valueAt(slot).toString());
            }
        }
        try {
            List<String> items =
                    context.shared(XQueryEngine.class, XQueryEngine::new).run(query.toString(), value, bindings);
            if (error != null) {
                error.setInt(0);
            }
            return items;
        } catch (XQueryEngine.Failure e) {
            if (error == null) {
                throw e;
            }
            error.setInt(e.code);
            return List.of();
        }
    }

    private static ObjectList<RString> rstrings(List<String> items) {
        ObjectList<RString> list = new ObjectList<>(RSTRINGS);
        items.forEach(item -> list.add(RString.of(item)));
        return list;
    }

    private static ObjectList<String> ustrings(List<String> items) {
        ObjectList<String> list = new ObjectList<>(USTRINGS);
        items.forEach(list::add);
        return list;
    }
}
