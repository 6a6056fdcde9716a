package dev.splc.vail.resource;

import dev.splc.vail.value.Json;
import dev.splc.vail.value.SharedMap;
import dev.splc.vail.value.SharedValue;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.VailType;
import dev.splc.vail.value.Values;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A property of a type, or a state variable of a service. */
public record PropertyDefinition(
        String name,
        VailType type,
        int scale,
        boolean isArray,
        boolean isRequired,
        @Nullable Object defaultValue) {
    private static final Pattern TYPE =
            Pattern.compile("\\s*([\\w.]+)\\s*(?:\\(\\s*(\\d{1,3})\\s*\\))?(\\s*\\[]|\\s+(?i:array))?\\s*");
    private static final int MAX_SCALE = 999;

    /** Reads the member {@code properties}. The names of other types go into the references. */
    static Map<String, PropertyDefinition> readAll(Fields owner, String member, Map<String, String> references) {
        Map<String, PropertyDefinition> properties = new LinkedHashMap<>();
        owner.named(member, "type").forEach((name, fields) -> {
            // An exported type lists the system's properties too.
            if (!TypeDefinition.isSystemProperty(name)) {
                properties.put(name, read(name, fields, references));
            }
        });
        return Collections.unmodifiableMap(properties);
    }

    private static PropertyDefinition read(String name, Fields fields, Map<String, String> references) {
        if (!Names.isQualifiedName(name) || name.contains(".")) {
            throw fields.error("name", Json.write(name) + " cannot be the name of a property");
        }
        Matcher spelled = TYPE.matcher(fields.requiredText("type"));
        if (!spelled.matches()) {
            throw fields.error("type", Json.write(fields.value("type")) + " is not a type");
        }
        Optional<VailType> standard = VailType.named(spelled.group(1));
        if (standard.isEmpty()) {
            references.put(fields.pointerTo("type"), spelled.group(1));
        }
        long scale = Objects.requireNonNullElse(
                fields.integer("scale"), spelled.group(2) == null ? 0L : Long.parseLong(spelled.group(2)));
        if (scale < 0 || scale > MAX_SCALE) {
            throw fields.error("scale", "a scale lies between 0 and " + MAX_SCALE);
        } else if (fields.flag("encrypted")) {
            throw fields.error("encrypted", "encrypted properties are not supported");
        }
        String defaultMember = fields.spelling("default", "defaultValue");
        PropertyDefinition property = new PropertyDefinition(
                name,
                standard.orElse(VailType.OBJECT),
                (int) scale,
                fields.flag(fields.spelling("multi", "array")) || spelled.group(3) != null,
                fields.flag("required"),
                fields.value(defaultMember));
        try {
            property.initialValue();
        } catch (VailError e) {
            throw fields.error(defaultMember, "the default does not suit the property: " + e.getMessage());
        }
        // Every property is indexed.
        fields.flag("indexed");
        fields.finish();
        return property;
    }

    /** Whether it is a {@code Map} or {@code Value}, which cannot be stored. */
    public boolean isShared() {
        return type == VailType.MAP || type == VailType.VALUE;
    }

    /** A new value for an instance or a state that is given none. */
    public @Nullable Object initialValue() {
        if (isArray || !isShared()) {
            return converted(Values.copy(defaultValue));
        } else if (type == VailType.VALUE) {
            SharedValue holder = new SharedValue();
            holder.set(Values.copy(defaultValue));
            return holder;
        }
        SharedMap map = new SharedMap();
        if (defaultValue != null) {
            Values.asObject(Values.copy(defaultValue), "the default of a Map").forEach(map::put);
        }
        return map;
    }

    public @Nullable Object convert(@Nullable Object value, String owner) {
        try {
            return converted(value);
        } catch (VailError e) {
            throw new VailError(e.code(), "property " + name + " of " + owner + ": " + e.getMessage());
        }
    }

    private @Nullable Object converted(@Nullable Object value) {
        return isArray ? type.convertArray(value, scale) : type.convert(value, scale);
    }
}
