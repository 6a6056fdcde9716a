package dev.splc.maven;

import dev.splc.codegen.Compiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProjectHelper;

/** Builds the jar that runs with {@code java -jar}, and attaches it with the classifier {@code app}. */
@Mojo(
        name = "package",
        defaultPhase = LifecyclePhase.PACKAGE,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class PackageMojo extends SplMojo {
    private final MavenProjectHelper helper;

    @Inject
    public PackageMojo(MavenProjectHelper helper) {
        this.helper = helper;
    }

    @Override
    void perform() throws IOException, MojoFailureException {
        Path jar = applicationJar();
        Stamp stamp =
                new Stamp(work("packaged"), project.getBasedir().toPath(), fingerprint() + " " + jar.getFileName());
        if (Files.exists(jar) && stamp.isCurrent()) {
            getLog().info("Nothing to package: " + jar.getFileName() + " is up to date");
        } else {
            stamp.remove();
            getLog().info("Building " + jar);
            report(new Compiler()
                    .build(stamp.watch(request(sources(), false)), jar)
                    .diagnostics());
            stamp.leave();
        }
        helper.attachArtifact(project, "jar", "app", jar.toFile());
    }
}
