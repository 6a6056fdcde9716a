package dev.splc.vail.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One VAIL file.
 *
 * @param description the comment at its top, which describes its first declaration
 */
public record Unit(
        String description, @Nullable Word packageName, List<Import> imports, List<Declaration> declarations) {
    public record Import(Word kind, Word id, @Nullable Word alias) {}
}
