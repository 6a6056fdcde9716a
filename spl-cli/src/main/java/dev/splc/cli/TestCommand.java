package dev.splc.cli;

import dev.splc.codegen.CompileRequest;
import dev.splc.codegen.FileProblems;
import dev.splc.frontend.diagnostic.DiagnosticText;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.host.Launcher;
import dev.splc.testing.JUnitXml;
import dev.splc.testing.SplTest;
import dev.splc.testing.TestFinder;
import dev.splc.testing.TestResult;
import dev.splc.testing.TestRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code splc test} */
@Command(
        name = "test",
        description = "Run the case folders and @test composites below PATH.",
        abbreviateSynopsis = true)
final class TestCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    SourceOptions sources = new SourceOptions();

    @Option(names = "--filter", paramLabel = "TEXT", description = "Run only the tests whose name contains this.")
    String filter = "";

    @Option(names = "--update", description = "Rewrite the expected output of case folders where it differs.")
    boolean update;

    @Option(names = "--junit-xml", paramLabel = "FILE", description = "Also write a report that CI servers read.")
    @Nullable
    Path report;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Real time for each test. Default: 60.")
    double timeLimit = 60;

    TestCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (!(timeLimit > 0)) {
            throw new ParameterException(command.commandLine(), "--time-limit must be above 0, not " + timeLimit);
        }
        CompileRequest request = sources.request(command, terminal.directory(), true, null);
        List<SplTest> found;
        try {
            found = TestFinder.below(request);
        } catch (IOException e) {
            terminal.error("cannot look for tests in " + FileProblems.describe(e));
            return Launcher.FAILURE;
        }
        List<SplTest> chosen =
                found.stream().filter(test -> test.name().contains(filter)).toList();
        if (chosen.isEmpty()) {
            terminal.error(
                    found.isEmpty()
                            ? "there is no test in " + request.resolve(request.path())
                                    + "; a test is a composite marked @test, or a folder with an expected/ folder"
                            : "none of the " + found.size() + " tests has '" + filter + "' in its name");
            return Launcher.FAILURE;
        }
        List<TestResult> results = run(chosen);
        return writeReport(results) && results.stream().noneMatch(TestResult::failed)
                ? Launcher.SUCCESS
                : Launcher.FAILURE;
    }

    private List<TestResult> run(List<SplTest> tests) {
        TestRunner runner = new TestRunner(
                Main::run,
                new TestRunner.Settings(
                        Duration.ofNanos(Clock.nanos(timeLimit)), update, sources.verbose, DiagnosticText::render));
        List<TestResult> results = new ArrayList<>();
        for (SplTest test : tests) {
            TestResult result = runner.run(test);
            terminal.out().println(result.text());
            results.add(result);
        }
        terminal.out().println(TestResult.summary(results));
        return results;
    }

    private boolean writeReport(List<TestResult> results) {
        try {
            if (report != null) {
                JUnitXml.write(results, terminal.directory().resolve(report));
            }
            return true;
        } catch (IOException e) {
            terminal.error("cannot write the report: " + FileProblems.describe(e));
            return false;
        }
    }
}
