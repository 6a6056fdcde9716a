package dev.splc.e2e.host;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Spl;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutOfLineTest {
    private static final String NOPS = "\0".repeat(325);

    @Test
    void onlyMarkedMethodsAreTooLongToInline(@TempDir Path folder) throws IOException {
        Path jar = Spl.graph("""
                stream<int32 n> In = Beacon() { param iterations: 1u; }
                stream<In> Same = Functor(In) {}
                stream<In> Sums = Aggregate(Same) { window Same: tumbling, count(1); output Sums: n = Sum(n); }
                () as Out = FileSink(Sums) { param file: "out"; }
                """).build(folder.resolve("app.jar"));

        assertThat(isPadded("spl/application/Partition0$Same_Functor", jar)).isFalse();
        assertThat(isPadded("spl/application/Partition0$Out_FileSink$SpecialisedWriter", jar))
                .isTrue();
        assertThat(isPadded("dev/splc/runtime/window/Partition", jar)).isFalse();
        assertThat(isPadded("dev/splc/runtime/window/TumblingWindow", jar)).isTrue();
    }

    private static boolean isPadded(String className, Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            byte[] bytes =
                    zip.getInputStream(zip.getEntry(className + ".class")).readAllBytes();
            return new String(bytes, StandardCharsets.ISO_8859_1).contains(NOPS);
        }
    }
}
