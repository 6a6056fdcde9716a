package dev.splc.e2e.flink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.cli.Main;
import dev.splc.codegen.CompileRequest;
import dev.splc.frontend.diagnostic.DiagnosticText;
import dev.splc.testing.SplTest;
import dev.splc.testing.TestFinder;
import dev.splc.testing.TestResult;
import dev.splc.testing.TestRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the case folders on Flink to the expectations that {@code CasesTest} holds the embedded host to. */
class FlinkCasesTest {
    private static final String SIMULATED = "run . -d data --clock simulated";

    /** The simulated clock makes every case deterministic, in one task. */
    @TestFactory
    Stream<DynamicTest> inOneTask(@TempDir Path copies) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String folder : List.of(
                "cases/composites",
                "cases/dialects",
                "cases/functions",
                "cases/host",
                "../../examples/auction",
                "../../examples/own-toolkit")) {
            for (SplTest test : cases(Path.of(folder), copies, SIMULATED)) {
                tests.add(DynamicTest.dynamicTest(test.name(), () -> run(test)));
            }
        }
        return tests.stream();
    }

    /** These do not depend on the clock, nor on the order between streams. */
    @ParameterizedTest
    @ValueSource(strings = {"../../examples/vwap", "../../examples/word-count", "../../examples/json-to-database"})
    void inOneTaskForEachOperator(String folder, @TempDir Path copies) throws IOException {
        cases(Path.of(folder), copies, "run . -d data --fusion none").forEach(FlinkCasesTest::run);
    }

    private static List<SplTest> cases(Path folder, Path copies, String command) throws IOException {
        Path copy = copies.resolve(folder.getFileName());
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                Path target = Files.copy(file, copy.resolve(folder.relativize(file)));
                if (file.endsWith("expected") && !Files.exists(file.resolveSibling("command"))) {
                    Files.writeString(target.resolveSibling("command"), command);
                }
            }
        }
        List<SplTest> tests = TestFinder.below(CompileRequest.builder(copy).build()).stream()
                .filter(test -> test.getClass().getSimpleName().equals("CaseFolder"))
                .toList();
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static void run(SplTest test) {
        TestRunner runner = new TestRunner(
                (words, here, out, err) -> {
                    List<String> onFlink = new ArrayList<>(words);
                    onFlink.addAll(List.of(
                            "--target",
                            "flink",
                            "--flink-address",
                            SharedCluster.rest().address()));
                    return Main.run(onFlink, here, out, err);
                },
                new TestRunner.Settings(Duration.ofMinutes(3), false, false, DiagnosticText::render));
        TestResult result = runner.run(test);
        assertThat(result.failed()).withFailMessage(result::text).isFalse();
    }
}
