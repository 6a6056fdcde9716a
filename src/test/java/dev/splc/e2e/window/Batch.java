package dev.splc.e2e.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Many random operators over one random stream, compiled as one program, each with what a model expects of it. */
final class Batch {
    private record Expectation(String invocation, List<String> lines) {}

    final List<Step> steps;
    private final StringBuilder graph;
    private final Map<String, Expectation> expected = new LinkedHashMap<>();

    Batch(Random random, int stepCount) {
        steps = Step.random(random, stepCount);
        graph = new StringBuilder(Feed.steps("In", steps));
    }

    void add(String invocation) {
        graph.append(invocation).append('\n');
    }

    /** Prints an expression for each tuple of a stream. The invocation is for the report of a failure. */
    void expect(String stream, String expression, String invocation, List<String> lines) {
        graph.append(Feed.print(stream, expression));
        expected.put(stream, new Expectation(invocation, lines));
    }

    /** Checks an undisturbed run against the models, and runs that resume from snapshots against that one. */
    void verify(String definitions) {
        Outcome outcome =
                SaveAndRestore.assertResumes(Spl.program(definitions + "composite Main { graph\n" + graph + "}\n"));
        expected.forEach((stream, expectation) -> assertThat(Feed.printed(outcome, stream))
                .as(expectation.invocation())
                .containsExactlyElementsOf(expectation.lines()));
        assertThat(outcome.lines()).hasSizeGreaterThan(steps.size());
    }
}
