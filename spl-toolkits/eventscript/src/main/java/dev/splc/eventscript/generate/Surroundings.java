package dev.splc.eventscript.generate;

import com.palantir.javapoet.CodeBlock;
import dev.splc.eventscript.model.DataType;
import java.util.Optional;

/** Where the events go that leave a pipeline, and how its groups expire. */
public interface Surroundings {
    /**
     * Statements that send an event on its way, which see its {@code value}, the {@code machine} and a {@code place}.
     * Nothing if it has nowhere to go.
     */
    Optional<CodeBlock> send(String event, DataType type);

    /** A statement that tells a machine with groups when they expire; nothing if they never do. */
    Optional<CodeBlock> expiry(String machine);
}
