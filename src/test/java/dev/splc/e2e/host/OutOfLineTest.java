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
    void onlyWindowsAndSinksAreTooLongToInline(@TempDir Path folder) throws IOException {
        Path jar = Spl.graph("""
                stream<int32 n> In = Beacon() { param iterations: 1u; }
                stream<In> Same = Functor(In) {}
                stream<In> Sums = Aggregate(Same) { window Same: tumbling, count(1); output Sums: n = Sum(n); }
                () as Out = FileSink(Sums) { param file: "out"; }
                """).build(folder.resolve("app.jar"));

        assertThat(classOf("Same_Functor", jar)).doesNotContain(NOPS);
        assertThat(classOf("Sums_Aggregate", jar)).contains(NOPS);
        assertThat(classOf("Out_FileSink", jar)).contains(NOPS);
    }

    private static String classOf(String operator, Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return new String(
                    zip.getInputStream(zip.getEntry("spl/application/Partition0$" + operator + ".class"))
                            .readAllBytes(),
                    StandardCharsets.ISO_8859_1);
        }
    }
}
