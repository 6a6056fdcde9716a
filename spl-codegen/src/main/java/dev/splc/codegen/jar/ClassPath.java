package dev.splc.codegen.jar;

import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the jars and folders from which classes were loaded. */
final class ClassPath {
    private ClassPath() {}

    /** Where the classes lie, and the rest of their loaders' paths, which hold the libraries that they use. */
    static List<Path> around(List<Class<?>> classes) {
        Set<Path> paths = new LinkedHashSet<>();
        Set<ClassLoader> loaders = new LinkedHashSet<>();
        for (Class<?> type : classes) {
            of(type).ifPresent(paths::add);
            loaders.add(type.getClassLoader());
        }
        for (ClassLoader loader : loaders) {
            if (loader instanceof URLClassLoader withUrls) {
                Arrays.stream(withUrls.getURLs()).forEach(url -> toPath(url).ifPresent(paths::add));
            } else if (ClassLoader.getSystemClassLoader().equals(loader)) {
                Arrays.stream(System.getProperty("java.class.path", "").split(File.pathSeparator))
                        .filter(entry -> !entry.isEmpty())
                        .forEach(entry -> paths.add(Path.of(entry).toAbsolutePath()));
            }
        }
        return List.copyOf(paths);
    }

    static Optional<Path> of(Class<?> type) {
        return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
                .map(CodeSource::getLocation)
                .flatMap(ClassPath::toPath);
    }

    private static Optional<Path> toPath(URL url) {
        try {
            return url.getProtocol().equals("file") ? Optional.of(Path.of(url.toURI())) : Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.of(Path.of(url.getPath()));
        }
    }
}
