package dev.splc.e2e.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The program stops at the second row of its file for so many seconds, or until a file named go appears. */
class ProgressDisplayTest {
    private static final String GRAPH = """
            stream<int32 n> Rows = FileSource() { param file: "in.csv"; }
            () as Print = Custom(Rows) {
              logic onTuple Rows: if (n == 1) {
                printStringLn("first");
              } else if (n == 2) {
                mutable int32 error = 1;
                mutable float64 left = (float64)getSubmissionTimeValue("seconds");
                while (error != 0 && left > 0.0) {
                  left -= 0.1;
                  block(0.1);
                  spl.file::fopen("go", "r", error);
                }
                printString("sec");
                block(0.6);
                printStringLn("ond");
                block(0.6);
                appLog(Log.warn, "third");
                block(0.6);
              }
            }
            """;
    private static final String LINE = "0:\\d\\d  2 rows  [\\d.]+/s  \\[#*-+] \\d+% of in\\.csv";

    @TempDir
    static Path folder;

    @BeforeAll
    static void build() throws Exception {
        Watched.build(folder, GRAPH);
        Files.writeString(folder.resolve("in.csv"), "1\n2\n" + "333333333\n".repeat(199_998));
    }

    private static String shell(String flags) throws Exception {
        Files.deleteIfExists(folder.resolve("go"));
        return Watched.output(
                folder, "sh", "-c", "\"$0\" -jar app.jar seconds=1 " + flags + " 2>&1 >/dev/null", Watched.JAVA);
    }

    @Test
    void withoutATerminalItComesOnRequestAsPlainLines() throws Exception {
        assertThat(shell("")).contains("third").doesNotContain("rows");
        assertThat(shell("--progress"))
                .containsPattern("(?m)^progress: 0:\\d\\d  \\d rows?  ")
                .containsPattern("progress: \\d:\\d\\d  200,000 rows  [\\d.]+K?/s on average\n$")
                .doesNotContain("\033", "\r");
    }

    @Test
    void onATerminalItIsTheDefaultAndLeavesNoTrace() throws Exception {
        onTerminal("seconds=100", () -> {
            Watched.await(
                    ProgressDisplayTest::screen,
                    Pattern.compile("^first\n" + LINE).asPredicate());
            Files.writeString(folder.resolve("go"), "");
        });
    }

    @Test
    void itCanBeTurnedOff() throws Exception {
        onTerminal(
                "seconds=2.5 --no-progress",
                () -> Watched.await(ProgressDisplayTest::screen, screen -> {
                    assertThat(screen).doesNotContain("rows");
                    return screen.contains("ended");
                }));
    }

    private interface Step {
        void run() throws Exception;
    }

    private static void onTerminal(String flags, Step meanwhile) throws Exception {
        assumeTrue(Watched.findProgram("tmux").isPresent(), "there is no tmux on the PATH to act as a terminal");
        Files.deleteIfExists(folder.resolve("go"));
        Path socket = folder.resolve("tmux");
        Files.deleteIfExists(socket);
        tmux("new-session", "-d", "sh", "-c", "\"$0\" -jar app.jar " + flags + "; echo ended $?; cat", Watched.JAVA);
        try {
            meanwhile.run();
            assertThat(Watched.await(ProgressDisplayTest::screen, screen -> screen.contains("ended")))
                    .matches("first\nsecond\n\\S+ WARN Print: third\nended 0");
        } finally {
            tmux("kill-session");
        }
    }

    private static String screen() throws Exception {
        return tmux("capture-pane", "-p").strip();
    }

    private static String tmux(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of("tmux", "-f", "/dev/null", "-S", "tmux"));
        command.addAll(List.of(arguments));
        return Watched.output(folder, command.toArray(String[]::new));
    }
}
