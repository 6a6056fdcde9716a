package dev.splc.jdbc.connect;

import dev.splc.runtime.SplException;
import dev.splc.runtime.pe.OperatorContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** Finds the driver for a URL: in the user's jars, or else among those that the application carries. */
final class Drivers {
    /** A driver with a native library can be loaded only once, so restarted operators share the loader. */
    private static final Map<List<Path>, ClassLoader> LOADERS = new ConcurrentHashMap<>();

    /** This driver logs a URL that it cannot parse. The field keeps the logger, and so its level, from the collector. */
    private static final Logger POSTGRES_LOG = Logger.getLogger("org.postgresql");

    private Drivers() {}

    static Driver find(ConnectionSettings settings, List<BundledDriver> bundled, OperatorContext context) {
        POSTGRES_LOG.setLevel(Level.OFF);
        List<Path> jars = jars(settings.libraries, context.applicationDirectory());
        for (BundledDriver candidate : bundled) {
            if (jars.isEmpty() && settings.url.startsWith(candidate.prefix())) {
                Driver driver = candidate.load(settings.properties);
                if (settings.className.isEmpty()
                        || settings.className.equals(driver.getClass().getName())) {
                    return driver;
                }
            }
        }
        String absence = jars.isEmpty() && !settings.libraries.isBlank()
                ? "; there is no jar at \"" + settings.libraries + "\" from " + context.applicationDirectory()
                : "";
        ClassLoader loader =
                jars.isEmpty() ? Drivers.class.getClassLoader() : LOADERS.computeIfAbsent(jars, Drivers::newLoader);
        try {
            if (!settings.className.isEmpty()) {
                return Class.forName(settings.className, true, loader)
                        .asSubclass(Driver.class)
                        .getConstructor()
                        .newInstance();
            }
            for (Driver driver : ServiceLoader.load(Driver.class, loader)) {
                if (driver.acceptsURL(settings.url)) {
                    return driver;
                }
            }
        } catch (ReflectiveOperationException
                | ClassCastException
                | LinkageError
                | ServiceConfigurationError
                | SQLException e) {
            throw new SplException("cannot load the JDBC driver " + settings.className + ": "
                    + settings.secrets().hide(e.toString())
                    + "; check jdbcClassName, and name its jar in jdbcDriverLib" + absence);
        }
        throw new SplException(
                "no JDBC driver takes the URL " + settings.secrets().address()
                        + "; jdbc:sqlite: and jdbc:postgresql: are built in, and others need jdbcDriverLib and jdbcClassName"
                        + absence);
    }

    /** Drivers come with licence and helper jars, so those beside a named jar are taken too, after it. */
    private static List<Path> jars(String libraries, Path base) {
        List<Path> jars = new ArrayList<>();
        List<Path> folders = new ArrayList<>();
        for (String entry : libraries.split(",", -1)) {
            Path path = base.resolve(entry.strip());
            if (Files.isRegularFile(path)) {
                jars.add(path);
                folders.add(path.resolveSibling(""));
            } else if (!entry.isBlank() && Files.isDirectory(path)) {
                folders.add(path);
            }
        }
        for (Path folder : folders) {
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(file -> file.toString().endsWith(".jar") && !jars.contains(file))
                        .sorted()
                        .toList()
                        .forEach(jars::add);
            } catch (IOException e) {
                throw new SplException("jdbcDriverLib: cannot list " + folder + ": " + e.getMessage());
            }
        }
        return jars;
    }

    private static ClassLoader newLoader(List<Path> jars) {
        URL[] urls = new URL[jars.size()];
        try {
            for (int i = 0; i < urls.length; i++) {
                urls[i] = jars.get(i).toUri().toURL();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
    }
}
