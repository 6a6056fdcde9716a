package dev.splc.frontend.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosticRenderingTest {
    private record Kind(String id, String summary) implements Code {}

    private static final Code ERROR = new Kind("E9999", "an error");
    private static final Code WARNING = new Kind("W9999", "a warning");

    private static Span find(String text, String part) {
        int start = text.indexOf(part);
        return new Span(new SourceFile("a/Main.spl", text), start, start + part.length());
    }

    private static Diagnostic full() {
        return Diagnostic.of(ERROR, find("x\nf(prise);\n", "prise"), "no \"prise\" here")
                .withNote(find("int32 price;", "price"), "declared here")
                .withHint("did you mean `price`?");
    }

    @Test
    void showsTheSpanNotesAndHint() {
        assertThat(DiagnosticText.render(full())).isEqualTo("""
                a/Main.spl:2:3: error: no "prise" here [E9999]
                  2 | f(prise);
                    |   ^^^^^
                a/Main.spl:1:7: note: declared here
                  1 | int32 price;
                    |       -----
                  hint: did you mean `price`?
                """);
    }

    @Test
    void namesTheToolWhenThereIsNoPlace() {
        assertThat(DiagnosticText.render(Diagnostic.of(WARNING, null, "odd")))
                .isEqualTo("splc: warning: odd [W9999]\n");
    }

    @Test
    void alignsAfterTabsAndWideCharactersAndMarksOnlyTheFirstLine() {
        assertThat(DiagnosticText.render(Diagnostic.of(ERROR, find("\t\"日本\" + g(\r\n1)", "g(\r\n1)"), "m")))
                .endsWith("  1 |     \"日本\" + g(\n    |              ^^\n");
    }

    @Test
    void cutsALongLineAroundTheSpan() {
        String line = "1, ".repeat(10_000) + "bad" + ", 2".repeat(10_000);
        List<String> lines = DiagnosticText.render(Diagnostic.of(ERROR, find(line, "bad"), "m"))
                .lines()
                .toList();
        assertThat(lines.get(1)).startsWith("  1 | ...").endsWith("...").hasSizeLessThan(180);
        assertThat(lines.get(2).indexOf("^^^")).isEqualTo(lines.get(1).indexOf("bad"));
    }

    @Test
    void keepsControlCharactersFromTheTerminal() {
        assertThat(DiagnosticText.render(Diagnostic.of(ERROR, find("\033[2J x", "x"), "found \033")))
                .doesNotContain("\033")
                .contains("\uFFFD[2J x");
    }

    @Test
    void writesJson() {
        assertThat(DiagnosticJson.render(List.of(full(), Diagnostic.of(WARNING, null, "odd"))))
                .isEqualTo("""
                [{"severity":"error","code":"E9999","message":"no \\"prise\\" here",\
                "file":"a/Main.spl","line":2,"column":3,"endLine":2,"endColumn":8,"hint":"did you mean `price`?",\
                "notes":[{"message":"declared here","file":"a/Main.spl","line":1,"column":7,"endLine":1,"endColumn":12}]},\
                {"severity":"warning","code":"W9999","message":"odd","notes":[]}]
                """);
    }
}
