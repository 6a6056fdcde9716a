package dev.splc.testing;

import dev.splc.codegen.CompileRequest;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The application that some tests are about.
 *
 * @param request compiles it together with its tests
 * @param sources the absolute folder of its own SPL and its {@code data}
 * @param java the Java that splc compiles with it, if that lies outside {@code sources}
 */
record Subject(
        CompileRequest request, Path sources, @Nullable Path java) {}
