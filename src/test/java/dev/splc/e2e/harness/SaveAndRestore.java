package dev.splc.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.codegen.CompiledApplication;
import dev.splc.runtime.host.EmbeddedHost;
import dev.splc.runtime.host.RunOptions;
import dev.splc.runtime.pe.Application;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;

/**
 * Checks that snapshots hold all of a program's state. A run is stopped where a source is about to submit a tuple, a
 * fresh instance resumes from its snapshot, and the two together must print and write what an undisturbed run does.
 *
 * <p>The tuples must come from a source with safe points, such as Beacon or FileSource; {@code onProcess} has none.
 */
public final class SaveAndRestore {
    private static final int MAX_STOPS = 24;

    private final Spl program;
    private final CompiledApplication application;

    private record Stop(EmbeddedHost.Snapshot snapshot, String printed) {}

    private SaveAndRestore(Spl program) {
        this.program = program;
        this.application = program.inScratch(
                scratch -> Spl.assertCompiled(program.compile(scratch)).application());
    }

    /** Tries every safe point of a short run, or some spread over a long one. Returns the undisturbed outcome. */
    public static Outcome assertResumes(Spl program) {
        SaveAndRestore check = new SaveAndRestore(program);
        AtomicInteger safePoints = new AtomicInteger();
        Outcome expected =
                program.inScratch(scratch -> check.run(scratch, null, (host, capture) -> safePoints.incrementAndGet()));
        assertThat(safePoints).as("safe points").hasValueGreaterThan(1);
        int step = 1 + (safePoints.get() - 1) / MAX_STOPS;
        for (int point = 1; point <= safePoints.get(); point += step) {
            int stopAt = point;
            Outcome resumed = program.inScratch(scratch -> check.stopAndResume(scratch, stopAt));
            assertThat(resumed.stdout())
                    .as("output when resumed from safe point %d", point)
                    .isEqualTo(expected.stdout());
            assertThat(asText(resumed))
                    .as("files when resumed from safe point %d", point)
                    .isEqualTo(asText(expected));
        }
        return expected;
    }

    private Outcome stopAndResume(Scratch scratch, int stopAt) throws IOException {
        AtomicInteger passed = new AtomicInteger();
        AtomicReference<Stop> stop = new AtomicReference<>();
        run(scratch, null, (host, capture) -> {
            if (passed.incrementAndGet() == stopAt) {
                stop.set(new Stop(host.snapshot(), capture.out.toString(StandardCharsets.UTF_8)));
                host.requestShutdown();
            }
        });
        Outcome rest = run(scratch, stop.get().snapshot(), (host, capture) -> {});
        return new Outcome(rest.status(), stop.get().printed() + rest.stdout(), rest.stderr(), rest.data());
    }

    private Outcome run(Scratch scratch, EmbeddedHost.Snapshot from, BiConsumer<EmbeddedHost, Capture> atSafePoint)
            throws IOException {
        Capture capture = new Capture(scratch);
        return capture.of(() -> {
                    Application loaded = application.load();
                    EmbeddedHost host = new EmbeddedHost(
                            loaded, RunOptions.parse(program.arguments, loaded.flags()), capture.environment(), from);
                    host.listenForSafePoints(() -> atSafePoint.accept(host, capture));
                    return host.run();
                })
                .assertSuccess();
    }

    private static Map<String, String> asText(Outcome outcome) {
        Map<String, String> files = new TreeMap<>();
        outcome.data().forEach((name, bytes) -> files.put(name, new String(bytes, StandardCharsets.ISO_8859_1)));
        return files;
    }
}
