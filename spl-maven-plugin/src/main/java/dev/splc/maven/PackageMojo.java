package dev.splc.maven;

import dev.splc.codegen.Compiler;
import dev.splc.codegen.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProjectHelper;

/** Builds the jar that runs with {@code java -jar} or {@code flink run}, and attaches it with the classifier {@code app}. */
@Mojo(
        name = "package",
        defaultPhase = LifecyclePhase.PACKAGE,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class PackageMojo extends SplMojo {
    /** The host that the jar is for: embedded or flink. */
    @Parameter(property = "spl.target", defaultValue = Target.EMBEDDED)
    String target = Target.EMBEDDED;

    private final MavenProjectHelper helper;

    @Inject
    public PackageMojo(MavenProjectHelper helper) {
        this.helper = helper;
    }

    @Override
    void perform() throws IOException, MojoFailureException {
        Target host;
        try {
            host = Target.named(target);
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException("target " + e.getMessage(), e);
        }
        Path jar = applicationJar();
        Stamp stamp = new Stamp(
                work("packaged"),
                project.getBasedir().toPath(),
                fingerprint() + " " + target + " " + jar.getFileName());
        if (Files.exists(jar) && stamp.isCurrent()) {
            getLog().info("Nothing to package: " + jar.getFileName() + " is up to date");
        } else {
            stamp.remove();
            getLog().info("Building " + jar + (host == null ? "" : " for the target " + host.name()));
            report(new Compiler()
                    .build(
                            stamp.watch(request(sources(), false).toBuilder()
                                    .target(host)
                                    .build()),
                            jar)
                    .diagnostics());
            stamp.leave();
        }
        helper.attachArtifact(project, "jar", "app", jar.toFile());
    }
}
