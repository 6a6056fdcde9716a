package dev.splc.kafka;

import dev.splc.frontend.model.Problems;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A part of a Kafka message, and the attribute that holds it. */
enum Field {
    MESSAGE("message", "Message", payloads()),
    KEY("key", "Key", payloads()),
    TOPIC("topic", "Topic", List.of(Primitive.RSTRING, Primitive.USTRING)),
    PARTITION("partition", "Partition", List.of(Primitive.INT32, Primitive.UINT32)),
    OFFSET("offset", "Offset", List.of(Primitive.INT64, Primitive.UINT64)),
    TIMESTAMP("messageTimestamp", "Timestamp", List.of(Primitive.INT64, Primitive.UINT64));

    final String defaultName;

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // The list is immutable.
    private final List<Primitive> types;

    Field(String defaultName, String title, List<Primitive> types) {
        this.defaultName = defaultName;
        this.title = title;
        this.types = types;
    }

    /** The type itself, or what it holds if it is optional. */
    static Type plain(Type type) {
        return type instanceof Type.OptionalType optional ? optional.value() : type;
    }

    String word() {
        return title.toLowerCase(Locale.ROOT);
    }

    String consumerParameter() {
        return "output" + title + "AttributeName";
    }

    String producerParameter() {
        return word() + "Attribute";
    }

    boolean isPayload() {
        return this == MESSAGE || this == KEY;
    }

    void check(TupleType.Attribute attribute, Span where, Problems problems) {
        if (!types.contains(isPayload() ? plain(attribute.type()) : attribute.type())) {
            problems.error(
                    where,
                    "the attribute `" + attribute.name() + "` has the type " + attribute.type()
                            + ", which cannot hold a Kafka " + word(),
                    "the types for that are "
                            + types.stream().map(Primitive::toString).collect(Collectors.joining(", "))
                            + (isPayload() ? ", and optionals of them" : ""));
        }
    }

    private static List<Primitive> payloads() {
        return List.of(
                Primitive.RSTRING,
                Primitive.USTRING,
                Primitive.BLOB,
                Primitive.INT32,
                Primitive.UINT32,
                Primitive.INT64,
                Primitive.UINT64,
                Primitive.FLOAT32,
                Primitive.FLOAT64);
    }
}
