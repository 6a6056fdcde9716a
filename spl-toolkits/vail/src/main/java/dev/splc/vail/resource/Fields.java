package dev.splc.vail.resource;

import dev.splc.vail.value.Json;
import dev.splc.vail.value.Values;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One JSON object of a definition. It checks the members that are read, and reports those that are not. */
public final class Fields {
    /** They describe a resource, and ask nothing of the run. */
    private static final Set<String> DESCRIPTIVE =
            Set.of("description", "_id", "kind", "resource", "$schema", "comment", "interface", "displayName");

    private final Map<String, @Nullable Object> members;
    private final String pointer;
    private final BiConsumer<String, String> warnings;
    private final Set<String> read = new HashSet<>();

    /** Warnings come as a JSON pointer and a message. */
    public Fields(@Nullable Object value, String pointer, BiConsumer<String, String> warnings) {
        if (!(value instanceof Map)) {
            throw new DefinitionError(pointer, "expected an object, but found " + Values.describe(value));
        }
        this.members = Values.asObject(value, "a definition");
        this.pointer = pointer;
        this.warnings = warnings;
    }

    public static String child(String pointer, Object name) {
        return pointer + "/" + name.toString().replace("~", "~0").replace("/", "~1");
    }

    Map<String, @Nullable Object> members() {
        return members;
    }

    String pointerTo(String name) {
        return members.containsKey(name) ? child(pointer, name) : pointer;
    }

    DefinitionError error(String name, String message) {
        return new DefinitionError(pointerTo(name), message);
    }

    /** The one of several spellings that is present, or else the first. */
    String spelling(String... names) {
        return Arrays.stream(names)
                .filter(name -> members.get(name) != null)
                .findFirst()
                .orElse(names[0]);
    }

    @Nullable
    Object value(String name) {
        read.add(name);
        return members.get(name);
    }

    private <T> @Nullable T typed(String name, Class<T> type, String expected) {
        Object value = value(name);
        if (value != null && !type.isInstance(value)) {
            throw error(name, "`" + name + "` must be " + expected + ", not " + Values.describe(value));
        }
        return type.cast(value);
    }

    @Nullable
    String text(String name) {
        return typed(name, String.class, "a string");
    }

    String requiredText(String name) {
        String text = text(name);
        if (text == null) {
            throw error(name, "`" + name + "` is missing");
        }
        return text;
    }

    boolean flag(String name) {
        return Boolean.TRUE.equals(typed(name, Boolean.class, "true or false"));
    }

    @Nullable
    Long integer(String name) {
        return typed(name, Long.class, "an integer");
    }

    /** An array of strings, or a single one. */
    List<String> texts(String name) {
        Object value = value(name);
        List<?> items = value == null ? List.of() : value instanceof List<?> list ? list : List.of(value);
        if (!items.stream().allMatch(String.class::isInstance)) {
            throw error(name, "`" + name + "` must be an array of strings");
        }
        return items.stream().map(String.class::cast).toList();
    }

    Fields object(String name) {
        return new Fields(Objects.requireNonNullElse(value(name), Map.of()), pointerTo(name), warnings);
    }

    List<Fields> objects(String name) {
        List<?> items = Objects.requireNonNullElse(typed(name, List.class, "an array"), List.of());
        return IntStream.range(0, items.size())
                .mapToObj(i -> new Fields(items.get(i), child(pointerTo(name), i), warnings))
                .toList();
    }

    /** An object of objects, or an array of objects with names. A string stands for an object with one member. */
    Map<String, Fields> named(String name, String shorthandMember) {
        Map<String, Fields> named = new LinkedHashMap<>();
        if (value(name) instanceof List) {
            for (Fields item : objects(name)) {
                if (named.put(item.requiredText("name"), item) != null) {
                    throw item.error("name", "`" + item.requiredText("name") + "` is declared twice");
                }
            }
        } else {
            Fields all = object(name);
            all.members.forEach((key, item) -> {
                Fields fields = new Fields(
                        item instanceof String ? Values.object(shorthandMember, item) : item,
                        all.pointerTo(key),
                        warnings);
                fields.read.add("name");
                named.put(key, fields);
            });
        }
        return named;
    }

    /** The definition's name, checked for its kind. */
    String name(ResourceKind kind) {
        String given = requiredText("name");
        String name = kind == ResourceKind.TOPIC ? Names.canonicalPath(Names.topicIn(null, given)) : given;
        if (!Names.isValid(kind, name)) {
            throw error("name", Json.write(given) + " cannot be the name of a " + kind.singular());
        } else if (Names.simple(name).startsWith("ars_")
                || name.startsWith("system.")
                || name.startsWith("io.vantiq.")
                || (kind == ResourceKind.TYPE && Names.isSystemType(name))) {
            throw error("name", "the name `" + name + "` is reserved");
        }
        return name;
    }

    /** Warns of the members that nothing has read, unless they are empty or switched off. */
    void finish() {
        members.forEach((name, value) -> {
            boolean isOff = value == null || value.equals(false) || value.equals(List.of()) || value.equals(Map.of());
            if (!isOff && !read.contains(name) && !DESCRIPTIVE.contains(name) && !name.startsWith("ars_")) {
                warnings.accept(pointerTo(name), "`" + name + "` is not a known setting here, and has no effect");
            }
        });
    }
}
