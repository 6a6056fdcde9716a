package dev.splc.codegen.spi;

import dev.splc.frontend.source.SourceFile;
import dev.splc.runtime.PublicApi;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A set of operators, functions and SPL sources. Implementations are found through {@link java.util.ServiceLoader}. */
@PublicApi
public interface Toolkit {
    List<PrimitiveOperator> operators();

    /** Classes with {@code SplFunction} methods. */
    default List<Class<?>> functionClasses() {
        return List.of();
    }

    /** Types, functions and composites written in SPL. */
    default List<SourceFile> sources() {
        return List.of();
    }

    /** The languages other than SPL whose programs its operators run. */
    default List<GuestLanguage> languages() {
        return List.of();
    }

    /** For the qualified name of an operator that the toolkit knowingly lacks, what to tell the user. */
    default Map<String, String> omitted() {
        return Map.of();
    }

    /**
     * The operator for a user's class that is annotated {@code SplOperator}, if this toolkit knows how to run one.
     *
     * @throws InvalidDeclaration if the class is at fault
     */
    default Optional<PrimitiveOperator> adapt(Class<?> type, String namespace) {
        return Optional.empty();
    }
}
