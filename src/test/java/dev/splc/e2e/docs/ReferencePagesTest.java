package dev.splc.e2e.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.frontend.Library;
import dev.splc.frontend.diagnostic.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Run with {@code -Dsnapshots.update=true} to rewrite the pages. */
class ReferencePagesTest {
    private static final Library LIBRARY = new dev.splc.codegen.Compiler().library();

    private static void assertCurrent(String name, Page page) throws IOException {
        Path file = Path.of("../../docs", name);
        if (Boolean.getBoolean("snapshots.update")) {
            Files.writeString(file, page.toString());
        }
        assertThat(Files.readString(file))
                .withFailMessage("docs/%s is stale; run ReferencePagesTest with -Dsnapshots.update=true", name)
                .isEqualTo(page.toString());
    }

    @Test
    void operators() throws IOException {
        assertCurrent("operators.md", OperatorsPage.of(LIBRARY));
    }

    @Test
    void functions() throws IOException {
        assertCurrent("functions.md", FunctionsPage.of(LIBRARY));
    }

    @Test
    void diagnostics() throws IOException {
        assertCurrent("diagnostics.md", DiagnosticsPage.of(DiagnosticsPage.allCodes()));
    }

    @Test
    void vailBuiltIns() throws IOException {
        assertCurrent("vail-built-ins.md", VailBuiltInsPage.create());
    }

    @Test
    void codesAreUnique() {
        assertThat(DiagnosticsPage.allCodes().stream().map(Code::id))
                .isNotEmpty()
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("[EW]\\d{4}"));
    }
}
