package dev.splc.maven;

import dev.splc.cli.Main;
import dev.splc.codegen.source.Layouts;
import dev.splc.runtime.clock.Clock;
import dev.splc.testing.JUnitXml;
import dev.splc.testing.SplTest;
import dev.splc.testing.TestFinder;
import dev.splc.testing.TestResult;
import dev.splc.testing.TestRunner;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Runs the case folders and {@code @test} composites, as {@code splc test} does. */
@Mojo(
        name = "test",
        defaultPhase = LifecyclePhase.TEST,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
public final class TestMojo extends SplMojo {
    /** Where the tests are. */
    @Parameter(property = "spl.testDirectory", defaultValue = "${project.basedir}/" + Layouts.TEST_SOURCES)
    File testDirectory = new File(Layouts.TEST_SOURCES);

    /** Runs only the tests whose name contains this. */
    @Parameter(property = "spl.filter")
    String filter = "";

    /** Rewrites the expected output of case folders where it differs. */
    @Parameter(property = "spl.update", defaultValue = "false")
    boolean update;

    /** Seconds of real time for each test. */
    @Parameter(property = "spl.timeLimit", defaultValue = "60")
    double timeLimit;

    /** Skips the tests, as for Surefire. */
    @Parameter(property = "skipTests", defaultValue = "false")
    boolean skipTests;

    @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
    boolean skipAllTests;

    /** Lets the build go on after failed tests, as for Surefire. */
    @Parameter(property = "maven.test.failure.ignore", defaultValue = "false")
    boolean testFailureIgnore;

    @Override
    void perform() throws IOException, MojoFailureException {
        if (skipTests || skipAllTests) {
            getLog().info("SPL tests are skipped");
            return;
        } else if (!(timeLimit > 0)) {
            throw new MojoFailureException("timeLimit must be above 0, not " + timeLimit);
        }
        Path report = Path.of(project.getBuild().getDirectory(), "surefire-reports", "TEST-spl.xml");
        Files.deleteIfExists(report);
        List<TestResult> results = run(find());
        if (results.isEmpty()) {
            getLog().info("No SPL tests in " + testDirectory);
            return;
        }
        JUnitXml.write(results, report);
        getLog().info(TestResult.summary(results));
        if (!testFailureIgnore && results.stream().anyMatch(TestResult::failed)) {
            throw new MojoFailureException("SPL tests failed: "
                    + results.stream()
                            .filter(TestResult::failed)
                            .map(TestResult::name)
                            .collect(Collectors.joining(", ")));
        }
    }

    private List<SplTest> find() throws IOException, MojoFailureException {
        Path tests = testDirectory.toPath();
        if (!Files.exists(tests)) {
            return List.of();
        }
        List<SplTest> found = TestFinder.of(request(Files.exists(sources()) ? sources() : tests, true), tests);
        List<SplTest> chosen =
                found.stream().filter(test -> test.name().contains(filter)).toList();
        if (chosen.isEmpty() && !found.isEmpty()) {
            throw new MojoFailureException(
                    "None of the " + found.size() + " SPL tests has '" + filter + "' in its name");
        }
        return chosen;
    }

    private List<TestResult> run(List<SplTest> tests) {
        TestRunner runner = new TestRunner(
                Main::run,
                new TestRunner.Settings(
                        Duration.ofNanos(Clock.nanos(timeLimit)),
                        update,
                        getLog().isDebugEnabled(),
                        MavenMessages::of));
        List<TestResult> results = new ArrayList<>();
        for (SplTest test : tests) {
            TestResult result = runner.run(test);
            result.text().lines().forEach(result.failed() ? getLog()::error : getLog()::info);
            results.add(result);
        }
        return results;
    }
}
