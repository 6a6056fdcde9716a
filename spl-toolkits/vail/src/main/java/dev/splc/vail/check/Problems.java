package dev.splc.vail.check;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.Span;
import dev.splc.vail.ast.VailCode;
import dev.splc.vail.resource.ResourceKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The checker's diagnostics. Whether an unknown name is an error shows only at the end, since CREATE may make it. */
final class Problems {
    final Set<ResourceKind> created = EnumSet.noneOf(ResourceKind.class);

    private final List<Finding> findings = new ArrayList<>();

    private record Finding(Diagnostic diagnostic, @Nullable ResourceKind excusedBy) {}

    void report(VailCode code, Span span, String message) {
        report(code, span, message, null);
    }

    void report(VailCode code, Span span, String message, @Nullable String hint) {
        report(Diagnostic.of(code, span, message).withHint(hint));
    }

    void report(Diagnostic diagnostic) {
        findings.add(new Finding(diagnostic, null));
    }

    /** Reports it unless the program can make or alter resources of that kind. */
    void unlessCreated(ResourceKind kind, VailCode code, Span span, String message, @Nullable String hint) {
        findings.add(new Finding(Diagnostic.of(code, span, message).withHint(hint), kind));
    }

    /** In the order of the text. */
    List<Diagnostic> remaining(boolean open) {
        boolean anything = open || created.contains(ResourceKind.RULE) || created.contains(ResourceKind.PROCEDURE);
        return findings.stream()
                .filter(finding -> finding.excusedBy == null || !(anything || created.contains(finding.excusedBy)))
                .map(Finding::diagnostic)
                .distinct()
                .sorted(Comparator.comparing(
                                (Diagnostic each) -> spanOf(each).file().name())
                        .thenComparingInt(each -> spanOf(each).start()))
                .toList();
    }

    private static Span spanOf(Diagnostic diagnostic) {
        return Objects.requireNonNull(diagnostic.span());
    }
}
