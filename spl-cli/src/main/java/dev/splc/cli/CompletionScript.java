package dev.splc.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh to the file that its argument names. The build calls it. */
public final class CompletionScript {
    private CompletionScript() {}

    public static void main(String[] arguments) throws IOException {
        Terminal silent =
                new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), Path.of(""), false);
        Files.writeString(Path.of(arguments[0]), AutoComplete.bash("splc", Main.commands(silent)));
    }
}
