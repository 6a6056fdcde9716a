package dev.splc.frontend.check.composite;

import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.graph.ParallelRegion;
import dev.splc.frontend.graph.Setting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The expansion of one main composite. */
public final class Expansion {
    private static final int MOST_INVOCATIONS = 100_000;

    private final List<PrimitiveInvocation> primitives = new ArrayList<>();
    private final List<ParallelRegion> regions = new ArrayList<>();
    private final List<Runnable> finalChecks = new ArrayList<>();
    private final Set<Symbol.Composite> expanded;
    private final Map<String, String> composites = new LinkedHashMap<>();
    private final Overrides overrides;
    private int invocations;
    private Map<String, Setting> mainSettings = Map.of();

    private Expansion(Set<Symbol.Composite> expanded, Overrides overrides) {
        this.expanded = expanded;
        this.overrides = overrides;
    }

    /**
     * Expands a composite that nothing invokes. What its ports and required parameters would get is unknown.
     *
     * @param expanded gains every composite that is expanded
     */
    public static Expansion of(Symbol.Composite main, Overrides overrides, Set<Symbol.Composite> expanded) {
        Expansion expansion = new Expansion(expanded, overrides);
        expansion.mainSettings = CompositeInstance.root(main, expansion).expand();
        return expansion;
    }

    /** Whether a composite needs nothing from an invocation. */
    public static boolean canBeMain(Definition.Composite composite) {
        return composite.inputs().isEmpty()
                && composite.outputs().isEmpty()
                && composite.parameters().stream()
                        .noneMatch(each -> each.defaults().isEmpty());
    }

    /** In source order. */
    public List<PrimitiveInvocation> primitives() {
        return primitives;
    }

    /** The qualified name of the composite behind each instance name. */
    public Map<String, String> composites() {
        return composites;
    }

    /** By their index. */
    public List<ParallelRegion> regions() {
        return regions;
    }

    public Map<String, Setting> mainSettings() {
        return mainSettings;
    }

    /** Checks the parameters that no invocation turned out to use. Call it once the primitives have been checked. */
    public void checkLeftovers() {
        finalChecks.forEach(Rejected::survives);
    }

    Overrides overrides() {
        return overrides;
    }

    void noteExpanded(Symbol.Composite composite) {
        expanded.add(composite);
    }

    void checkLast(Runnable check) {
        finalChecks.add(check);
    }

    /** Counts an invocation, and tells whether the program is still within the limit. */
    boolean admit(Invocation invocation, Reporter reporter) {
        if (++invocations == MOST_INVOCATIONS + 1) {
            reporter.report(
                    CheckCode.LIMIT,
                    invocation.operator().span(),
                    "the program expands to more than " + MOST_INVOCATIONS + " operator invocations");
        }
        return !overflowed();
    }

    public boolean overflowed() {
        return invocations > MOST_INVOCATIONS;
    }
}
