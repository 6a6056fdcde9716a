package dev.splc.vail.engine;

import dev.splc.vail.resource.Names;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A compiled procedure. */
public record Procedure(
        Origin origin,
        boolean isPrivate,
        StateAccess access,
        List<Parameter> parameters,
        @Nullable DeclaredType result,
        Map<String, @Nullable Object> options,
        String description,
        Body body) {
    /** The statements. There is one argument for each parameter, and the array is the body's to change. */
    public interface Body {
        @Nullable
        Object run(Execution execution, @Nullable Object[] arguments);
    }

    public static Builder named(String name, String file, int line) {
        return new Builder(new Origin(name, file, line, "", null));
    }

    public String name() {
        return origin.name();
    }

    /** Whether it may be called without authentication. */
    public boolean isPublic() {
        return Boolean.TRUE.equals(options.get("ars_public"));
    }

    /** Those that replace the caller's; empty if the caller's hold. */
    public List<String> profiles() {
        return options.get("profiles") instanceof List<?> names
                ? names.stream().map(Values::text).toList()
                : List.of();
    }

    public @Nullable String group() {
        Object group = options.get("ars_group");
        return group == null ? null : Values.text(group).replaceFirst("^/(system\\.)?groups/", "");
    }

    /** Its instance of the {@code procedures} resource. */
    Map<String, @Nullable Object> toInstance() {
        String service = origin.service();
        Map<String, @Nullable Object> instance = Values.object(
                "name",
                service == null ? name() : Names.simple(name()),
                "qualifiedName",
                name(),
                "serviceName",
                service,
                "description",
                description,
                "isPrivate",
                isPrivate,
                "ars_public",
                isPublic());
        options.forEach((key, value) -> instance.put(key.equals("properties") ? "ars_properties" : key, value));
        return instance;
    }

    /** Collects the parts of a declaration; {@link #body} comes last. */
    public static final class Builder {
        private final List<Parameter> parameters = new ArrayList<>();
        private Origin origin;
        private boolean isPrivate;
        private StateAccess access = StateAccess.DEFAULT;
        private @Nullable DeclaredType result;
        private Map<String, @Nullable Object> options = Map.of();
        private String description = "";

        private Builder(Origin origin) {
            this.origin = origin;
        }

        public Builder inPackage(String name) {
            origin = origin.inPackage(name);
            return this;
        }

        public Builder inService(String name) {
            origin = origin.inService(name);
            return this;
        }

        public Builder asPrivate() {
            isPrivate = true;
            return this;
        }

        public Builder access(StateAccess modifier) {
            access = modifier;
            return this;
        }

        public Builder parameter(Parameter parameter) {
            parameters.add(parameter);
            return this;
        }

        public Builder returning(DeclaredType type) {
            result = type;
            return this;
        }

        public Builder with(Map<String, @Nullable Object> clause) {
            options = clause;
            return this;
        }

        public Builder description(String text) {
            description = text;
            return this;
        }

        public Procedure body(Body body) {
            return new Procedure(
                    origin, isPrivate, access, List.copyOf(parameters), result, options, description, body);
        }
    }
}
