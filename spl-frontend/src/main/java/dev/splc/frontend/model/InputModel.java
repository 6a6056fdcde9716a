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
 * @param isControl whether it steers the operator, as opposed to feeding it
 */
@PublicApi
public record InputModel(
        String doc,
        Cardinality cardinality,
        Windowing windowing,
        Set<Window.Kind> windows,
        String partitionParameter,
        String groupParameter,
        boolean isControl) {

    /** Whether a port has a window clause. */
    public enum Windowing {
        NONE,
        /** A window is legal where the port's history is read, as in the 2009 dialect, and has no effect. */
        HISTORY_ONLY,
        OPTIONAL,
        REQUIRED
    }

    public static InputModel of(String doc) {
        return new InputModel(doc, Cardinality.ONE, Windowing.HISTORY_ONLY, Set.of(), "", "", false);
    }

    public InputModel optional() {
        return new InputModel(
                doc, Cardinality.OPTIONAL, windowing, windows, partitionParameter, groupParameter, isControl);
    }

    public InputModel repeated() {
        return new InputModel(
                doc, Cardinality.REPEATED, windowing, windows, partitionParameter, groupParameter, isControl);
    }

    public InputModel control() {
        return new InputModel(doc, cardinality, windowing, windows, partitionParameter, groupParameter, true);
    }

    public InputModel window(Windowing need, Window.Kind... kinds) {
        return new InputModel(doc, cardinality, need, Set.of(kinds), partitionParameter, groupParameter, isControl);
    }

    public InputModel partitionedBy(String partitionKeys, String groupKeys) {
        return new InputModel(doc, cardinality, windowing, windows, partitionKeys, groupKeys, isControl);
    }
}
