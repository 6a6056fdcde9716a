package dev.splc.eventscript.check;

import dev.splc.eventscript.ast.Name;
import dev.splc.eventscript.diagnostic.EventScriptCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.Span;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Collects what one pass over a script finds. */
final class Reporter {
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

    void report(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    Rejected reject(Diagnostic diagnostic) {
        report(diagnostic);
        return new Rejected();
    }

    Rejected unknown(String kind, Name name, Collection<String> known) {
        return reject(EventScriptCode.UNKNOWN_NAME
                .at(name.span(), "unknown " + kind + " `" + name.text() + "`")
                .withHint(Wording.didYouMean(name.text(), known)));
    }

    Rejected mismatch(Span span, String message) {
        return reject(EventScriptCode.TYPE_MISMATCH.at(span, message));
    }

    /** Notes a name among those of its kind, and rejects it if it is there already. */
    void requireNew(String kind, Name name, Map<String, Span> earlier) {
        Span first = earlier.putIfAbsent(name.text(), name.span());
        if (first != null) {
            throw reject(EventScriptCode.DUPLICATE_NAME
                    .at(name.span(), "there is already " + kind + " named `" + name.text() + "`")
                    .withNote(first, "the first is here"));
        }
    }

    Set<Diagnostic> diagnostics() {
        return diagnostics;
    }

    boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}
