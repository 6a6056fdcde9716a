package dev.splc.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.codegen.CompileRequest;
import dev.splc.codegen.Compiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StampTest {
    @Test
    void aFileThatAnOperatorReadsCountsWhereverItLies(@TempDir Path project) throws IOException {
        Path sources = Files.createDirectory(project.resolve("spl"));
        Files.writeString(sources.resolve("Main.spl"), """
                composite Main { graph
                  stream<int32 n> In = Beacon() {}
                  stream<In> Out = spl.uel::Trigger(In) { param rules: "../common.uel"; }
                }
                """);
        Path rules = Files.writeString(project.resolve("common.uel"), "trigger t WHEN n > 1");
        Path file = project.resolve("target/stamp");
        Stamp stamp = new Stamp(file, project, "inputs");
        assertThat(stamp.isCurrent()).isFalse();
        assertThat(new Compiler()
                        .check(stamp.watch(CompileRequest.builder(sources).build())))
                .isEmpty();
        stamp.leave();

        assertThat(new Stamp(file, project, "inputs").isCurrent()).isTrue();
        assertThat(new Stamp(file, project, "other inputs").isCurrent()).isFalse();
        Files.writeString(rules, "trigger t WHEN n > 2");
        assertThat(new Stamp(file, project, "inputs").isCurrent()).isFalse();
    }
}
