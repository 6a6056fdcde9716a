package dev.splc.vail.source;

import dev.splc.vail.value.Messages;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a source, node or request, by names in any case. Messages name a setting but never show its value,
 * which may be a secret.
 */
public final class Settings {
    public static final String INVALID = "io.vantiq.configuration.invalid";

    private static final Pattern ENVIRONMENT = Pattern.compile("@env\\((\\w+)\\)");

    private final String owner;
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();
    private final Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    /** The owner is for messages, such as "the source Plant". */
    public Settings(String owner, @Nullable Object object) {
        this.owner = owner;
        if (object instanceof Map) {
            values.putAll(Values.asObject(object, owner));
        } else if (object != null) {
            throw invalid("needs an object, not " + Values.typeName(object));
        }
    }

    /** The settings of a declaration, in which {@code @env(NAME)} stands for an environment variable. */
    public static Settings declared(String owner, @Nullable Object object) {
        return new Settings(owner, expand(owner, Values.copy(object)));
    }

    private static @Nullable Object expand(String owner, @Nullable Object value) {
        if (value instanceof Map) {
            Values.asObject(value, owner).replaceAll((name, each) -> expand(owner, each));
        } else if (value instanceof List) {
            Values.asArray(value, owner).replaceAll(each -> expand(owner, each));
        } else if (value instanceof String text) {
            return ENVIRONMENT.matcher(text).replaceAll(reference -> {
                String content = System.getenv(reference.group(1));
                if (content == null) {
                    throw new VailError(INVALID, owner + " needs the environment variable " + reference.group(1));
                }
                return Matcher.quoteReplacement(content);
            });
        }
        return value;
    }

    /** The value under the first of these names that has one. */
    public @Nullable Object value(String... names) {
        known.addAll(List.of(names));
        for (String name : names) {
            if (values.get(name) != null) {
                return values.get(name);
            }
            for (Map.Entry<String, @Nullable Object> setting : values.entrySet()) {
                if (setting.getKey().equalsIgnoreCase(name) && setting.getValue() != null) {
                    return setting.getValue();
                }
            }
        }
        return null;
    }

    public @Nullable String text(String... names) {
        Object value = value(names);
        if (value != null && !(value instanceof String)) {
            throw invalid("needs a String for " + names[0]);
        }
        return (String) value;
    }

    public String requiredText(String... names) {
        String text = text(names);
        if (text == null || text.isEmpty()) {
            throw invalid("needs " + names[0]);
        }
        return text;
    }

    /** An array of Strings, one String, or none. */
    public List<String> texts(String... names) {
        List<String> texts = new ArrayList<>();
        for (Object value : Messages.parameters(value(names))) {
            if (!(value instanceof String text)) {
                throw invalid("needs Strings for " + names[0]);
            }
            texts.add(text);
        }
        return texts;
    }

    public Map<String, @Nullable Object> object(String name) {
        Object value = value(name);
        if (value != null && !(value instanceof Map)) {
            throw invalid("needs an object for " + name);
        }
        return value == null ? Map.of() : Values.asObject(value, name);
    }

    public int whole(String name, int least, int most, int omitted) {
        Object value = value(name);
        if (value == null) {
            return omitted;
        }
        if (Values.key(value) instanceof Long whole && whole >= least && whole <= most) {
            return whole.intValue();
        }
        throw invalid("needs a whole number from " + least + " to " + most + " for " + name);
    }

    /** A number of seconds, which may have a fraction. */
    public Duration seconds(String name, Duration omitted) {
        Object value = value(name);
        if (value == null) {
            return omitted;
        }
        if (value instanceof Number seconds
                && seconds.doubleValue() >= 0
                && seconds.doubleValue() <= Integer.MAX_VALUE) {
            return Duration.ofMillis((long) Math.ceil(seconds.doubleValue() * 1000));
        }
        throw invalid("needs a number of seconds for " + name);
    }

    public boolean truth(String... names) {
        Object value = value(names);
        if (value != null && !(value instanceof Boolean)) {
            throw invalid("needs true or false for " + names[0]);
        }
        return Values.isTrue(value);
    }

    /** The settings that nothing has asked for so far. */
    public Map<String, @Nullable Object> rest() {
        Map<String, @Nullable Object> rest = new LinkedHashMap<>(values);
        rest.keySet().removeIf(known::contains);
        return rest;
    }

    /** Refuses the settings that nothing has asked for. */
    public void finish() {
        Set<String> unknown = rest().keySet();
        if (!unknown.isEmpty()) {
            throw invalid("has no setting " + String.join(" or ", unknown) + "; there are " + String.join(", ", known));
        }
    }

    public VailError invalid(String problem) {
        return new VailError(INVALID, owner + " " + problem);
    }
}
