package dev.splc.lsp;

import dev.splc.frontend.Options;
import java.nio.file.Path;
import java.util.List;

/** What the command line says about every application that the server checks. */
public record Settings(Path workingDirectory, Options options, List<Path> toolkitPath) {}
