package dev.splc.e2e.flink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.flink.FlinkLibrary;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A JobManager and two TaskManagers as processes of their own, and Flink's own command line. */
class KilledTaskManagerTest {
    @TempDir
    Path root;

    private final List<Process> processes = new ArrayList<>();

    @AfterEach
    void endProcesses() throws InterruptedException {
        for (Process process : processes) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void theOutputIsExactThoughATaskManagerIsKilled() throws Exception {
        Rest rest = new Rest(freePort());
        Folder folder = Totals.writeTo(root).file("conf/config.yaml", configuration(rest.port()));
        start("jobmanager", "runtime.entrypoint.StandaloneSessionClusterEntrypoint", "--configDir", "conf");
        Map<String, Process> taskManagers = new HashMap<>();
        for (String name : List.of("first", "second")) {
            taskManagers.put(
                    name,
                    start(
                            name,
                            "runtime.taskexecutor.TaskManagerRunner",
                            "--configDir",
                            "conf",
                            "-D",
                            "taskmanager.resource-id=" + name));
        }
        folder.splc("build", ".", "--target", "flink", "-o", "job.jar").assertSuccess();
        rest.awaitMatch("overview", "\"taskmanagers\":(2)");

        Process client = start("client", "client.cli.CliFrontend", "run", "job.jar", "--checkpoint-dir", "saved");
        Folder.await(() -> !client.isAlive() || folder.lines("out.csv").size() > 50);
        assertThat(client.isAlive()).as("%s", folder.lines("client.log")).isTrue();
        String job = rest.runningJob("Main");
        rest.awaitCheckpoint(job);
        String sink =
                rest.awaitMatch("jobs/" + job, "\"id\":\"(\\w+)\",\"slotSharingGroupId\":\"\\w+\",\"name\":\"Out\"");
        taskManagers
                .get(rest.awaitMatch("jobs/" + job + "/vertices/" + sink, "\"taskmanager-id\":\"(\\w+)"))
                .destroyForcibly()
                .waitFor();
        assertThat(folder.lines("out.csv")).hasSizeLessThan(Totals.TUPLES);
        rest.awaitMatch("jobs/" + job + "/checkpoints", "\"counts\":\\{\"restored\":([1-9])");
        folder.file("go", "");

        assertThat(client.waitFor(3, TimeUnit.MINUTES)).isTrue();
        assertThat(client.exitValue()).as("%s", folder.lines("client.log")).isZero();
        assertThat(folder.lines("client.log")).contains("warning: Flink restarts the job from its latest checkpoint");
        Totals.assertExact(folder);
    }

    private Process start(String name, String mainClass, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx512m",
                "--add-opens=java.base/java.util=ALL-UNNAMED",
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=error",
                "-Djava.io.tmpdir=" + root,
                "-cp",
                FlinkLibrary.folder() + File.separator + "*",
                "org.apache.flink." + mainClass));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(root.toFile())
                .redirectErrorStream(true)
                .redirectOutput(root.resolve(name + ".log").toFile());
        builder.environment().put("FLINK_CONF_DIR", root.resolve("conf").toString());
        Process process = builder.start();
        processes.add(process);
        return process;
    }

    /** The sizes are those that Flink's start scripts would work out. */
    private static String configuration(int restPort) throws IOException {
        return """
                jobmanager.rpc.address: 127.0.0.1
                jobmanager.rpc.port: %d
                jobmanager.bind-host: 127.0.0.1
                rest.address: 127.0.0.1
                rest.bind-address: 127.0.0.1
                rest.port: %d
                web.refresh-interval: 100 ms
                heartbeat.interval: 500 ms
                execution.checkpointing.interval: 200 ms
                taskmanager.host: 127.0.0.1
                taskmanager.bind-host: 127.0.0.1
                taskmanager.load-balance.mode: SLOTS
                taskmanager.numberOfTaskSlots: 2
                taskmanager.cpu.cores: 1
                taskmanager.memory.task.heap.size: 256m
                taskmanager.memory.task.off-heap.size: 0m
                taskmanager.memory.framework.heap.size: 128m
                taskmanager.memory.framework.off-heap.size: 128m
                taskmanager.memory.managed.size: 16m
                taskmanager.memory.network.min: 16m
                taskmanager.memory.network.max: 16m
                taskmanager.memory.jvm-metaspace.size: 256m
                taskmanager.memory.jvm-overhead.min: 192m
                taskmanager.memory.jvm-overhead.max: 192m
                """.formatted(freePort(), restPort);
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
