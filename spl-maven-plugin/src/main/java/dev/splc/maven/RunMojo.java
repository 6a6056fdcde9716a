package dev.splc.maven;

import dev.splc.codegen.Compilation;
import dev.splc.codegen.CompiledApplication;
import dev.splc.codegen.Compiler;
import dev.splc.runtime.host.Environment;
import dev.splc.runtime.host.Launcher;
import dev.splc.testing.CommandWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles the project, and runs the application in Maven's JVM. */
@Mojo(name = "run", requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME, threadSafe = true)
@Execute(phase = LifecyclePhase.COMPILE)
public final class RunMojo extends SplMojo {
    /** Submission-time values and run flags, as after {@code java -jar app.jar}. */
    @Parameter(property = "spl.args")
    String arguments = "";

    @Override
    void perform() throws IOException, MojoFailureException {
        List<String> words;
        try {
            words = CommandWords.split(arguments);
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException("In spl.args, " + e.getMessage(), e);
        }
        Compilation compilation = new Compiler().compile(request(sources(), false));
        report(compilation.diagnostics());
        CompiledApplication application = Objects.requireNonNull(compilation.application());
        Path here = project.getBasedir().toPath();
        Path ownData = application.directory().resolve("data");
        Environment environment = new Environment(
                System.out,
                System.err,
                here,
                application.directory(),
                Files.isDirectory(ownData) ? ownData : here,
                false);
        int status = runUntilInterrupted(application, words, environment);
        if (status != Launcher.SUCCESS) {
            throw new MojoFailureException("The application ended with status " + status);
        }
    }

    /** Ctrl-C shuts the run down in order, so that sinks are flushed before the JVM ends. */
    private static int runUntilInterrupted(
            CompiledApplication application, List<String> words, Environment environment) {
        Thread runner = Thread.currentThread();
        CountDownLatch ended = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (ended.getCount() > 0) {
                runner.interrupt();
            }
            try {
                ended.await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }));
        try {
            return Launcher.run(application.load(), words, environment);
        } finally {
            ended.countDown();
        }
    }
}
