package dev.splc.vail.value;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names one instance of a resource. */
public record ResourceReference(String resource, String resourceId) {
    /** The value of a text like {@code /types/Order}, or null. */
    public static @Nullable ResourceReference parse(String text) {
        int slash = text.indexOf('/', 1);
        return text.startsWith("/") && slash > 1 && slash + 1 < text.length()
                ? new ResourceReference(text.substring(1, slash), text.substring(slash + 1))
                : null;
    }

    public Map<String, @Nullable Object> toObject() {
        return Values.object("resource", resource, "resourceId", resourceId);
    }

    @Override
    public String toString() {
        return "/" + resource + "/" + resourceId;
    }
}
