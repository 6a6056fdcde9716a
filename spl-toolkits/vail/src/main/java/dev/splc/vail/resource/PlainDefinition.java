package dev.splc.vail.resource;

import dev.splc.vail.value.Values;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A topic, source or node. The settings of the last two are checked by the clients that use them. */
public record PlainDefinition(
        ResourceKind kind,
        String name,
        @Nullable String messageType,
        Map<String, @Nullable Object> source,
        Map<String, String> typeReferences)
        implements Definition {

    static PlainDefinition read(ResourceKind kind, Fields fields) {
        String name = fields.name(kind);
        String messageType = fields.text("messageType");
        if (kind == ResourceKind.TOPIC) {
            fields.finish();
        } else if (kind == ResourceKind.SOURCE) {
            fields.requiredText("type");
            fields.object("config");
            fields.flag("active");
        } else {
            fields.text("uri");
            fields.object("ars_properties");
        }
        Map<String, @Nullable Object> source = new LinkedHashMap<>(fields.members());
        source.put("name", name);
        return new PlainDefinition(
                kind,
                name,
                messageType,
                source,
                messageType == null ? Map.of() : Map.of(fields.pointerTo("messageType"), messageType));
    }

    /** For a source: which client it uses, in upper case. */
    public String sourceKind() {
        return Values.text(source.get("type")).toUpperCase(Locale.ROOT);
    }

    /** For a node: whether it stands for the running application. */
    public boolean isOwnNode() {
        return name.equals("self") || "self".equals(source.get("type"));
    }
}
