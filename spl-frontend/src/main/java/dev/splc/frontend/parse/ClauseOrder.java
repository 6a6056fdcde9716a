package dev.splc.frontend.parse;

import dev.splc.frontend.diagnostic.Diagnostic;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** Checks that clauses come once each and in their order, which the grammar leaves open. */
final class ClauseOrder {
    static final List<String> OF_COMPOSITE = List.of("param", "type", "var", "graph", "config");
    static final List<String> OF_INVOCATION = List.of("logic", "window", "param", "output", "config");

    private ClauseOrder() {}

    /** Reports the first clause that is out of place. */
    static void check(ParsedSource source, List<? extends ParserRuleContext> clauses, List<String> order) {
        for (int i = 1; i < clauses.size(); i++) {
            Token earlier = clauses.get(i - 1).start;
            Token word = clauses.get(i).start;
            int step = order.indexOf(word.getText()) - order.indexOf(earlier.getText());
            if (step <= 0) {
                String message = step == 0
                        ? "a second `" + word.getText() + "` clause"
                        : "the `" + word.getText() + "` clause must come before the `" + earlier.getText() + "` clause";
                String hint = step == 0
                        ? "remove this word: one clause holds any number of entries"
                        : "the order is " + String.join(", ", order);
                source.report(Diagnostic.of(SyntaxCode.OUT_OF_ORDER, source.span(word), message)
                        .withNote(source.span(earlier), step == 0 ? "the first is here" : "move it before this")
                        .withHint(hint));
                return;
            }
        }
    }
}
