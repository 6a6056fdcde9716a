package dev.splc.maven;

import dev.splc.codegen.source.ToolkitJars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.project.MavenProject;

/** The dependencies of a project that the compiler is to see: toolkits, and the libraries of Java operators. */
final class Dependencies {
    /** These, and what they bring along, are on the compiler's own class path. */
    private static final Set<String> COMPILER =
            Set.of("spl-runtime", "spl-grammar", "spl-frontend", "spl-codegen", "spl-stdlib", "spl-cli");

    private final List<Artifact> artifacts;

    Dependencies(MavenProject project, boolean forTests) throws IOException {
        List<Artifact> jars = project.getArtifacts().stream()
                .filter(each -> each.getArtifactHandler().isAddedToClasspath()
                        && each.getFile().exists())
                .filter(each -> each.getDependencyTrail().stream().skip(1).noneMatch(Dependencies::isCompiler))
                .toList();
        Set<String> testToolkits = new HashSet<>();
        for (Artifact jar : jars) {
            if (forTests
                    && isForTests(jar)
                    && ToolkitJars.isToolkit(jar.getFile().toPath())) {
                testToolkits.add(
                        jar.getDependencyTrail().get(jar.getDependencyTrail().size() - 1));
            }
        }
        artifacts = jars.stream()
                .filter(each ->
                        !isForTests(each) || each.getDependencyTrail().stream().anyMatch(testToolkits::contains))
                .toList();
    }

    private static boolean isCompiler(String coordinates) {
        return COMPILER.stream().anyMatch(module -> coordinates.startsWith("dev.splc:" + module + ":"));
    }

    private static boolean isForTests(Artifact artifact) {
        return Artifact.SCOPE_TEST.equals(artifact.getScope());
    }

    /** Jars, or the class folders of other modules in the same build. */
    List<Path> files() {
        return artifacts.stream().map(each -> each.getFile().toPath()).toList();
    }

    /** The project's own classes come first. Folders are packed into jars in {@code work}. */
    List<Path> asToolkitPath(Path classes, Path work) throws IOException {
        List<Path> path = new ArrayList<>();
        if (Files.isDirectory(classes)) {
            path.add(ToolkitJars.ofOwnClasses(classes, work.resolve("project-classes.jar")));
        }
        for (Artifact artifact : artifacts) {
            Path jar = work.resolve(artifact.getId().replace(':', '-') + ".jar");
            path.add(ToolkitJars.ofDependency(artifact.getFile().toPath(), jar));
        }
        return path;
    }
}
