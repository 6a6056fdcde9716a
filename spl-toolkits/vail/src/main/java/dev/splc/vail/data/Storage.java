package dev.splc.vail.data;

import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A database of types and their instances. Reading from one that does not exist yet does not create it. */
public interface Storage extends AutoCloseable {
    /**
     * A type as the database knows it, both parts in JSON.
     *
     * @param declaration the declaration that was last applied to it; empty if it was only ever created at run time
     */
    record StoredType(String definition, String declaration) {}

    Table table(String type);

    /** By name. */
    Map<String, StoredType> types();

    void putType(String name, StoredType type);

    /** Removes the type, whose instances have been removed. */
    void removeType(String name);

    /** As {@link Table#atomically}, across tables. */
    <T extends @Nullable Object> T atomically(Supplier<T> work);

    @Override
    void close();
}
