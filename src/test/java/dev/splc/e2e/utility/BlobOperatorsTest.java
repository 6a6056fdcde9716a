package dev.splc.e2e.utility;

import static dev.splc.e2e.utility.Programs.numbers;
import static dev.splc.e2e.utility.Programs.printed;
import static dev.splc.e2e.utility.Programs.show;
import static dev.splc.e2e.utility.Programs.source;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compress, Decompress and CharacterTransform. */
class BlobOperatorsTest {
    private static final String READ =
            "stream<blob b> In = FileSource() { param file: \"in\"; format: block; blockSize: %du; }\n";
    private static final String WRITE = "() as Write = FileSink(Out) { param file: \"out\"; format: block; }\n";
    private static final String TWO_TEXTS = source("A", "rstring s", "", "{s=\"ab\"}", "{s=\"cd\"}")
            + source("B", "rstring s", "initDelay: 1.0;", "{s=\"ef\"}");
    private static final String TEXT = "convertFromBlob(b)";

    private static byte[] letters(int count) {
        Random random = new Random(1);
        byte[] bytes = new byte[count];
        for (int at = 0; at < count; at++) {
            bytes[at] = (byte) ('a' + random.nextInt(4));
        }
        return bytes;
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (OutputStream stream = new GZIPOutputStream(compressed)) {
            stream.write(plain);
        }
        return compressed.toByteArray();
    }

    private static Spl gunzip(byte[] compressed, int blockSize, String parameters) {
        return Spl.graph(READ.formatted(blockSize) + "stream<In> Out = Decompress(In) { param compression: gzip; "
                        + parameters + " }" + WRITE)
                .data("in", compressed);
    }

    private static Spl convert(String from, String to, String hex) {
        return Spl.graph(READ.formatted(3)
                        + "stream<In> Out = CharacterTransform(In) { output Out: b = Convert(\"%s\", \"%s\", b); }"
                                .formatted(from, to)
                        + WRITE)
                .data("in", HexFormat.of().parseHex(hex));
    }

    @ParameterizedTest
    @CsvSource({"zlib, real", "gzip, real", "bzip2, real", "zlib, simulated", "gzip, simulated", "bzip2, simulated"})
    void roundTripsInChunksOfLimitedSize(String format, String clock) {
        byte[] plain = letters(300_000);
        Outcome outcome = Spl.graph(READ.formatted(1000) + """
                stream<In> Packed = Compress(In) { param compression: %1$s; }
                stream<In> Out = Decompress(Packed) { param compression: %1$s; }
                stream<In> Large = Filter(Out) { param filter: blobSize(b) > 65536ul; }
                """.formatted(format) + WRITE + show("Large", "blobSize(b)"))
                .data("in", plain)
                .arguments("--clock", clock)
                .run();
        assertThat(printed(outcome)).isEqualTo("W F");
        assertThat(outcome.bytes("out")).isEqualTo(plain);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5000})
    void compressWritesWhatOthersRead(int size) throws IOException {
        byte[] compressed = Spl.graph(
                        READ.formatted(100) + "stream<In> Out = Compress(In) { param compression: gzip; }" + WRITE)
                .data("in", letters(size))
                .run()
                .assertSuccess()
                .bytes("out");
        assertThat(new GZIPInputStream(new ByteArrayInputStream(compressed)).readAllBytes())
                .isEqualTo(letters(size));
    }

    @ParameterizedTest
    @ValueSource(strings = {"zlib", "gzip", "bzip2"})
    void compressResumesWithoutLoss(String format) {
        Outcome outcome = SaveAndRestore.assertResumes(Spl.graph(TWO_TEXTS + """
                stream<blob b> Packed = Compress(A, B) { param compression: %1$s; compressionInput: convertToBlob(s); }
                stream<blob b> Out = Decompress(Packed) { param compression: %1$s; }
                """.formatted(format) + WRITE));
        assertThat(outcome.text("out")).isEqualTo("abcdef");
    }

    @Test
    void decompressResumesInMidStream() throws IOException {
        assertThat(SaveAndRestore.assertResumes(gunzip(gzip(letters(3000)), 90, ""))
                        .bytes("out"))
                .isEqualTo(letters(3000));
    }

    @ParameterizedTest
    @CsvSource({"true, abcd W ef W F", "false, abcdef W F"})
    void markersMayEndStreams(boolean flush, String expected) {
        assertThat(printed(TWO_TEXTS + """
                stream<blob z> Packed = Compress(A, B) { param compression: gzip; compressionInput: convertToBlob(s); flushOnPunct: %1$s; }
                stream<blob b> Out = Decompress(Packed) { param compression: gzip; decompressionInput: z; flushOnPunct: %1$s; }
                """.formatted(flush) + show("Out", TEXT)))
                .isEqualTo(expected);
    }

    @Test
    void aMarkerWithoutDataIsDropped() {
        assertThat(printed("""
                stream<blob b> In = Beacon() { param iterations: 0; }
                stream<In> Out = Decompress(In) { param compression: zlib; flushOnPunct: true; }
                """ + show("Out", TEXT))).isEqualTo("F");
    }

    @Test
    void eachTupleMayBeAWholeStream() throws IOException {
        assertThat(printed(Spl.graph("""
                stream<blob b> In = FileSource() { param file: "in"; format: block; }
                stream<In> Out = Decompress(In, Again) { param compression: gzip; flushPerTuple: true; }
                stream<In> Again = Filter(In) {}
                """ + show("Out", "blobSize(b)"))
                        .data("in", gzip(letters(100_000)))
                        .run()))
                .isEqualTo("100000 100000 W W F");
    }

    @ParameterizedTest
    @ValueSource(strings = {"real", "simulated"})
    void damagedDataIsFatal(String clock) throws IOException {
        byte[] good = gzip(letters(3000));
        byte[] followed = Arrays.copyOf(good, good.length + 200);
        for (byte[] bad : List.of(letters(300), Arrays.copyOf(good, good.length / 2), followed)) {
            Outcome outcome = gunzip(bad, 50, "")
                    .arguments("--clock", clock)
                    .run()
                    .assertFailure("Out", "cannot decompress the input");
            assertThat(outcome.stderr()).doesNotContain("gave up");
        }
        gunzip(good, 50, "flushPerTuple: true;")
                .arguments("--clock", clock)
                .run()
                .assertFailure("cannot decompress the input");
    }

    @Test
    void noPunctuationFollowsATruncatedStream() throws IOException {
        Outcome outcome = Spl.graph(READ.formatted(50) + "stream<In> Out = Decompress(In) { param compression: gzip; }"
                        + show("Out", "1"))
                .data("in", Arrays.copyOf(gzip(letters(3000)), 5))
                .run()
                .assertFailure("Main.spl:2: error: cannot decompress");
        assertThat(outcome.stdout()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "ISO-8859-1, UTF-8, 61e9fc62, 61c3a9c3bc62",
        "UTF-16, UTF-8, fffe6100e9003dd800de, 61c3a9f09f9880",
        "UTF-8, UTF-16, 6162c3a9f09f9880, feff0061006200e9d83dde00"
    })
    void convertsCharactersThatSpanTuplesAndResumes(String from, String to, String input, String expected) {
        assertThat(HexFormat.of()
                        .formatHex(SaveAndRestore.assertResumes(convert(from, to, input))
                                .bytes("out")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, UTF-16, 61ff, the bytes FF are not UTF-8",
        "UTF-8, UTF-16, 61c3, the input ends inside a character of UTF-8",
        "UTF-8, US-ASCII, c3a9, US-ASCII has no character U+00E9"
    })
    void whatCannotBeConvertedIsFatal(String from, String to, String input, String message) {
        convert(from, to, input).run().assertFailure(message, "Main.spl:2: error");
    }

    @Test
    void characterTransformAssignsTheRest() {
        assertThat(printed(numbers("In", "", 1)
                        + "stream<int32 n, int32 m> Out = CharacterTransform(In) { output Out: m = AsIs(n + 1); }"
                        + show("Out", "Out")))
                .isEqualTo("{n=1,m=2} W F");
    }
}
