package dev.splc.testing;

import dev.splc.codegen.Compiler;
import dev.splc.codegen.FileProblems;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.testing.TestResult.Verdict;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Runs tests in this JVM, each in a scratch folder of its own. */
public final class TestRunner {
    private final Compiler compiler = new Compiler();
    private final Commands commands;
    private final Settings settings;

    /**
     * How to run.
     *
     * @param timeLimit real time, for compiling and running one test
     * @param update whether a case's expected output is rewritten where it differs
     * @param verbose whether failures show Java stack traces
     * @param wording for compile errors, except in case folders, which may expect those of the command line
     */
    public record Settings(Duration timeLimit, boolean update, boolean verbose, Function<Diagnostic, String> wording) {}

    public TestRunner(Commands commands, Settings settings) {
        this.commands = commands;
        this.settings = settings;
    }

    public TestResult run(SplTest test) {
        long start = System.nanoTime();
        Verdict verdict = Verdict.FAILED;
        String detail;
        try (Scratch scratch = new Scratch()) {
            List<String> updated = runIn(scratch, test);
            detail = updated.stream().map(name -> "wrote expected/" + name).collect(Collectors.joining("\n"));
            verdict = updated.isEmpty() ? Verdict.PASSED : Verdict.UPDATED;
        } catch (TestFailure e) {
            detail = String.valueOf(e.getMessage());
        } catch (IOException | UncheckedIOException e) {
            verdict = Verdict.FAILED;
            detail = "cannot handle the test's files: "
                    + (e instanceof IOException failure ? FileProblems.describe(failure) : e.getMessage());
        }
        return new TestResult(test.name(), verdict, detail, Duration.ofNanos(System.nanoTime() - start));
    }

    private List<String> runIn(Scratch scratch, SplTest test) throws IOException, TestFailure {
        Execution execution = new Execution(compiler, commands, settings);
        if (test instanceof CaseFolder folder) {
            return folder.run(execution, scratch, settings.update());
        } else if (test instanceof CompositeTest composite) {
            composite.run(execution, scratch);
            return List.of();
        }
        throw new TestFailure(Execution.render(((UnparsedFile) test).diagnostics(), settings.wording()));
    }
}
