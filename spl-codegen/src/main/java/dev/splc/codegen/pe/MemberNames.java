package dev.splc.codegen.pe;

import dev.splc.runtime.pe.Operator;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Hands out the identifiers of one operator's class. */
final class MemberNames {
    private static final int MAX_LENGTH = 60;
    private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;

    /** Inherited methods, the fixed parameter names, and the first parts of packages, which a field would hide. */
    private static final Set<String> RESERVED = Stream.concat(
                    Stream.of(Operator.class, Object.class)
                            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                            .filter(method -> (method.getModifiers() & VISIBLE) != 0)
                            .map(Method::getName),
                    Stream.of(
                            "context",
                            "watermark",
                            "watermarks",
                            "tuple",
                            "in",
                            "out",
                            "port",
                            "yield",
                            "com",
                            "dev",
                            "java",
                            "net",
                            "org",
                            "spl"))
            .collect(Collectors.toUnmodifiableSet());

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    /** The text with everything that is awkward in a class file's name replaced. */
    static String identifier(String hint) {
        String plain = hint.substring(Math.max(0, hint.length() - MAX_LENGTH)).replaceAll("[^A-Za-z0-9_]", "_");
        return SourceVersion.isIdentifier(plain) ? plain : "_" + plain;
    }

    String take(String hint) {
        String stem = identifier(hint);
        String name = stem;
        while (SourceVersion.isKeyword(name) || RESERVED.contains(name) || !taken.add(name)) {
            name = stem + "_" + (lastSuffix.merge(stem, 1, Integer::sum) + 1);
        }
        return name;
    }
}
