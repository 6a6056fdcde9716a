package dev.splc.frontend.check.composite;

import dev.splc.frontend.graph.Setting;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The config options that reach an invocation from the composites around it, by rank.
 *
 * @param overridden those set from outside the source
 * @param ofInstances those on invocations of composites, the innermost winning
 * @param ofDefinitions those in the definitions of composites, the innermost winning
 */
public record Inherited(
        Map<String, Setting> overridden, Map<String, Setting> ofInstances, Map<String, Setting> ofDefinitions) {
    static final Inherited NONE = new Inherited(Map.of(), Map.of(), Map.of());

    Inherited withOverrides(Map<String, Setting> inner) {
        return new Inherited(merged(overridden, inner), ofInstances, ofDefinitions);
    }

    public Inherited withInstance(Map<String, Setting> inner) {
        return new Inherited(overridden, merged(ofInstances, inner), ofDefinitions);
    }

    Inherited withDefinition(Map<String, Setting> inner) {
        return new Inherited(overridden, ofInstances, merged(ofDefinitions, inner));
    }

    /** For each option, the value of the highest rank. */
    public Map<String, Setting> resolved() {
        return merged(merged(ofDefinitions, ofInstances), overridden);
    }

    private static Map<String, Setting> merged(Map<String, Setting> weaker, Map<String, Setting> stronger) {
        if (stronger.isEmpty()) {
            return weaker;
        }
        Map<String, Setting> all = new TreeMap<>(weaker);
        all.putAll(stronger);
        return Collections.unmodifiableMap(all);
    }
}
