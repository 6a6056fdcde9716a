package dev.splc.maven;

import dev.splc.codegen.Compiler;
import java.io.IOException;
import java.nio.file.Files;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Checks every composite and function, and puts the SPL among the project's classes. It needs no main composite. */
@Mojo(
        name = "compile",
        defaultPhase = LifecyclePhase.COMPILE,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class CompileMojo extends SplMojo {
    @Override
    void perform() throws IOException, MojoFailureException {
        SourceCopies.refresh(sources(), classes(), work("copies"));
        Stamp stamp = new Stamp(work("compiled"), project.getBasedir().toPath(), fingerprint());
        if (stamp.isCurrent()) {
            getLog().info("Nothing to compile: the SPL is up to date");
            return;
        }
        stamp.remove();
        Files.deleteIfExists(applicationJar());
        if (!Files.exists(sources())) {
            getLog().info("No SPL to compile in " + sources());
            return;
        }
        getLog().info("Compiling the SPL in " + sources());
        report(new Compiler().check(stamp.watch(request(sources(), false))));
        stamp.leave();
    }
}
