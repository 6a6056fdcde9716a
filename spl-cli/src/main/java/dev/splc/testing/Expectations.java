package dev.splc.testing;

import dev.splc.runtime.diff.Diff;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The {@code expected} folder of a case. Make it before the run, so that it can tell what the run wrote. */
final class Expectations {
    private static final String STDOUT = "stdout";
    private static final String EVENTS = "events";
    private static final String STDERR_HAS = "stderr-has";
    private static final String EXIT = "exit";
    private static final String UNORDERED = ".unordered";
    private static final Pattern STACK_FRAME = Pattern.compile("(?m)^\\s+at [\\w$./]+\\(.*\\)$");

    /** Lines hold one char for each byte, so that bytes that are not UTF-8 are compared too. */
    private static final Diff<String> LINES = new Diff<>(
            String::equals, line -> new String(line.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8));

    private final Path folder;
    private final Path data;
    private final Map<String, Path> files;
    private final Map<String, FileTime> inputs = new HashMap<>();

    Expectations(Path folder, Path data) throws IOException {
        this.folder = folder;
        this.data = data;
        this.files = Scratch.files(folder);
        // Such as .gitkeep.
        files.keySet().removeIf(name -> name.startsWith("."));
        for (Map.Entry<String, Path> input : Scratch.files(data).entrySet()) {
            inputs.put(input.getKey(), Files.getLastModifiedTime(input.getValue()));
        }
    }

    /** Returns the names of the files that it updated. A run that went wrong updates none. */
    List<String> check(int status, Execution execution, boolean update) throws IOException, TestFailure {
        checkEnd(status, execution);
        if (files.isEmpty()) {
            if (!update) {
                throw new TestFailure("expected/ is empty; --update fills it with what the program gives");
            }
            return write(everythingWritten(execution));
        }
        List<String> problems = new ArrayList<>();
        Map<String, byte[]> changes = new TreeMap<>();
        for (Map.Entry<String, Path> file : files.entrySet()) {
            String name = file.getKey();
            if (name.equals(EXIT) || name.equals(STDERR_HAS)) {
                continue;
            }
            boolean isPrinted = name.equals(STDOUT) || name.equals(EVENTS);
            String output = name.endsWith(UNORDERED) ? name.substring(0, name.length() - UNORDERED.length()) : name;
            if (!isPrinted && !Files.isRegularFile(data.resolve(output))) {
                problems.add("data/" + output + " was not written");
                continue;
            }
            byte[] actual = isPrinted ? execution.stdout() : Files.readAllBytes(data.resolve(output));
            Optional<String> diff = compare(name, Files.readAllBytes(file.getValue()), actual);
            if (diff.isPresent() && update) {
                changes.put(name, actual);
            } else if (diff.isPresent()) {
                problems.add("expected/" + name + " differs (- expected, + actual):\n" + diff.get());
            }
        }
        if (!problems.isEmpty()) {
            throw new TestFailure(String.join("\n", problems));
        }
        return write(changes);
    }

    private void checkEnd(int status, Execution execution) throws IOException, TestFailure {
        String exit = text(EXIT).orElse("0").strip();
        if (!exit.matches("\\d{1,3}")) {
            throw new TestFailure("expected/exit must hold an exit status, not \"" + exit + "\"");
        }
        String stderr = execution.stderr();
        Optional<String> missing = text(STDERR_HAS)
                .orElse("")
                .lines()
                .filter(line -> !stderr.contains(line))
                .findFirst();
        String problem;
        if (status != Integer.parseInt(exit)) {
            problem = "the exit status is " + status + ", not " + exit;
        } else if (STACK_FRAME.matcher(stderr).find()) {
            problem = "a Java stack trace reached the user";
        } else if (missing.isPresent()) {
            problem = "\"" + missing.get() + "\", of expected/stderr-has, did not occur";
        } else {
            return;
        }
        throw new TestFailure(
                problem + "; standard error" + (stderr.isEmpty() ? " is empty" : ":\n" + execution.lastOfStderr()));
    }

    private Optional<String> text(String name) throws IOException {
        Path file = files.get(name);
        return file == null
                ? Optional.empty()
                : Optional.of(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
    }

    private static Optional<String> compare(String name, byte[] expected, byte[] actual) throws TestFailure {
        if (name.equals(EVENTS)) {
            return Events.compare(expected, actual);
        }
        return name.endsWith(UNORDERED)
                ? LINES.between(
                        lines(expected).sorted().toList(),
                        lines(actual).sorted().toList())
                : LINES.between(lines(expected).toList(), lines(actual).toList());
    }

    private static Stream<String> lines(byte[] text) {
        return new String(text, StandardCharsets.ISO_8859_1).lines();
    }

    private Map<String, byte[]> everythingWritten(Execution execution) throws IOException {
        Map<String, byte[]> written = new TreeMap<>();
        for (Map.Entry<String, Path> file : Scratch.files(data).entrySet()) {
            boolean isReserved = Set.of(STDOUT, EVENTS, STDERR_HAS, EXIT).contains(file.getKey());
            if (!isReserved && !Files.getLastModifiedTime(file.getValue()).equals(inputs.get(file.getKey()))) {
                written.put(file.getKey(), Files.readAllBytes(file.getValue()));
            }
        }
        written.put(STDOUT, execution.stdout());
        return written;
    }

    private List<String> write(Map<String, byte[]> contents) throws IOException {
        for (Map.Entry<String, byte[]> each : contents.entrySet()) {
            Path file = folder.resolve(each.getKey());
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.write(file, each.getValue());
        }
        return List.copyOf(contents.keySet());
    }
}
