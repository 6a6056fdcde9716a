package dev.splc.frontend.model;

import dev.splc.frontend.graph.Window;
import dev.splc.runtime.PublicApi;
import java.util.Set;

/**
 * An input port of an operator.
 *
 * @param windows the kinds of window that it takes
 * @param partitionParameter the parameter that holds the keys of a {@code partitioned} window, or empty
 * @param groupParameter the parameter that holds the keys of a {@code perGroup} window, or empty
 */
@PublicApi
public record InputModel(
        String doc,
        Cardinality cardinality,
        Windowing windowing,
        Set<Window.Kind> windows,
        String partitionParameter,
        String groupParameter) {

    /** Whether a port has a window clause. */
    public enum Windowing {
        NONE,
        /** A window is legal where the port's history is read, as in the 2009 dialect, and has no effect. */
        HISTORY_ONLY,
        OPTIONAL,
        REQUIRED
    }

    public static InputModel of(String doc) {
        return new InputModel(doc, Cardinality.ONE, Windowing.HISTORY_ONLY, Set.of(), "", "");
    }

    public InputModel optional() {
        return new InputModel(doc, Cardinality.OPTIONAL, windowing, windows, partitionParameter, groupParameter);
    }

    public InputModel repeated() {
        return new InputModel(doc, Cardinality.REPEATED, windowing, windows, partitionParameter, groupParameter);
    }

    public InputModel window(Windowing need, Window.Kind... kinds) {
        return new InputModel(doc, cardinality, need, Set.of(kinds), partitionParameter, groupParameter);
    }

    public InputModel partitionedBy(String partitionKeys, String groupKeys) {
        return new InputModel(doc, cardinality, windowing, windows, partitionKeys, groupKeys);
    }
}
