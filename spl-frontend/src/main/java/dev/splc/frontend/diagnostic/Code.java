package dev.splc.frontend.diagnostic;

import dev.splc.runtime.PublicApi;

/** The stable identity of a kind of diagnostic. Each phase lists its own in an enum. */
@PublicApi
public interface Code {
    /** A letter, E for errors or W for warnings, and four digits. */
    String id();

    /** One line for the list in the manual. */
    String summary();

    default boolean isError() {
        return id().charAt(0) == 'E';
    }
}
