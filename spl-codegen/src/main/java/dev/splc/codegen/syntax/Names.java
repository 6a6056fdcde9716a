package dev.splc.codegen.syntax;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** The identifiers of one Java scope. JavaPoet's allocator takes quadratic time, and lets a name hide a class. */
public final class Names {
    private static final int LONGEST = 60;

    /** Contextual keywords, the roots of qualified names, and the methods of Object. */
    private static final Set<String> RESERVED = Set.of(
            "yield",
            "var",
            "record",
            "java",
            "javax",
            "dev",
            "com",
            "org",
            "net",
            "io",
            "clone",
            "equals",
            "finalize",
            "getClass",
            "hashCode",
            "notify",
            "notifyAll",
            "toString",
            "wait");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastSuffixes = new HashMap<>();

    /** An identifier near the hint that no earlier call gave. */
    public String fresh(String hint) {
        String base = safe(hint);
        String name = base;
        while (!taken.add(name)) {
            name = base + "_" + lastSuffixes.merge(base, 2, (last, first) -> last + 1);
        }
        return name;
    }

    /** An ASCII identifier near the hint. It never starts with a capital, so it cannot hide a class. */
    public static String safe(String hint) {
        String word = hint.replaceAll("[^A-Za-z0-9_]", "_");
        if (word.isEmpty() || Character.isDigit(word.charAt(0))) {
            word = "_" + word;
        }
        word = Character.toLowerCase(word.charAt(0)) + word.substring(1, Math.min(word.length(), LONGEST));
        return SourceVersion.isKeyword(word) || RESERVED.contains(word) ? word + "_" : word;
    }
}
