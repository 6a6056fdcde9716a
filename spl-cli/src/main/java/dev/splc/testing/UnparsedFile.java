package dev.splc.testing;

import dev.splc.frontend.diagnostic.Diagnostic;
import java.util.List;

/** A file that may hold tests but cannot be read, and so counts as one that fails. */
record UnparsedFile(String name, List<Diagnostic> diagnostics) implements SplTest {}
