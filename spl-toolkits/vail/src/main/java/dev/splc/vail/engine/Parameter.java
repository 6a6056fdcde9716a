package dev.splc.vail.engine;

import dev.splc.vail.value.VailType;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A formal parameter of a procedure. */
public record Parameter(
        String name,
        DeclaredType type,
        boolean isRequired,
        @Nullable Supplier<@Nullable Object> defaultValue) {
    public static Parameter named(String name) {
        return new Parameter(name, new DeclaredType(VailType.ANY, 0, DeclaredType.Shape.SINGLE), false, null);
    }

    public Parameter typed(DeclaredType declared) {
        boolean isArray = type.shape() == DeclaredType.Shape.ARRAY;
        return new Parameter(name, isArray ? declared.array() : declared, isRequired, defaultValue);
    }

    public Parameter array() {
        return new Parameter(name, type.array(), isRequired, defaultValue);
    }

    public Parameter required() {
        return new Parameter(name, type, true, defaultValue);
    }

    public Parameter defaulting(Supplier<@Nullable Object> value) {
        return new Parameter(name, type, isRequired, value);
    }
}
