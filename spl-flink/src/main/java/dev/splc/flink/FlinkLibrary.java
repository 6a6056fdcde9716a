package dev.splc.flink;

import dev.splc.codegen.FileProblems;
import dev.splc.runtime.host.Environment;
import dev.splc.runtime.host.Launcher;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Flink's jars, which lie in the folder {@code flink} beside this module's, and have a class loader of their own. */
public final class FlinkLibrary {
    private static final String LOG_LEVEL = "org.slf4j.simpleLogger.defaultLogLevel";
    private static @Nullable ClassLoader loader;

    private FlinkLibrary() {}

    public static Path folder() throws IOException {
        try {
            URL module =
                    FlinkLibrary.class.getProtectionDomain().getCodeSource().getLocation();
            return Path.of(module.toURI()).resolveSibling("flink");
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    /** Flink logs nothing, unless the level is set as a system property. */
    public static synchronized ClassLoader loader() throws IOException {
        if (loader == null) {
            System.getProperties().putIfAbsent(LOG_LEVEL, "off");
            List<URL> jars = new ArrayList<>();
            try (Stream<Path> files = Files.list(folder())) {
                for (Path jar : files.sorted().toList()) {
                    jars.add(jar.toUri().toURL());
                }
            }
            loader = new URLClassLoader("flink", jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        }
        return loader;
    }

    /** The jar has its own copy of the run-time classes, so only types of the JDK can be passed to it. */
    static int run(Path jar, List<String> arguments, Environment environment) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (URLClassLoader job = new URLClassLoader(new URL[] {jar.toUri().toURL()}, loader())) {
            thread.setContextClassLoader(job);
            Method run = job.loadClass(FlinkTarget.MAIN_CLASS)
                    .getMethod(
                            "run",
                            List.class,
                            OutputStream.class,
                            OutputStream.class,
                            Path.class,
                            Path.class,
                            Path.class,
                            boolean.class);
            return (Integer) run.invoke(
                    null,
                    arguments,
                    environment.out(),
                    environment.err(),
                    environment.workingDirectory(),
                    environment.applicationDirectory(),
                    environment.defaultDataDirectory(),
                    environment.ownsProcess());
        } catch (IOException e) {
            new PrintStream(environment.err(), true, StandardCharsets.UTF_8)
                    .println("error: cannot load Flink's jars: " + FileProblems.describe(e));
            return Launcher.FAILURE;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the job's main class failed", e);
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
