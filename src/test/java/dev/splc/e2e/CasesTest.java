package dev.splc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.cli.Main;
import dev.splc.codegen.CompileRequest;
import dev.splc.frontend.Options;
import dev.splc.frontend.diagnostic.DiagnosticText;
import dev.splc.testing.SplTest;
import dev.splc.testing.TestFinder;
import dev.splc.testing.TestResult;
import dev.splc.testing.TestRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs what {@code splc test} finds among the cases and examples, fused and unfused. The environment variable CASES
 * keeps those whose name contains it.
 */
class CasesTest {
    @TestFactory
    Stream<DynamicTest> cases() throws IOException {
        return underBothFusions(Path.of("cases"));
    }

    @TestFactory
    Stream<DynamicTest> examples() throws IOException {
        return underBothFusions(Path.of("../../examples"));
    }

    private static Stream<DynamicTest> underBothFusions(Path root) throws IOException {
        return Stream.concat(below(root, Options.Fusion.ALL), below(root, Options.Fusion.NONE));
    }

    private static Stream<DynamicTest> below(Path root, Options.Fusion fusion) throws IOException {
        TestRunner runner = new TestRunner(
                (words, here, out, err) -> Main.run(withFusion(words, fusion), here, out, err),
                new TestRunner.Settings(Duration.ofMinutes(3), false, false, DiagnosticText::render));
        List<SplTest> tests = TestFinder.below(CompileRequest.builder(root)
                .options(Options.builder().fusion(fusion).build())
                .build());
        assertThat(tests).isNotEmpty();
        String wanted = Objects.requireNonNullElse(System.getenv("CASES"), "");
        return tests.stream()
                .filter(test -> test.name().contains(wanted))
                .map(test -> DynamicTest.dynamicTest(test.name() + ", fusion " + fusion, () -> {
                    TestResult result = runner.run(test);
                    assertThat(result.failed()).withFailMessage(result::text).isFalse();
                }));
    }

    private static List<String> withFusion(List<String> words, Options.Fusion fusion) {
        List<String> arguments = new ArrayList<>(words);
        if (words.get(0).equals("run") && !words.contains("--fusion")) {
            arguments.addAll(1, List.of("--fusion", fusion.name().toLowerCase(Locale.ROOT)));
        }
        return arguments;
    }
}
