package dev.splc.benchmarks.harness;

import java.nio.file.Path;

/** Work from the files in a folder to one file. The peers know it by its name, and splc by its main composite. */
public record Job(String name, Path source, String main, Path data) {}
