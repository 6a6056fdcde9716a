package dev.splc.testing;

import dev.splc.frontend.Options;
import java.io.IOException;
import java.nio.file.Path;

/**
 * A composite marked {@code @test}. It passes if it runs to its end without an error.
 *
 * @param folder where its file lies, perhaps beside a {@code data} folder of its own
 */
record CompositeTest(String name, String composite, Path folder, Subject subject) implements SplTest {
    void run(Execution execution, Scratch scratch) throws IOException, TestFailure {
        scratch.addDataOf(subject.sources());
        if (!folder.equals(subject.sources())) {
            scratch.addDataOf(folder);
        }
        Options options =
                subject.request().options().toBuilder().mainComposite(composite).build();
        if (execution.simulate(subject.request().toBuilder().options(options).build(), scratch, false) != 0) {
            throw new TestFailure(execution.lastOfStderr());
        }
    }
}
