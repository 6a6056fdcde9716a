package dev.splc.frontend.check.scope;

import dev.splc.frontend.check.Compilation;
import dev.splc.frontend.check.Reporter;
import org.jspecify.annotations.Nullable;

/**
 * Where the text under a scope comes from.
 *
 * @param composite the qualified name of the composite around it, if any
 * @param instance the outside-in name of that composite's instance; null where there is no instance
 * @param tentative whether the composite is checked without being invoked, so that values from outside are unknown
 */
public record Origin(
        Compilation compilation,
        Reporter reporter,
        Namespaces namespaces,
        String namespace,
        @Nullable String composite,
        @Nullable String instance,
        boolean tentative) {

    public Origin inNamespace(String name) {
        return new Origin(compilation, reporter, namespaces, name, null, null, false);
    }

    public Origin inComposite(String name, @Nullable String instanceName, Reporter chain, boolean isTentative) {
        return new Origin(compilation, chain, namespaces, namespace, name, instanceName, isTentative);
    }
}
