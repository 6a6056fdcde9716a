package dev.splc.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageServerTest {
    private static final String LIBRARY = """
            namespace lib;
            /** A sale, <b>net</b>. */
            type Sale = rstring item, tuple<int32 cents, rstring unit> price;
            /** Doubles. */
            public int32 twice(int32 n) { return 2 * n; }
            /** Drops some.
                @param keep the share to keep */
            public composite Thin(output Out; input In) {
              param expression<float64> $keep;
              graph stream<In> Out = Filter(In) { param filter: random() < $keep; }
            }
            """;

    @TempDir
    static Path workspace;

    private static Editor editor;
    private static String main;
    private static String library;

    @BeforeAll
    static void start() throws Exception {
        Path folder = Files.createDirectories(workspace.resolve("my shop/lib"));
        library = Files.writeString(folder.resolve("Lib.spl"), LIBRARY).toUri().toString();
        main = Files.writeString(folder.resolveSibling("Main.spl"), "").toUri().toString();
        editor = new Editor(workspace);
    }

    @AfterAll
    static void exitsCleanly() throws Exception {
        assertThat(editor.quit()).isZero();
    }

    private static String program(String invocation) {
        return "use lib::*;\ncomposite Main {\n  graph\n    stream<Sale> Sales = Beacon() {}\n    "
                + invocation.replace("\\n", "\n") + "\n    () as Last = Custom(Sales) {}\n}\n";
    }

    @Test
    void reportsUnsavedTextInUtf16Positions() throws Exception {
        editor.type(
                main,
                "int32 f() {\r\n  rstring s = \"😀\" + getCompileTimeValue(\"region\"); return twise(1);\r\n}\nint32 twice(int32 n) { return n; }");
        Diagnostic problem = editor.awaitDiagnostics(main, 1).get(0);

        assertThat(problem.getRange()).isEqualTo(new Range(new Position(1, 59), new Position(1, 64)));
        assertThat(problem.getMessage().getLeft()).contains("unknown function `twise`", "did you mean `twice`");
        assertThat(problem.getCode().getLeft()).isEqualTo("E0201");

        editor.type(main, program(""));
        assertThat(editor.awaitDiagnostics(main, 0)).isEmpty();
    }

    @Test
    void unsavedRulesAreCheckedAgainstTheStreamsThatUseThem() throws Exception {
        String rules = Files.writeString(workspace.resolve("my shop/sales.uel"), "")
                .toUri()
                .toString();
        editor.type(
                main, program("stream<rstring rule> Alerts = spl.uel::Trigger(Sales) { param rules: \"sales.uel\"; }"));
        editor.type(rules, "trigger dear\n  WHEN absent > 1");
        Diagnostic problem = editor.awaitDiagnostics(rules, 1).get(0);

        assertThat(problem.getRange()).isEqualTo(new Range(new Position(1, 7), new Position(1, 13)));
        assertThat(problem.getMessage().getLeft()).contains("unknown attribute `absent`");

        editor.type(rules, "trigger dear WHEN true");
        assertThat(editor.awaitDiagnostics(rules, 0)).isEmpty();
    }

    @Test
    void anEditInOneFileBreaksAndMendsAnother() throws Exception {
        editor.type(main, "");
        editor.close(main);
        Files.writeString(workspace.resolve("my shop/Main.spl"), "int32 f() { return lib::twice(1); }");

        editor.type(library, LIBRARY.replace("twice", "doubled"));
        assertThat(editor.awaitDiagnostics(main, 1).get(0).getMessage().getLeft())
                .contains("lib::twice");

        editor.close(library);
        assertThat(editor.awaitDiagnostics(main, 0)).isEmpty();
    }

    @Test
    void checksDocumentsThatWereNeverSaved() throws Exception {
        editor.type(main, "");
        for (String uri : List.of(
                "untitled:Untitled-1",
                workspace.resolve("my shop/New.spl").toUri().toString())) {
            editor.type(uri, "type T = Missing;");
            assertThat(editor.awaitDiagnostics(uri, 1).get(0).getRange().getStart())
                    .isEqualTo(new Position(0, 9));
            editor.close(uri);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            stream<Sa‸le> S = Filter(Sales) {}                                    | A sale, \\<b\\>net
            stream<Sale> S = Fil‸ter(Sales) {}                                    | spl.relational::Filter
            stream<Sale> S = Filter(Sa‸les) {}                                    | stream<rstring item,
            stream<Sale> S = Filter(Sales) { param fil‸ter: true; }               | filter: boolean
            stream<Sale> S = Thin(Sales) { param ke‸ep: 0.5; }                    | the share to keep
            stream<Sale> S = Filter(Sales) { param filter: price.ce‸nts > 1; }    | int32 cents
            stream<Sale> S = Filter(Sales) { param filter: tw‸ice(1) > 1; }       | Doubles.
            stream<Sale> S = Filter(Sales) { param filter: len‸gth(item) > 1; }   | int32 length(
            stream<Sale> S = Filter(Sales) { param filter: 1.0  ‸*  2.0 > 1.0; }  | float64
            () as S = Custom(Sales) { logic onTuple Sa‸les: {} }                  | stream<rstring item,
            () as S = Custom(Sales) { logic onTuple Sales: { println(1 +); println(it‸em); } } | rstring item
            () as S = Custom(Sales) { logic onTuple Sales: { mutable int64 n = 0\\n n‸++; } }  | mutable int64 n
            """)
    void hovers(String invocation, String shown) throws Exception {
        assertThat(editor.hover(main, program(invocation))).contains(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            stream<Sa‸le> S = Filter(Sales) {}                                     | Lib  | 2 | 5
            stream<Sale> S = Th‸in(Sales) { param keep: 0.5; }                     | Lib  | 7 | 17
            stream<Sale> S = Thin(Sales) { param ke‸ep: 0.5; }                     | Lib  | 8 | 28
            stream<Sale> S = Filter(Sales) { param filter: tw‸ice(1) > 1; }        | Lib  | 4 | 13
            stream<Sale> S = Filter(Sales) { param filter: Sales.it‸em == ""; }    | Lib  | 2 | 20
            stream<Sale> S = Filter(Sales) { param filter: Sa‸les.item == ""; }    | Main | 3 | 17
            stream<Sale> S = Functor(Sales) { output S: it‸em = ""; }              | Lib  | 2 | 20
            stream<Sale> S = Filter(Sa‸les) { param filter: ; }                    | Main | 3 | 17
            stream<Sale> S = Custom(Sales) { logic onTuple Sales: submit(Sales, S‸); } | Main | 4 | 17
            """)
    void goesToDefinitions(String invocation, String file, int line, int character) throws Exception {
        assertThat(editor.definition(main, program(invocation))).singleElement().satisfies(place -> {
            assertThat(place.getUri()).isEqualTo(file.equals("Lib") ? library : main);
            assertThat(place.getRange().getStart()).isEqualTo(new Position(line, character));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            stream<Sale> S = Fi‸                                                   | Filter Thin | length
            stream<Sale> S = spl.relational::‸                                     | Filter      | Beacon
            stream<Sale> S = Filter(‸                                              | Sales       | Filter
            stream<Sale> S = Filter(Sales) { ‸ }                                   | param logic | filter
            stream<Sale> S = FileSource() { param file: "a"; ‸ }                   | format      | file
            stream<Sale> S = FileSource() {\\n param fo‸                           | format file | length
            stream<Sale> S = Thin(Sales) { param ‸ }                               | keep        | filter
            stream<Sale> S = FileSource() { param format: ‸ }                      | csv txt     | length
            stream<Sale> S = Filter(Sales) { param filter: length(‸ }              | item twice upper | Filter
            stream<Sale> S = Filter(Sales) { param filter: price.‸ }               | cents unit  | item
            stream<Sale> S = Filter(Sales as I) { param filter: I.‸\\n }           | item price  | cents
            stream<int32 n> S = Functor(Sales) { output ‸ }                        | S           | Sales
            stream<int32 n, int32 m> S = Functor(Sales) { output S: n = 1, ‸ }     | m           | item
            stream<int32 n> S = Aggregate(Sales) { output S: n = ‸ }               | Count item  | Filter
            () as S = Custom(Sales) { logic onTuple Sales: { int32 a = 1; if (‸\\n int32 z = 2; } } | a item | z
            () as S = Custom(Sales) { logic onTuple Sales: { f(,); for (Sale s in [Sales]) println(s.‸\\n } } | item | s
            () as S = Custom(Sales) { logic onPunct Sales: println(Sys.‸); }       | FinalMarker | item
            () as S = Custom(Sales) { logic onTuple Sales: println(lib::‸); }      | twice       | upper
            """)
    void completesTextThatDoesNotParse(String invocation, String offered, String absent) throws Exception {
        assertThat(editor.completions(main, program(invocation)))
                .contains(offered.split(" ", -1))
                .doesNotContain(absent);
    }

    @Test
    void completesNothingInCommentsAndStrings() throws Exception {
        assertThat(editor.completions(main, program("// so.‸"))).isEmpty();
        assertThat(editor.completions(main, "rstring f() { return \"a.‸\"; }")).isEmpty();
    }

    @Test
    void answersWhereverTheTextBreaksOff() throws Exception {
        editor.type(main, "");
        for (int end = 0; end < LIBRARY.length(); end += 7) {
            assertThat(editor.completions(library, LIBRARY.substring(0, end) + "‸"))
                    .doesNotContain("splc_probe");
        }
        editor.close(library);
    }

    @Test
    void endsWhenTheEditorGoesAway() throws Exception {
        Process process = new Editor(workspace).process;
        try {
            process.getOutputStream().close();
            assertThat(process.onExit().get(1, TimeUnit.MINUTES).exitValue()).isEqualTo(1);
        } finally {
            process.destroyForcibly();
        }
    }
}
