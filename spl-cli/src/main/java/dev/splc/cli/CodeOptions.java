package dev.splc.cli;

import dev.splc.codegen.Compilation;
import dev.splc.codegen.FileProblems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The arguments of the commands that generate code. */
final class CodeOptions {
    @Option(
            names = {"-a", "--optimized-code-generation"},
            description = "Leave out assertions.")
    boolean withoutAssertions;

    @Option(names = "--emit-java", paramLabel = "DIR", description = "Also write the generated Java to this folder.")
    @Nullable
    Path javaDirectory;

    /** Writes the Java if it was asked for; false after reporting a failure. */
    boolean emitJava(Compilation compilation, Terminal terminal) {
        if (javaDirectory == null) {
            return true;
        }
        for (Map.Entry<String, String> source : compilation.javaSources().entrySet()) {
            Path file = terminal.directory().resolve(javaDirectory).resolve(source.getKey());
            try {
                Files.createDirectories(Objects.requireNonNull(file.getParent()));
                Files.writeString(file, source.getValue());
            } catch (IOException e) {
                terminal.error("cannot write the generated Java to " + javaDirectory + ": " + FileProblems.describe(e));
                return false;
            }
        }
        return true;
    }
}
