package dev.splc.vail.resource;

import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The forms of the names of resources, and of event paths. */
public final class Names {
    /** The code of the error for a name of the wrong form. */
    public static final String INVALID = "io.vantiq.resource.name.invalid";

    public static final String SCHEDULED_EVENTS = "scheduledevents";
    public static final String ERRORS = "ArsRuleSnapshot";
    public static final String LOGS = "logs";

    private static final String SYSTEM = "system.";
    private static final Pattern QUALIFIED = Pattern.compile("[A-Za-z_]\\w*+(?:\\.[A-Za-z_]\\w*+)*+");
    private static final Pattern LABEL = Pattern.compile("\\w[\\w.\\-]*");
    private static final Pattern VERSIONED = Pattern.compile(QUALIFIED.pattern() + "(?::[\\w.\\-]+)?");
    private static final Set<String> SYSTEM_TYPES = Set.of(
            "rules", "procedures", "types", "topics", "sources", "nodes", "services", SCHEDULED_EVENTS, ERRORS, LOGS);

    private Names() {}

    public static boolean isQualifiedName(String name) {
        return QUALIFIED.matcher(name).matches();
    }

    public static boolean isValid(ResourceKind kind, String name) {
        return switch (kind) {
            case TOPIC -> isTopic(name);
            case RULE -> VERSIONED.matcher(name).matches();
            case NODE, SOURCE -> LABEL.matcher(name).matches();
            case PROCEDURE, TYPE, SERVICE -> isQualifiedName(name);
        };
    }

    /** Every PUBLISH asks, so it does without a pattern. */
    private static boolean isTopic(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c == ' ' || c == '"' || c == '\'' || Character.isISOControl(c)) {
                return false;
            }
        }
        return name.startsWith("/") && !name.endsWith("/") && !name.contains("//");
    }

    /** The part after the last dot. */
    public static String simple(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** Whether it names one of the platform's own resources, which belong to no package. */
    public static boolean isSystemType(String name) {
        return SYSTEM_TYPES.contains(withoutSystem(name));
    }

    public static String withoutSystem(String name) {
        return name.startsWith(SYSTEM) ? name.substring(SYSTEM.length()) : name;
    }

    /** The topic as code in a package means it. One whose first segment has a dot names its package already. */
    public static String topicIn(@Nullable String packageName, String topic) {
        String path = topic.startsWith("/") ? topic : "/" + topic;
        int end = path.indexOf('/', 1);
        boolean isQualified = end > 0 && path.lastIndexOf('.', end) > 0;
        return packageName == null || packageName.isEmpty() || isQualified ? path : "/" + packageName + path;
    }

    /** Without a slash at the end. */
    public static String canonicalPath(String path) {
        return path.length() > 1 && path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    }

    public static String typeEventPath(String type, String operation) {
        return "/types/" + type + "/" + operation;
    }
}
