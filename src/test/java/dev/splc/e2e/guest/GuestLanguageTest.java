package dev.splc.e2e.guest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.codegen.CompileRequest;
import dev.splc.codegen.CompiledApplication;
import dev.splc.codegen.Compiler;
import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import dev.splc.runtime.host.Environment;
import dev.splc.runtime.host.Launcher;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuestLanguageTest {
    private static final String EVENTS = """
            {"at": "2020-03-01T08:00:00Z", "event": "A", "value": -1}
            {"value": -2, "event": "A", "at": "2020-03-01T09:01:00+01:00"}

            {"at": "2020-03-01T08:01:30Z"}
            {"event": "A", "value": 3}
            """;
    private static final String ANSWERS = """
            {"at":"2020-03-01T08:00:00Z","event":"Answer","value":1}
            {"at":"2020-03-01T08:01:00Z","event":"Ring","value":null}
            {"at":"2020-03-01T08:01:00Z","event":"Answer","value":2}
            {"at":"2020-03-01T08:01:30Z","event":"Answer","value":3}
            """;

    @TempDir
    static Path folder;

    private static final Compiler COMPILER = new Compiler(List.of(new AlarmToolkit()));
    private static CompiledApplication application;

    @BeforeAll
    static void compile() throws IOException {
        Files.writeString(folder.resolve("toy.alarm"), "\nabs\n");
        application = COMPILER.build(
                        CompileRequest.builder(Path.of("toy.alarm"))
                                .workingDirectory(folder)
                                .build(),
                        Path.of("toy.jar"))
                .application();
    }

    private static Outcome launch(ByteArrayOutputStream out, String... arguments) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Launcher.run(
                application.load(), List.of(arguments), new Environment(out, err, folder, folder, folder, false));
        return new Outcome(
                status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8), Map.of());
    }

    private static Outcome run(byte[] events, String... more) throws IOException {
        Files.write(folder.resolve("in.jsonl"), events);
        return launch(
                new ByteArrayOutputStream(),
                Stream.concat(Stream.of("--events", "in.jsonl", "--delay=60"), Stream.of(more))
                        .toArray(String[]::new));
    }

    private static Outcome run(String events, String... more) throws IOException {
        return run(events.getBytes(StandardCharsets.UTF_8), more);
    }

    @Test
    void linesDriveTheClockAndTimersFireBeforeTheLineOfTheirTime() throws IOException {
        assertThat(run(EVENTS).assertSuccess().stdout()).isEqualTo(ANSWERS);
    }

    @Test
    void readsFilesAsPeopleSaveThem() throws IOException {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            for (String text : List.of(
                    "\uFEFF" + EVENTS.replace("\n", "\r\n"), EVENTS.strip().replace('\n', '\r'))) {
                assertThat(run(text.getBytes(charset)).assertSuccess().stdout()).isEqualTo(ANSWERS);
            }
        }
        assertThat(run("").lines()).isEmpty();
    }

    @Test
    void theRealClockIgnoresAt() throws IOException {
        assertThat(run(EVENTS + "{\"at\": \"never\"}", "--clock", "real").lines())
                .hasSize(3)
                .noneMatch(line -> line.contains("2020-03"));
    }

    @Test
    void aBadLineNamesItselfAndItsField() throws IOException {
        Map<String, String> mistakes = Map.of(
                "{\"at\": \"noon\"}", "field `at`: expected a time",
                "{\"at\": \"2019-01-01T00:00:00Z\"}", "field `at`: 2019-01-01T00:00:00Z is before",
                "{\"event\": 1}", "field `event`: expected a string",
                "{\"value\": 1}", "field `event`: it is missing",
                "{\"event\": \"A\", \"event\": \"B\"}", "given twice",
                "{\"event\": \"A\", \"value\": [1,}", "field `value`: the JSON is malformed",
                "{\"event\": \"A\"", "cut short",
                "[]", "not a JSON object");
        for (Map.Entry<String, String> mistake : mistakes.entrySet()) {
            Outcome outcome = run(EVENTS + mistake.getKey()).assertFailure("in.jsonl:6: error:", mistake.getValue());
            assertThat(outcome.stdout()).isEqualTo(ANSWERS);
        }
        Outcome resilient =
                run(EVENTS.replace("\n\n", "\nnonsense\n"), "--resilient").assertSuccess();
        assertThat(resilient.stdout()).isEqualTo(ANSWERS);
        assertThat(resilient.stderr()).contains("skipped in.jsonl:3");
    }

    @Test
    void aFailureInATopLevelClassNamesTheGuestLine() throws IOException {
        run("{\"event\": \"A\", \"value\": 13}").assertFailure("toy.alarm:2: error: unlucky");
    }

    @Test
    void flagsAreChecked() {
        assertThat(launch(new ByteArrayOutputStream()).stderr()).contains("add --events FILE");
        Outcome wrong = launch(new ByteArrayOutputStream(), "--events", "-", "--delay", "soon");
        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.stderr()).contains("--delay needs a positive number of seconds");
        assertThat(launch(new ByteArrayOutputStream(), "--help").stdout()).contains("--events FILE", "--delay SECONDS");
        launch(new ByteArrayOutputStream(), "--events", "absent").assertFailure("absent: there is no such file");
        assertThat(Spl.statements("").arguments("--events", "x").run().status()).isEqualTo(2);
    }

    @Test
    void whileAPipeIsIdleOutputShowsAndTimeStandsStill() throws Exception {
        InputStream original = System.in;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int firstLine = EVENTS.indexOf('\n') + 1;
        CompletableFuture<Outcome> run;
        try (PipedOutputStream pipe = new PipedOutputStream()) {
            System.setIn(new PipedInputStream(pipe));
            run = CompletableFuture.supplyAsync(() -> launch(out, "--events", "-", "--delay", "60"));
            pipe.write(EVENTS.substring(0, firstLine).getBytes(StandardCharsets.UTF_8));
            pipe.flush();
            while (out.size() == 0 && !run.isDone()) {
                Thread.sleep(10);
            }
            // Longer than the simulated clock waits for any other activity.
            Thread.sleep(400);
            assertThat(out.toString(StandardCharsets.UTF_8)).hasLineCount(1);
            pipe.write(EVENTS.substring(firstLine).getBytes(StandardCharsets.UTF_8));
        } finally {
            System.setIn(original);
        }
        assertThat(run.get().assertSuccess().stdout()).isEqualTo(ANSWERS);
    }

    @Test
    void theJarCarriesTheReaderAndNoCompiler() throws IOException {
        try (ZipFile jar = new ZipFile(folder.resolve("toy.jar").toFile())) {
            assertThat(jar.stream().map(entry -> entry.getName()))
                    .contains("dev/splc/runtime/events/EventReader.class", "spl/application/Op0_answer.bin")
                    .noneMatch(name -> name.contains("antlr") || name.contains("frontend"));
        }
    }

    @Test
    void resumesFromASnapshot() {
        Spl program = Spl.alone("toy.alarm", "abs")
                .toolkit(new AlarmToolkit())
                .data("in.jsonl", EVENTS)
                .arguments("--events", "data/in.jsonl", "--delay", "60");
        assertThat(SaveAndRestore.assertResumes(program).stdout()).isEqualTo(ANSWERS);
    }

    @Test
    void anOperatorReadsAFileBesideItsSourceOrTheApplicationAndCallsSplFunctions() {
        Spl program = Spl.graph("() as Inner = lib::Ringer() {}")
                .file("lib/Ringer.spl", """
                        namespace lib;
                        int32 twice(int32 n) { return 2 * n; }
                        public composite Ringer { graph () as Run = toy::Alarm() { param program: "x.alarm"; } }
                        """)
                .toolkit(new AlarmToolkit());
        assertThat(program.check())
                .contains("lib/Ringer.spl:3:", "there is no file or folder `lib/x.alarm` or `x.alarm`", "[E1601]");
        assertThat(program.file("x.alarm", "\n twize").check()).contains("x.alarm:2:2: error", "did you mean `twice`?");
        assertThat(program.file("lib/x.alarm", "twice").java().values())
                .anyMatch(java -> java.contains("int twice(int n)"));
    }

    @Test
    void theRequestLearnsWhatWasRead() {
        List<Path> read = new ArrayList<>();
        assertThat(COMPILER.check(CompileRequest.builder(folder.resolve("toy.alarm"))
                        .onRead(read::add)
                        .build()))
                .isEmpty();
        assertThat(read).containsExactly(folder.resolve("toy.alarm"));
    }
}
