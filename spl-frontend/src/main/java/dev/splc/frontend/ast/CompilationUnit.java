package dev.splc.frontend.ast;

import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One parsed file. The default namespace is the empty string. */
public record CompilationUnit(SourceFile file, String namespace, List<Use> uses, List<Definition> definitions) {
    /** {@code use namespace::member;} with a null member for {@code *}. */
    public record Use(String namespace, @Nullable Name member, Span span) {}
}
