package dev.splc.benchmarks.harness;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The work folder, and the processes that run in it. */
public final class Workbench {
    private static final Path GNU_TIME = Path.of("/usr/bin/time");
    private static final long LONGEST_RUN_MINUTES = 30;

    /** Fills a new folder. */
    public interface DataWriter {
        void write(Path folder) throws IOException;
    }

    public final Settings settings;
    private final Path work;

    public Workbench(Settings settings) throws IOException {
        this.settings = settings;
        this.work = Files.createDirectories(settings.work).toAbsolutePath();
    }

    public Path file(String name) {
        return work.resolve(name);
    }

    public Path source(String name) {
        return settings.home.resolve("spl").resolve(name);
    }

    /** The class path of the peers that need no library. */
    public Path classes() {
        return settings.home.resolve("target/launcher/classes");
    }

    public String classesAnd(String libraries) {
        return classes() + File.pathSeparator + libraries(libraries);
    }

    String libraries(String folder) {
        return classes().resolveSibling(folder) + File.separator + "*";
    }

    /** A folder of input, which is written unless an earlier run completed it. */
    public Path data(String name, DataWriter writer) throws IOException {
        Path folder = Files.createDirectories(work.resolve(name));
        Path stamp = folder.resolve("complete");
        if (!Files.exists(stamp)) {
            System.err.println("writing " + folder);
            writer.write(folder);
            // Otherwise the disk would be busy during the timed runs.
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
                for (Path file : files) {
                    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                        channel.force(false);
                    }
                }
            }
            Files.createFile(stamp);
        }
        return folder;
    }

    public List<String> buildCommand(Path source, String main, Path jar) {
        return List.of(
                settings.splc.toAbsolutePath().toString(),
                "build",
                source.toString(),
                "-M",
                main,
                "-o",
                jar.toString());
    }

    /** Compiles an SPL program, and returns its jar. */
    public Path build(Path source, String main) throws IOException, InterruptedException {
        Path jar = file(source.getFileName() + "-" + main + ".jar");
        run(buildCommand(source, main, jar));
        return jar;
    }

    /** A command of the JDK that runs the benchmarks. */
    public static List<String> tool(String name, Object... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", name).toString());
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        return command;
    }

    public Run run(List<String> command) throws IOException, InterruptedException {
        Path output = file("stdout");
        Path errors = file("stderr");
        Files.deleteIfExists(output);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        long start = System.nanoTime();
        Process process = builder.start();
        if (!process.waitFor(LONGEST_RUN_MINUTES, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new BenchmarkFailure(
                    "no end after " + LONGEST_RUN_MINUTES + " minutes: " + String.join(" ", command));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new BenchmarkFailure("status " + process.exitValue() + " from " + String.join(" ", command) + "\n"
                    + Files.readString(errors));
        }
        return new Run(seconds, Files.readString(output).strip(), Double.NaN);
    }

    public Run runWithMemory(List<String> command) throws IOException, InterruptedException {
        if (!Files.isExecutable(GNU_TIME)) {
            throw new BenchmarkFailure("measuring memory needs GNU time at " + GNU_TIME);
        }
        Path kibibytes = file("peak");
        List<String> wrapped = new ArrayList<>(List.of(GNU_TIME.toString(), "--format=%M", "--output=" + kibibytes));
        wrapped.addAll(command);
        Run run = run(wrapped);
        return new Run(
                run.seconds(),
                run.output(),
                Long.parseLong(Files.readString(kibibytes).strip()) / 1024.0);
    }

    /** The median seconds of each command. They take turns, so that a slow spell of the machine hits them alike. */
    public List<Run> medians(int rounds, List<List<String>> commands) throws IOException, InterruptedException {
        List<List<Run>> runs = new ArrayList<>();
        commands.forEach(command -> runs.add(new ArrayList<>()));
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < commands.size(); i++) {
                runs.get(i).add(run(commands.get(i)));
            }
        }
        return runs.stream()
                .map(each -> new Run(Run.median(each, Run::seconds), each.get(0).output(), Double.NaN))
                .toList();
    }
}
