package dev.splc.vail.builtin;

import java.lang.reflect.Method;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The catalogue of built-in procedures. Only the compiler uses it: generated code calls the methods themselves. */
public final class BuiltIns {
    /** The packages of services, which a call may name or leave out. */
    private static final Pattern QUALIFIER = Pattern.compile("^(system\\.)?(io\\.vantiq\\.(text\\.|ai\\.|a2a\\.)?)?");

    private static final Map<String, Class<?>> TOPICS = new LinkedHashMap<>();
    private static final Map<String, BuiltInProcedure> BY_NAME = new TreeMap<>();

    static {
        add("Conversions", ConversionProcedures.class);
        add("Strings", StringProcedures.class);
        add("Regular expressions", PatternProcedures.class);
        add("Strings, arrays, objects and Maps", CollectionProcedures.class);
        add("Arrays", ArrayProcedures.class);
        add("Objects", ObjectProcedures.class);
        add("Dates and intervals", DateProcedures.class);
        add("Methods of DateTime", InstantMethods.class);
        add("General", GeneralProcedures.class);
        add("URIs and HTML", UriProcedures.class);
        add("XML", XmlProcedures.class);
        add("Math", MathProcedures.class);
        add("Concurrent", ConcurrentProcedures.class);
        add("Time, chance and caches", ClockProcedures.class);
        add("Logging", LogProcedures.class);
        add("Context", ContextProcedures.class);
        add("Event and Test", EventProcedures.class);
        add("References", ResourceProcedures.class);
        add("Encode, Decode and Hash", EncodingProcedures.class);
        add("JWT", JwtProcedures.class);
        add("Template", TemplateProcedures.class);
    }

    private BuiltIns() {}

    private static void add(String topic, Class<?> owner) {
        TOPICS.put(topic, owner);
        for (Method method : owner.getDeclaredMethods()) {
            BuiltIn annotation = method.getAnnotation(BuiltIn.class);
            if (annotation != null) {
                BuiltInProcedure procedure = BuiltInProcedure.of(method, annotation);
                if (BY_NAME.put(procedure.name(), procedure) != null) {
                    throw new IllegalStateException("two built-ins are named " + procedure.name());
                }
            }
        }
    }

    /** The built-in that a direct call names, such as {@code range} or {@code Math.abs}. */
    public static Optional<BuiltInProcedure> procedure(String name) {
        return Optional.ofNullable(BY_NAME.get(unqualified(name))).filter(found -> !found.methodStyleOnly());
    }

    /** The built-in that {@code receiver.name(...)} calls, with the receiver as its first argument. */
    public static Optional<BuiltInProcedure> method(String name) {
        return Optional.ofNullable(BY_NAME.get(name))
                .filter(found -> !name.contains(".") && !found.parameters().isEmpty());
    }

    /** In the order of their names. */
    public static List<BuiltInProcedure> all() {
        return List.copyOf(BY_NAME.values());
    }

    /** The headings of the reference page, each with the owner of its procedures. */
    public static Map<String, Class<?>> topics() {
        return Collections.unmodifiableMap(TOPICS);
    }

    /** Whether this names a built-in service, provided or left out. */
    public static boolean isService(String name) {
        String prefix = unqualified(name) + ".";
        return BY_NAME.keySet().stream().anyMatch(known -> known.startsWith(prefix))
                || (!unqualified(name).contains(".") && leftOut(name).isPresent());
    }

    /** If the service or procedure is left out, the hosted product that it fronts, such as "chat rooms". */
    public static Optional<String> leftOut(String name) {
        String plain = unqualified(name);
        int dot = plain.indexOf('.');
        return Optional.ofNullable(LeftOut.ALL.get(plain))
                .or(() -> Optional.ofNullable(dot < 0 ? null : LeftOut.ALL.get(plain.substring(0, dot))));
    }

    private static String unqualified(String name) {
        return QUALIFIER.matcher(name).replaceFirst("");
    }
}
