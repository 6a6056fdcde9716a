package dev.splc.codegen.source;

import dev.splc.codegen.diagnostic.ToolkitCode;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The system's {@code perl}, started without a shell, and without a file in the source folder. */
public final class Perl {
    private static final int MAX_MEBIBYTES = 8;
    private static final int MAX_OUTPUT = MAX_MEBIBYTES << 20;
    private static final int MAX_MESSAGE = 2000;
    private static final Pattern PLACE = Pattern.compile(" at " + Template.NAME_IN_PERL + " line (\\d{1,9})");

    private final List<String> arguments;

    public Perl(List<String> arguments) {
        this.arguments = arguments;
    }

    /** Empty after reporting an error. The program runs in the given folder, unless that lies in a jar. */
    Optional<SourceFile> expand(Template template, Path directory, Consumer<Diagnostic> problems) {
        Span start = new Span(template.file, 0, 0);
        try {
            Path script = Files.createTempFile("splc", ".pl");
            Path errors = script.resolveSibling(script.getFileName() + ".err");
            try {
                Files.writeString(script, template.program());
                return run(template, command(script, directory), Files.createFile(errors), problems);
            } finally {
                Files.deleteIfExists(script);
                Files.deleteIfExists(errors);
            }
        } catch (IOException e) {
            problems.accept(Diagnostic.of(ToolkitCode.PERL_FAILED, start, "cannot run perl: " + e.getMessage())
                    .withHint("a .splmm source needs `perl` on the PATH"));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            problems.accept(Diagnostic.of(ToolkitCode.PERL_FAILED, start, "perl was interrupted"));
        }
        return Optional.empty();
    }

    private ProcessBuilder command(Path script, Path directory) {
        List<String> words = new ArrayList<>(List.of("perl", "--", script.toString()));
        words.addAll(arguments);
        ProcessBuilder command = new ProcessBuilder(words);
        return directory.getFileSystem().equals(FileSystems.getDefault())
                ? command.directory(directory.toFile())
                : command;
    }

    private static Optional<SourceFile> run(
            Template template, ProcessBuilder command, Path errors, Consumer<Diagnostic> problems)
            throws IOException, InterruptedException {
        Process process = command.redirectError(errors.toFile()).start();
        try (InputStream out = process.getInputStream()) {
            process.getOutputStream().close();
            byte[] output = out.readNBytes(MAX_OUTPUT + 1);
            Optional<SourceFile> expansion = output.length > MAX_OUTPUT
                    ? Optional.empty()
                    : template.expansion(new String(output, StandardCharsets.UTF_8), MAX_OUTPUT);
            if (expansion.isEmpty()) {
                problems.accept(Diagnostic.of(
                        ToolkitCode.PERL_FAILED,
                        new Span(template.file, 0, 0),
                        "the Perl writes more than " + MAX_MEBIBYTES + " MiB, the limit for one source file"));
                return expansion;
            }
            int status = process.waitFor();
            String said = said(errors);
            if (status != 0) {
                problems.accept(located(
                        ToolkitCode.PERL_FAILED, template, said.isEmpty() ? "it ended with status " + status : said));
                return Optional.empty();
            } else if (!said.isEmpty()) {
                problems.accept(located(ToolkitCode.PERL_WARNING, template, said));
            }
            return expansion;
        } finally {
            process.destroyForcibly();
        }
    }

    private static String said(Path errors) throws IOException {
        try (InputStream in = Files.newInputStream(errors)) {
            return new String(in.readNBytes(MAX_MESSAGE), StandardCharsets.UTF_8)
                    .replaceAll("(?m)^.*\\.pl (aborted due to compilation errors|had compilation errors)\\.$", "")
                    .strip();
        }
    }

    private static Diagnostic located(ToolkitCode code, Template template, String said) {
        Matcher place = PLACE.matcher(said);
        if (!place.find()) {
            return Diagnostic.of(code, new Span(template.file, 0, 0), "perl: " + said);
        }
        String message = said.substring(0, place.start()) + said.substring(place.end());
        return Diagnostic.of(
                code,
                template.line(Integer.parseInt(place.group(1))),
                "perl: " + message.replace(" at " + Template.NAME_IN_PERL + " line", " at line"));
    }
}
