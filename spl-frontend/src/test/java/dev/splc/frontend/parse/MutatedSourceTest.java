package dev.splc.frontend.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.diagnostic.DiagnosticText;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class MutatedSourceTest {
    /** Words and single characters. */
    private static final List<String> PIECES = List.of(Parsing.tour().split("(?<!\\w)|(?!\\w)", -1));

    private static final List<String> FOREIGN = List.of("'", "\\", "/*", "#", "😀", "0x", "1e", "\0", "$", "<%", "\\u");

    /** Each pair of numbers picks a place and what to do there: delete, replace, insert or cut off the rest. */
    @Property(tries = 1500, seed = "2009")
    void givesLocatedDiagnosticsAndNeverThrows(
            @ForAll @Size(min = 2, max = 8) List<@IntRange(max = 1_000_000) Integer> edits) {
        List<String> pieces = new ArrayList<>(PIECES);
        for (int i = 0; i + 1 < edits.size() && !pieces.isEmpty(); i += 2) {
            int place = edits.get(i) % pieces.size();
            int choice = edits.get(i + 1) / 8;
            switch (edits.get(i + 1) % 8) {
                case 0, 1 -> pieces.remove(place);
                case 2, 3 -> pieces.set(place, PIECES.get(choice % PIECES.size()));
                case 4, 5 -> pieces.add(place, PIECES.get(choice % PIECES.size()));
                case 6 -> pieces.add(place, FOREIGN.get(choice % FOREIGN.size()));
                default -> pieces.subList(place, pieces.size()).clear();
            }
        }
        for (Diagnostic error : Parsing.errors(String.join("", pieces))) {
            assertThat(DiagnosticText.render(error)).startsWith("Main.spl:").doesNotContain("<EOF>", "expected ,");
        }
    }
}
