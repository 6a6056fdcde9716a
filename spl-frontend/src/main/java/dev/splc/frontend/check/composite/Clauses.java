package dev.splc.frontend.check.composite;

import dev.splc.frontend.ast.Clause;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.diagnostic.Diagnostic;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The labels of a param clause. */
public final class Clauses {
    private Clauses() {}

    /** The clauses that name a known parameter for the first time; the others are reported. */
    public static Map<String, Clause> byLabel(
            List<Clause> clauses, Predicate<String> known, List<String> names, String operator, Reporter reporter) {
        Map<String, Clause> given = new LinkedHashMap<>();
        for (Clause clause : clauses) {
            Name label = clause.label();
            if (!known.test(label.text())) {
                reporter.report(
                        CheckCode.UNKNOWN_PARAMETER,
                        label.span(),
                        "`" + operator + "` has no parameter `" + label.text() + "`",
                        Wording.suggest(label.text(), names, "it takes"));
                continue;
            }
            Clause first = given.putIfAbsent(label.text(), clause);
            if (first != null) {
                reporter.report(Diagnostic.of(
                                CheckCode.DUPLICATE_NAME,
                                label.span(),
                                "parameter `" + label.text() + "` is given twice")
                        .withNote(first.label().span(), "the first one"));
            }
        }
        return given;
    }
}
