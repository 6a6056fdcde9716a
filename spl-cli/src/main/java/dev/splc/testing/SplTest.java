package dev.splc.testing;

/** One test that was found. */
public sealed interface SplTest permits CaseFolder, CompositeTest, UnparsedFile {
    /** A case's path, or a file's path and the composite's name. */
    String name();
}
