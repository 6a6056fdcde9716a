package dev.splc.cli;

import dev.splc.codegen.CompileRequest;
import dev.splc.codegen.Target;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The choice of a host. */
final class TargetOption {
    @Option(
            names = "--target",
            paramLabel = "embedded|flink",
            description = "The host: one JVM (the default), or Apache Flink.")
    String name = Target.EMBEDDED;

    boolean isEmbedded() {
        return name.equals(Target.EMBEDDED);
    }

    CompileRequest applyTo(CompileRequest request, CommandSpec command) {
        try {
            return isEmbedded()
                    ? request
                    : request.toBuilder().target(Target.named(name)).build();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), "--target " + e.getMessage(), e);
        }
    }
}
