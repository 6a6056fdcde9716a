package dev.splc.codegen.spi;

import dev.splc.frontend.source.SourceFile;
import dev.splc.runtime.PublicApi;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    /** Reads SPL from a resource that lies beside a class. In messages, it lies in a folder named after the namespace. */
    static SourceFile source(Class<?> neighbour, String namespace, String name) {
        try (InputStream text = Objects.requireNonNull(neighbour.getResourceAsStream(name), name)) {
            return new SourceFile(namespace + "/" + name, new String(text.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
