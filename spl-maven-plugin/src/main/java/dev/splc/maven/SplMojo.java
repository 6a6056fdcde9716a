package dev.splc.maven;

import dev.splc.codegen.CompileRequest;
import dev.splc.codegen.Compiler;
import dev.splc.codegen.FileProblems;
import dev.splc.codegen.source.Layouts;
import dev.splc.frontend.Options;
import dev.splc.frontend.diagnostic.Diagnostic;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What all goals share: the application and how to compile it. */
public abstract class SplMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project = new MavenProject();

    @Parameter(defaultValue = "${plugin.artifacts}", readonly = true, required = true)
    List<Artifact> compilerArtifacts = List.of();

    /** The application's folder. */
    @Parameter(property = "spl.sourceDirectory", defaultValue = "${project.basedir}/" + Layouts.MAIN_SOURCES)
    File sourceDirectory = new File(Layouts.MAIN_SOURCES);

    /** The main composite, as namespace::Name. Default: Main, or else the only candidate. */
    @Parameter(property = "spl.mainComposite")
    @Nullable
    String mainComposite;

    /** Values for getCompileTimeValue. */
    @Parameter
    Map<String, @Nullable String> compileTimeValues = Map.of();

    /** Config options to override, each as Instance.option=value. */
    @Parameter
    List<String> configOverrides = List.of();

    /** Where the 2009 specification and IBM's product differ in meaning, follow the specification. */
    @Parameter(property = "spl.dialect2009", defaultValue = "false")
    boolean dialect2009;

    /** False leaves assertions out of the application. Tests keep them. */
    @Parameter(property = "spl.assertions", defaultValue = "true")
    boolean assertions = true;

    /** How operators are grouped into processing elements: all, auto or none. */
    @Parameter(property = "spl.fusion", defaultValue = "auto")
    String fusion = "auto";

    /** Runs the Perl in .splmm sources, with the compile-time values as its arguments. */
    @Parameter(property = "spl.allowPerl", defaultValue = "false")
    boolean allowPerl;

    /** Skips every goal. */
    @Parameter(property = "spl.skip", defaultValue = "false")
    boolean skip;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped");
            return;
        }
        if (Stream.of(Options.Fusion.values()).noneMatch(each -> each.name().equalsIgnoreCase(fusion))) {
            throw new MojoFailureException("fusion is all, auto or none, not '" + fusion + "'");
        }
        try {
            perform();
        } catch (IOException e) {
            throw new MojoExecutionException("Cannot read or write " + FileProblems.describe(e), e);
        }
    }

    abstract void perform() throws IOException, MojoFailureException;

    final Path sources() {
        return sourceDirectory.toPath();
    }

    final Path classes() {
        return Path.of(project.getBuild().getOutputDirectory());
    }

    /** A file of the plugin's own, in the build directory. */
    final Path work(String name) {
        return Path.of(project.getBuild().getDirectory(), "spl", name);
    }

    final Path applicationJar() {
        return Path.of(project.getBuild().getDirectory(), project.getBuild().getFinalName() + "-app.jar");
    }

    final CompileRequest request(Path folder, boolean forTests) throws IOException {
        Map<String, String> values = new TreeMap<>();
        // Maven gives null for an empty element.
        compileTimeValues.forEach((name, value) -> values.put(name, Objects.requireNonNullElse(value, "")));
        CompileRequest.Builder request = CompileRequest.builder(folder)
                .workingDirectory(project.getBasedir().toPath())
                .toolkitPath(new Dependencies(project, forTests).asToolkitPath(classes(), work("toolkits")))
                .options(Options.builder()
                        .mainComposite(mainComposite)
                        .compileTimeValues(values)
                        .configOverrides(configOverrides)
                        .dialect2009(dialect2009)
                        .assertions(assertions || forTests)
                        .fusion(Options.Fusion.valueOf(fusion.toUpperCase(Locale.ROOT)))
                        .build());
        if (allowPerl) {
            request.allowPerl(values.entrySet().stream()
                    .map(each -> each.getKey() + "=" + each.getValue())
                    .toList());
        }
        return request.build();
    }

    /** All that bears on the result of compiling, the {@link Compiler} itself included. */
    final String fingerprint() throws IOException {
        Fingerprint inputs = new Fingerprint();
        inputs.add(List.of(
                        String.valueOf(mainComposite),
                        new TreeMap<>(compileTimeValues),
                        configOverrides,
                        dialect2009,
                        fusion,
                        allowPerl,
                        assertions)
                .toString());
        inputs.addFiles(sources(), SourceCopies.filesOf(sources()));
        inputs.addTree(classes());
        for (Path dependency : new Dependencies(project, false).files()) {
            inputs.addTree(dependency);
        }
        for (Artifact artifact : compilerArtifacts) {
            File jar = artifact.getFile();
            inputs.add(artifact.getId() + " " + jar.length() + " " + jar.lastModified());
        }
        return inputs.text();
    }

    /** Logs the diagnostics, and fails the build if one is an error. */
    final void report(List<Diagnostic> diagnostics) throws MojoFailureException {
        List<String> errors = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.isError()) {
                errors.add(MavenMessages.of(diagnostic));
            } else {
                getLog().warn(MavenMessages.of(diagnostic));
            }
        }
        if (!errors.isEmpty()) {
            throw new MojoFailureException("SPL compilation failure:\n" + String.join("\n", errors));
        }
    }
}
