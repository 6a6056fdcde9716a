package dev.splc.vail.resource;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A declared or created resource other than code. */
public sealed interface Definition permits TypeDefinition, ServiceDefinition, PlainDefinition {
    ResourceKind kind();

    String name();

    /** The object that it was read from. It must not be changed. */
    Map<String, @Nullable Object> source();

    /** The types that it names, by the JSON pointer of each name. */
    Map<String, String> typeReferences();

    /** Throws a {@link DefinitionError} at the first fault. */
    static Definition read(ResourceKind kind, Fields fields) {
        return switch (kind) {
            case TYPE -> TypeDefinition.read(fields);
            case SERVICE -> ServiceDefinition.read(fields);
            case TOPIC, SOURCE, NODE -> PlainDefinition.read(kind, fields);
            case RULE, PROCEDURE -> throw new IllegalArgumentException("code is defined by its text");
        };
    }
}
