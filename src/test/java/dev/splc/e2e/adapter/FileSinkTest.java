package dev.splc.e2e.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileSinkTest {
    /** Sends 0 to 4 at seconds 0 to 4, with a window marker after 1. */
    private static Spl sink(String parameters) {
        return Spl.graph("""
                stream<int32 n> Ticks = Beacon() { param iterations: 5u; period: 1.0; output Ticks: n = (int32)IterationCount(); }
                stream<Ticks> In = Punctor(Ticks) { param punctuate: n == 1; position: after; }
                () as Out = FileSink(In) { param %s }
                """.formatted(parameters));
    }

    private static Map<String, String> files(Spl program) {
        Map<String, String> texts = new TreeMap<>();
        program.run()
                .assertSuccess()
                .data()
                .forEach((name, bytes) -> texts.put(name, new String(bytes, StandardCharsets.UTF_8).replace("\n", "")));
        return texts;
    }

    @Test
    void closesByCountSizeAndPunctuation() {
        assertThat(files(sink("file: \"f{id}\"; closeMode: count; tuplesPerFile: 2ul;")))
                .isEqualTo(Map.of("f0", "01", "f1", "23", "f2", "4"));
        assertThat(files(sink("file: \"f{id}\"; closeMode: size; bytesPerFile: 5u;")))
                .isEqualTo(Map.of("f0", "012", "f1", "34"));
        assertThat(files(sink("file: \"f{id}\"; closeMode: punct;"))).isEqualTo(Map.of("f0", "01", "f1", "234"));
    }

    @Test
    void closesByTimeAndNamesByTheClock() {
        assertThat(files(sink("file: \"{gmtime:%Y%m%d-%S}{x}\"; closeMode: time; timePerFile: 2.5;")))
                .isEqualTo(Map.of("20260101-00{x}", "012", "20260101-03{x}", "34"));
    }

    @Test
    void aDynamicNameIsReplacedOnReturnUnlessAppending() {
        String parity = "file: \"f\" + (rstring)(n % 2); closeMode: dynamic;";
        assertThat(files(sink(parity))).isEqualTo(Map.of("f0", "4", "f1", "3"));
        assertThat(files(sink(parity + "append: true;"))).isEqualTo(Map.of("f0", "024", "f1", "13"));
    }

    @Test
    void movesTheClosedFile() {
        assertThat(files(sink("file: \"f\"; moveFileToDirectory: \"done\";").data("done/f", "old")))
                .isEqualTo(Map.of("done/f", "01234"));
    }

    @Test
    void whatWasWrittenSurvivesShutdown() {
        assertThat(files(sink("file: \"f\";").arguments("-k", "3.5"))).isEqualTo(Map.of("f", "0123"));
    }

    @Test
    void aMarkerAfterEveryTupleLosesNothingInRealTime() {
        Outcome outcome = Spl.graph("""
                        stream<uint64 n> Ticks = Beacon() { param iterations: 50000u; output Ticks: n = IterationCount(); }
                        stream<Ticks> In = Punctor(Ticks) { param punctuate: true; position: after; }
                        () as Out = FileSink(In) { param file: "out"; }
                        """).realClock().run();
        assertThat(outcome.assertSuccess().text("out")).isEqualTo(NetworkTest.numbersBelow(50_000));
    }

    @Test
    void writesToStandardOutput() {
        assertThat(sink("file: \"/dev/stdout\"; format: txt;").run().lines())
                .startsWith("{n=0}")
                .hasSize(5);
    }

    @Test
    void aMissingDirectoryIsFatal() {
        sink("file: \"nowhere/f\";").run().assertFailure("cannot create", "nowhere/f: No such file", "Main.spl:3");
    }

    @Test
    void aFullDiskIsFatalUnlessToldOtherwise() {
        assumeTrue(Files.isWritable(Path.of("/dev/full")));
        sink("file: \"/dev/full\";").run().assertFailure("cannot write to /dev/full: No space left");
        Outcome ignored =
                sink("file: \"/dev/full\"; writeFailureAction: ignore;").run();
        assertThat(ignored.assertSuccess().stderr())
                .contains("failed 2 times", "lost 5 tuples")
                .hasLineCount(1);
        assertThat(sink("file: \"/dev/full\"; writeFailureAction: log;")
                        .run()
                        .assertSuccess()
                        .stderr())
                .hasLineCount(3);
    }

    @Test
    void onlyAJarThatUsesBzip2CarriesIt(@TempDir Path folder) throws IOException {
        try (JarFile gzip = new JarFile(sink("file: \"f\"; compression: gzip;")
                        .build(folder.resolve("a.jar"))
                        .toFile());
                JarFile bzip2 = new JarFile(sink("file: \"f\"; compression: bzip2;")
                        .build(folder.resolve("b.jar"))
                        .toFile())) {
            assertThat(gzip.stream().map(JarEntry::getName))
                    .noneMatch(name -> name.startsWith("org/apache") || name.contains("Emitter"));
            assertThat(bzip2.stream().map(JarEntry::getName)).anyMatch(name -> name.contains("BZip2"));
        }
    }
}
