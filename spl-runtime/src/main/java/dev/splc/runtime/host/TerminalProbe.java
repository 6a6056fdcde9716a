package dev.splc.runtime.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Which standard streams lead to a terminal. Java cannot tell that of standard error, so a shell is asked. */
record TerminalProbe(int findings) {
    private static final int INPUT = 1;
    private static final int OUTPUT = 2;
    private static final int PIPED = 4;
    private static final int BACKGROUND = 8;
    private static final int ERROR = 16;

    /** Its exit status is the sum of the findings. */
    private static final String SCRIPT = """
            [ -t 2 ] || exit 0
            exec 2>/dev/null
            n=16
            [ -t 0 ] && n=$((n + 1))
            [ -t 1 ] && n=$((n + 2))
            [ -p /dev/stdout ] && n=$((n + 4))
            case $(ps -o stat= -p $$) in '' | *+*) ;; *) n=$((n + 8)) ;; esac
            exit $n
            """;

    static TerminalProbe ofProcess() {
        try {
            // Where the system says so, a redirected run is spared the shell.
            Path error = Path.of("/proc/self/fd/2");
            if ("dumb".equals(System.getenv("TERM"))
                    || (Files.isSymbolicLink(error)
                            && !Files.readSymbolicLink(error).startsWith("/dev"))) {
                return new TerminalProbe(0);
            }
            int status = new ProcessBuilder("/bin/sh", "-c", SCRIPT)
                    .inheritIO()
                    .start()
                    .waitFor();
            return new TerminalProbe(status < 2 * ERROR ? status : 0);
        } catch (IOException noShell) {
            return new TerminalProbe(0);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return new TerminalProbe(0);
        }
    }

    boolean hasInput() {
        return (findings & INPUT) != 0;
    }

    boolean hasOutput() {
        return (findings & OUTPUT) != 0;
    }

    boolean hasError() {
        return (findings & ERROR) != 0;
    }

    /** Whether no other process is likely to write there: the shell, or a pipeline's next command. */
    boolean isUndisturbed() {
        return (findings & (PIPED | BACKGROUND)) == 0;
    }
}
