package dev.splc.vail.resource;

import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A type that the application defines.
 *
 * @param isStored false for a schema, which only describes messages or state
 * @param uniqueKeys the natural key, if there is one, and those of the unique indexes
 */
public record TypeDefinition(
        String name,
        Map<String, PropertyDefinition> properties,
        boolean isStored,
        List<String> naturalKey,
        List<List<String>> uniqueKeys,
        boolean rulesSuppressed,
        Map<String, @Nullable Object> source,
        Map<String, String> typeReferences)
        implements Definition {

    /** Whether the system, not the type's author, defines the property. */
    public static boolean isSystemProperty(String name) {
        return name.equals("_id") || name.startsWith("ars_");
    }

    static TypeDefinition read(Fields fields) {
        return read(fields.name(ResourceKind.TYPE), fields);
    }

    /** The definition of one of the system's own types. */
    public static TypeDefinition ofSystem(String name, Map<String, @Nullable Object> definition) {
        return read(name, new Fields(definition, "", (pointer, warning) -> {}));
    }

    private static TypeDefinition read(String name, Fields fields) {
        Map<String, String> references = new LinkedHashMap<>();
        Map<String, PropertyDefinition> properties = PropertyDefinition.readAll(fields, "properties", references);
        String role = fields.text("role");
        boolean hasShared = properties.values().stream().anyMatch(PropertyDefinition::isShared);
        if (role != null && !role.equals("standard") && !role.equals("schema")) {
            throw fields.error("role", "`role` must be \"standard\" or \"schema\"");
        } else if (hasShared && "standard".equals(role)) {
            throw fields.error("role", "a type with a Map or Value property cannot be stored; its role is \"schema\"");
        } else if (fields.value("storageManager") != null) {
            throw fields.error("storageManager", "storage managers are not supported");
        }
        List<String> naturalKey = key(fields, "naturalKey", properties);
        Set<List<String>> uniqueKeys = new LinkedHashSet<>(List.of(naturalKey));
        for (Fields index : fields.objects("indexes")) {
            List<String> key = key(index, "keys", properties);
            if (index.flag("unique") || index.object("options").flag("unique")) {
                uniqueKeys.add(key);
            }
            index.finish();
        }
        uniqueKeys.remove(List.<String>of());
        TypeDefinition type = new TypeDefinition(
                name,
                properties,
                !hasShared && !"schema".equals(role),
                naturalKey,
                List.copyOf(uniqueKeys),
                fields.flag("rulesSuppressed"),
                fields.members(),
                references);
        fields.finish();
        return type;
    }

    /** A minus sign before a name asks for a descending index, which every index also is. */
    private static List<String> key(Fields fields, String member, Map<String, PropertyDefinition> properties) {
        List<String> key = fields.texts(member).stream()
                .map(part -> part.replaceFirst("^-", ""))
                .filter(part -> !part.equals("ars_namespace"))
                .toList();
        for (String part : key) {
            String top = part.split("\\.", 2)[0];
            if (!properties.isEmpty() && !properties.containsKey(top) && !isSystemProperty(top)) {
                throw fields.error(member, "`" + member + "` names `" + part + "`, which is not a property");
            }
        }
        return key;
    }

    @Override
    public ResourceKind kind() {
        return ResourceKind.TYPE;
    }

    /** Throws unless a message has the required properties, and values that suit the declared ones. */
    public void checkMessage(@Nullable Object message) {
        Map<String, @Nullable Object> object = Values.asObject(message, "a message of type " + name);
        for (PropertyDefinition property : properties.values()) {
            if (property.convert(object.get(property.name()), name) == null && property.isRequired()) {
                throw missing(property.name());
            }
        }
    }

    public VailError missing(String property) {
        return new VailError(
                "io.vantiq.type.property.required", "property " + property + " of " + name + " is required");
    }
}
