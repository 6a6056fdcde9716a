package dev.splc.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/**
 * What a user would see of compiling and running a program.
 *
 * @param stderr the compiler's diagnostics, then the run's messages
 * @param data the data directory afterwards, by relative path
 */
public record Outcome(int status, String stdout, String stderr, Map<String, byte[]> data) {
    public Outcome assertSuccess() {
        assertThat(status).as("exit status; standard error:%n%s", stderr).isZero();
        return this;
    }

    /** Asserts status 1, and a message with all the fragments and without a Java stack trace. */
    public Outcome assertFailure(String... fragments) {
        assertThat(status).as("exit status; standard error:%n%s", stderr).isEqualTo(1);
        assertThat(stderr).contains(fragments);
        return assertNoStackTrace();
    }

    public Outcome assertNoStackTrace() {
        assertThat(stderr).doesNotContainPattern("(?m)^\\s+at [\\w$./]+\\(.*\\)$");
        return this;
    }

    /** Standard output of a run that must have succeeded. */
    public List<String> lines() {
        return assertSuccess().stdout().lines().toList();
    }

    public byte[] bytes(String dataFile) {
        assertThat(data).as("data directory; standard error:%n%s", stderr).containsKey(dataFile);
        return data.get(dataFile);
    }

    public String text(String dataFile) {
        return new String(bytes(dataFile), StandardCharsets.UTF_8);
    }
}
