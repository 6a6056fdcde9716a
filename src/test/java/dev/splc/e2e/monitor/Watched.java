package dev.splc.e2e.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the tests that watch a jar from outside have in common. */
final class Watched {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final Duration TIME_LIMIT = Duration.ofMinutes(2);

    private Watched() {}

    static Path build(Path folder, String graph) {
        return Spl.graph(graph).build(folder.resolve("app.jar"));
    }

    static Optional<Path> findProgram(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** Runs a command to its end, and returns its standard output. */
    static String output(Path folder, String... command) throws Exception {
        Path out = folder.resolve("command.out");
        Path err = folder.resolve("command.err");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.onExit()).succeedsWithin(TIME_LIMIT);
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        assertThat(process.exitValue()).as("%s", Files.readString(err)).isZero();
        return Files.readString(out);
    }

    /** Looks again and again, and returns the first text that will do. */
    static String await(Callable<String> look, Predicate<String> wanted) throws Exception {
        long deadline = System.nanoTime() + TIME_LIMIT.toNanos();
        String text = look.call();
        while (!wanted.test(text)) {
            if (System.nanoTime() - deadline > 0) {
                throw new IOException("waited in vain; last saw:\n" + text);
            }
            Thread.sleep(100);
            text = look.call();
        }
        return text;
    }
}
