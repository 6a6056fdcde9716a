package dev.splc.e2e.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Spl;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a state keeper does, whichever database it is. Each test has a scope of its own. */
abstract class KeeperContract {
    @TempDir
    Path folder;

    private final String scope = "it's " + UUID.randomUUID();

    /** The run flags that choose the database. */
    abstract List<String> flags();

    abstract Connection connect() throws SQLException;

    private static Spl program(String variables, String statements) {
        return Spl.program("use spl.state::*; composite Main { var " + variables
                + " graph () as Run = Custom() { logic onProcess: { " + statements + " } } }");
    }

    private String[] arguments(String... more) {
        return Stream.of(flags(), List.of("--scope", scope), List.of(more))
                .flatMap(List::stream)
                .toArray(String[]::new);
    }

    private Outcome run(Spl program, String... more) {
        return program.arguments("--instance", folder.resolve("instance").toString())
                .arguments(arguments(more))
                .run();
    }

    @Test
    void eternalVariablesOutliveTheirJobAndKeepTheirType() {
        Spl program = program(
                "public static mutable list<rstring> s_log { config lifetime: eternal; consistency: causal; sizeHint: 64; }"
                        + " public static mutable int32 s_runs = 0;",
                "appendM(s_log, \"');--\"); s_runs++; println(s_log); println(s_runs);");
        assertThat(run(program).lines()).containsExactly("[\"');--\"]", "1");
        assertThat(run(program).lines()).containsExactly("[\"');--\",\"');--\"]", "1");
        assertThat(run(program, "--scope", scope + "2").lines()).containsExactly("[\"');--\"]", "1");
        run(program("public static mutable list<int32> s_log { config lifetime: eternal; }", "println(s_log);"))
                .assertFailure("holds Main.s_log", "as list<rstring>, but this application declares list<int32>");
        run(program("public static mutable list<rstring> s_log;", "println(s_log);"))
                .assertFailure("as eternal, but this application declares it transient");
    }

    @Test
    void refusesAnotherFormat() throws SQLException {
        Spl program = program("public static mutable int32 s_n;", "s_n++;");
        run(program).assertSuccess();
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute("UPDATE splc_format SET version = 2");
            try {
                run(program).assertFailure("has format version 2, but this application reads version 1");
            } finally {
                statement.execute("UPDATE splc_format SET version = 1");
            }
        }
    }

    @Test
    void jobsShareVariablesMutexesAndConditionsAndSurviveEachOthersDeath() throws Exception {
        Path jar = program(
                        "public static mutable int32 s_atomic; public static mutable int32 s_guarded;"
                                + " public static mutable int32 s_done;",
                        """
                        rstring role = getSubmissionTimeValue("role");
                        if (role == "hog") {
                          s_atomic += 1000;
                          lockMutex("m");
                          println("holding");
                          block(1000.0);
                        }
                        println(s_atomic > 0);
                        for (int32 i in range(200)) {
                          lockMutex("m");
                          int32 before = s_guarded;
                          s_guarded = before + 1;
                          unlockMutex("m");
                          s_atomic++;
                        }
                        lockMutex("m");
                        s_done++;
                        signalCondition("done");
                        while (s_done < (int32)role) awaitCondition("done", "m");
                        unlockMutex("m");
                        println([s_atomic, s_guarded]);
                        """)
                .build(folder.resolve("app.jar"));
        try (Job hog = new Job(jar, arguments("role=hog"))) {
            hog.awaitLine("holding");
            try (Job first = new Job(jar, arguments("role=2"));
                    Job second = new Job(jar, arguments("role=2"))) {
                first.awaitLine("true");
                second.awaitLine("true");
                hog.kill();
                assertThat(first.awaitSuccess()).containsExactly("true", "[1400,400]");
                assertThat(second.awaitSuccess()).containsExactly("true", "[1400,400]");
            }
        }
        try (Job alone = new Job(jar, arguments("role=1"))) {
            assertThat(alone.awaitSuccess()).containsExactly("false", "[200,200]");
        }
    }

    @Test
    void reportsMisusedMutexes() {
        run(program("int32 s_unused = 0;", "unlockMutex(\"m\");")).assertFailure("does not hold the mutex \"m\"");
        run(program("mutable boolean s_locked;", "s_locked = lockMutex(\"m\");"))
                .assertFailure("cannot wait for a mutex");
        Outcome outcome = run(program(
                "int32 s_unused = 0;",
                "println(tryLockMutex(\"m\")); println(awaitCondition(\"c\", \"m\", 0.02)); lockMutex(\"m\");"));
        assertThat(outcome.assertFailure("already holds the mutex \"m\"")
                        .stdout()
                        .lines())
                .containsExactly("true", "false");
    }
}
