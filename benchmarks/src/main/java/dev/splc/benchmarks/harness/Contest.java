package dev.splc.benchmarks.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs one job on several engines in turn, and checks that every run writes the same lines. */
public final class Contest {
    private static final String PEERS = "dev.splc.benchmarks.peer.";

    /** Hazelcast asks for these to reach its full speed. */
    private static final List<String> JET_ACCESS = List.of(
            "--add-modules=java.se",
            "--add-exports=java.base/jdk.internal.ref=ALL-UNNAMED",
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
            "--add-opens=java.management/sun.management=ALL-UNNAMED",
            "--add-opens=jdk.management/com.sun.management.internal=ALL-UNNAMED");

    /** The time of the whole process, the time without its start and end, its peak memory, and its parallelism. */
    public record Score(double seconds, double workSeconds, double peakMebibytes, int parallelism) {}

    private final Workbench bench;
    private final Job job;
    private final Path result;
    private @Nullable Path jar;
    private @Nullable Path jobJar;
    private @Nullable Digest agreed;
    private String firstEngine = "";

    public Contest(Workbench bench, Job job) {
        this.bench = bench;
        this.job = job;
        this.result = bench.file("result.csv");
    }

    /** The median score of each engine. The first round tries each parallelism, and the others repeat the best. */
    public Map<Engine, Score> run(List<Engine> engines) throws IOException, InterruptedException {
        System.err.println("running " + job.name());
        Map<Engine, List<Score>> scores = new EnumMap<>(Engine.class);
        for (Engine engine : engines) {
            scores.put(engine, new ArrayList<>(List.of(tune(engine))));
        }
        for (int round = 1; round < Math.max(bench.settings.runs, bench.settings.peerRuns); round++) {
            for (Map.Entry<Engine, List<Score>> entry : scores.entrySet()) {
                if (round < (entry.getKey().isCluster() ? bench.settings.peerRuns : bench.settings.runs)) {
                    entry.getValue()
                            .add(runOnce(entry.getKey(), entry.getValue().get(0).parallelism()));
                }
            }
        }
        Map<Engine, Score> medians = new EnumMap<>(Engine.class);
        scores.forEach((engine, all) -> medians.put(
                engine,
                new Score(
                        Run.median(all, Score::seconds),
                        Run.median(all, Score::workSeconds),
                        Run.median(all, Score::peakMebibytes),
                        all.get(0).parallelism())));
        Files.deleteIfExists(result);
        return medians;
    }

    private Score tune(Engine engine) throws IOException, InterruptedException {
        Score single = runOnce(engine, 1);
        int cores = Runtime.getRuntime().availableProcessors();
        if (!engine.isCluster() || cores == 1) {
            return single;
        }
        Score wide = runOnce(engine, cores);
        return wide.workSeconds() < single.workSeconds() ? wide : single;
    }

    private Score runOnce(Engine engine, int parallelism) throws IOException, InterruptedException {
        Files.deleteIfExists(result);
        double idleSeconds = 0;
        boolean isSpl = engine == Engine.SPLC || engine == Engine.SPLC_ON_FLINK;
        if (isSpl) {
            idleSeconds = bench.runWithMemory(command(engine, 1, emptyInput())).seconds();
            Files.delete(result);
        }
        Run run = bench.runWithMemory(command(engine, parallelism, job.data()));
        check(engine);
        double workSeconds = isSpl ? run.seconds() - idleSeconds : Long.parseLong(run.output()) / 1e9;
        return new Score(run.seconds(), workSeconds, run.peakMebibytes(), parallelism);
    }

    private void check(Engine engine) throws IOException {
        Digest digest = Digest.of(result);
        if (digest.lines() == 0) {
            throw new BenchmarkFailure(job.name() + ": " + engine.title + " wrote nothing; is the input too small?");
        } else if (agreed == null) {
            agreed = digest;
            firstEngine = engine.title;
        } else if (!agreed.equals(digest)) {
            throw new BenchmarkFailure("%s: the %d lines that %s wrote to %s differ from the %d of %s"
                    .formatted(job.name(), digest.lines(), engine.title, result, agreed.lines(), firstEngine));
        }
    }

    private Path emptyInput() throws IOException {
        Path empty = Files.createDirectories(bench.file("empty"));
        try (DirectoryStream<Path> files = Files.newDirectoryStream(job.data())) {
            for (Path file : files) {
                Files.write(empty.resolve(file.getFileName()), new byte[0]);
            }
        }
        return empty;
    }

    private List<String> command(Engine engine, int parallelism, Path data) throws IOException, InterruptedException {
        return switch (engine) {
            case SPLC -> Workbench.tool("java", "-jar", jar(), "--data-directory", data, "result=" + result);
            case SPLC_ON_FLINK ->
                Workbench.tool(
                        "java",
                        "-cp",
                        jobJar() + File.pathSeparator + bench.libraries("flink"),
                        "dev.splc.flink.client.JobMain",
                        "--data-directory",
                        data,
                        "result=" + result);
            case PLAIN ->
                Workbench.tool("java", "-cp", bench.classes(), PEERS + "plain.PlainMain", job.name(), data, result);
            case FLINK ->
                Workbench.tool(
                        "java",
                        "-cp",
                        bench.classesAnd("flink"),
                        PEERS + "flink.FlinkMain",
                        job.name(),
                        data,
                        result,
                        parallelism);
            case JET -> {
                List<String> command = Workbench.tool(
                        "java",
                        "-cp",
                        bench.classesAnd("jet"),
                        PEERS + "jet.JetMain",
                        job.name(),
                        data,
                        result,
                        parallelism);
                command.addAll(1, JET_ACCESS);
                yield command;
            }
        };
    }

    private Path jobJar() throws IOException, InterruptedException {
        if (jobJar == null) {
            jobJar = bench.file(job.name() + "-flink.jar");
            List<String> command = new ArrayList<>(bench.buildCommand(job.source(), job.main(), jobJar));
            command.add("--target=flink");
            bench.run(command);
        }
        return jobJar;
    }

    private Path jar() throws IOException, InterruptedException {
        if (jar == null) {
            jar = bench.build(job.source(), job.main());
        }
        return jar;
    }
}
