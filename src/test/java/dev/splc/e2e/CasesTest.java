package dev.splc.e2e;

import dev.splc.e2e.harness.CaseFolder;
import dev.splc.frontend.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs every case folder and every example, fused and unfused. The environment variable CASES keeps those whose path contains it. */
class CasesTest {
    @TestFactory
    Stream<DynamicTest> cases() throws IOException {
        return under(Path.of("cases"));
    }

    @TestFactory
    Stream<DynamicTest> examples() throws IOException {
        return under(Path.of("../../examples"));
    }

    private static Stream<DynamicTest> under(Path root) throws IOException {
        String wanted = Objects.requireNonNullElse(System.getenv("CASES"), "");
        return (Files.isDirectory(root) ? CaseFolder.under(root) : List.<CaseFolder>of())
                .stream()
                        .filter(each -> each.folder().toString().contains(wanted))
                        .flatMap(each -> Stream.of(Options.Fusion.ALL, Options.Fusion.NONE)
                                .map(fusion -> DynamicTest.dynamicTest(
                                        root.relativize(each.folder()) + ", fusion " + fusion,
                                        () -> each.verify(fusion))));
    }
}
