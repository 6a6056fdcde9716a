package dev.splc.e2e.eventscript;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.cli.Main;
import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Reruns;
import dev.splc.e2e.harness.SaveAndRestore;
import dev.splc.e2e.harness.Spl;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts that run alone: their input, their flags and their saved state. */
class StandaloneTest {
    private static final String WATCH = """
            in {string id; double[] load; object note;} Beat group(Beat.id)
            out {string id; double sum; object note;} Silent
            { sums = new double[1]; }
            ( (Beat(beat) { sums[0] += beat.load[0]; }){1,3} - Beat(){2}
              | Beat(){2} ( elapse[5 seconds]() | arrive[.:.:07]() ) { !>Silent({id: group[0], sum: sums[0], note: beat.note}); } )*
            """;
    private static final String[] BEATS = {
        "Beat {'id': 'a', 'load': [1], 'note': [1]}",
        "00:00:02 Beat {'id': 'a', 'load': [2], 'note': [2]}",
        "00:00:03 Beat {'id': 'b', 'load': [4], 'note': [3]}",
        "00:00:04 Beat {'id': 'b', 'load': [8], 'note': [4]}",
        "00:00:10 Beat {'id': 'a', 'load': [16], 'note': [5]}",
        "00:00:11 Beat {'id': 'a', 'load': [32], 'note': [6]}",
        "00:01:00"
    };
    private static final List<String> SILENCES = List.of(
            "00:00:07 Silent {'id':'a','sum':3.0,'note':[2]}",
            "00:00:07 Silent {'id':'b','sum':12.0,'note':[4]}",
            "00:00:16 Silent {'id':'a','sum':51.0,'note':[6]}");

    @TempDir
    Path folder;

    private Outcome splc(String command) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(List.of(command.split(" ", -1)), folder, out, err);
        return new Outcome(
                status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8), Map.of());
    }

    @Test
    void aTimeMayWriteItsOffsetInAnyUsualWay() {
        Outcome outcome = Spl.alone("x.es", "in {} A  out {} Z  ( A() { !>Z(); } )*")
                .data("in.jsonl", """
                        {"at": "2026-01-01T00:00:01.000+0000", "event": "A"}
                        {"at": "2026-01-01 02:00:02+02", "event": "A"}
                        {"at": "2026-01-01T01:00:03+01:00[Europe/Paris]", "event": "A"}
                        {"at": "2026-01-01T00:00:04", "event": "A"}
                        """)
                .arguments("--events", "data/in.jsonl")
                .run();
        assertThat(Trace.emitted(outcome)).containsExactly("00:00:01 Z", "00:00:02 Z", "00:00:03 Z", "00:00:04 Z");
    }

    @Test
    void aMalformedLineNamesItsLineAndField() throws IOException {
        Map<String, String> mistakes = Map.of(
                "A {'n': 1.5}", "field `value.n`: expected a whole number of at most 64 bits, but found 1.5",
                "A {'n': '1'}", "field `value.n`: expected a whole number, but found \"1\"",
                "A {'n': 1}", "field `value.parts`: it is missing",
                "A {'n': 1, 'n': 1}", "field `value.n`: it is given twice",
                "A {'parts': [{'t': 0, 'on': true}, {'t': 'noon'}]}", "field `value.parts[1].t`: expected a time",
                "A {'parts': [{'on': 1}]}", "field `value.parts[0].on`: expected true or false",
                "A {'parts': null}", "field `value.parts`: expected an array, but found null",
                "A", "field `value`: expected an object, but found no value",
                "S []", "field `value`: expected a string, but found an array",
                "Z", "field `event`: there is no input event \"Z\"; the input events are A, S, L");
        try (Reruns runs =
                new Reruns(Trace.alone("in {long n; {time t; boolean on;}[] parts;} A, string S, string[] L  .*"))) {
            for (Map.Entry<String, String> mistake : mistakes.entrySet()) {
                Files.writeString(runs.path("data/in.jsonl"), Trace.json(mistake.getKey()));
                runs.run().assertFailure("in.jsonl:2: error:", mistake.getValue());
            }
            runs.run("--idle-timeout", "1").assertFailure("the script has no group clause");
        }
    }

    @Test
    void theCommandLineNamesTheStagesOfAPipeline() throws IOException {
        Files.writeString(
                folder.resolve("z.es"),
                "in long A, {} Reset out long B, long Seen (A(n) { !>Seen(n); !>B(n * 2); } | Reset())*");
        Files.writeString(
                folder.resolve("a.es"),
                "in double B, {} Reset out double Sum { s = 0; } (B(n) { s += n; !>Sum(s); } | Reset() { s = 0; })*");
        Files.writeString(folder.resolve("in.jsonl"), Trace.json("A 1", "A 2", "Reset", "A 3"));
        assertThat(Trace.emitted(splc("run z.es a.es --no-dfa --events in.jsonl")))
                .containsExactly("Seen 1", "Sum 2.0", "Seen 2", "Sum 6.0", "Seen 3", "Sum 6.0");
    }

    @Test
    void aJarCarriesNoCompilerAndFlagsAreForScriptsOnly() throws IOException {
        Files.writeString(folder.resolve("x.es"), "in {} A  A() A()");
        assertThat(splc("build x.es --max-states 2 -o x.jar").assertSuccess().stderr())
                .contains("limit of 2 states");
        try (ZipFile jar = new ZipFile(folder.resolve("x.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .anyMatch(name -> name.endsWith("PathAutomaton.class"))
                    .noneMatch(name -> name.matches(".*(antlr|javapoet|frontend|codegen).*"));
        }
        Files.writeString(folder.resolve("Main.spl"), "composite Main { graph stream<int32 n> N = Beacon() {} }");
        assertThat(splc("check Main.spl --no-dfa").status()).isNotZero();
    }

    @Test
    void groupsVariablesPathsAndTimersAreSavedAndRestored() {
        assertThat(Trace.emitted(SaveAndRestore.assertResumes(Trace.alone(WATCH, BEATS))))
                .isEqualTo(SILENCES);
        assertThat(Trace.emitted(SaveAndRestore.assertResumes(
                        Trace.alone(WATCH, BEATS).guestFlag("--no-dfa", "true").arguments("--idle-timeout", "8"))))
                .containsExactly(SILENCES.get(0), SILENCES.get(1), "00:00:16 Silent {'id':'a','sum':48.0,'note':[6]}");
    }
}
