package dev.splc.frontend.check.expression;

import dev.splc.frontend.ast.Prototype;
import dev.splc.frontend.parse.Parser;
import dev.splc.frontend.type.Primitive;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The prototypes of native and output functions. There are hundreds, so each is parsed only when a call needs it. */
public final class Prototypes {
    private static final Map<String, Prototype> PARSED = new ConcurrentHashMap<>();

    private Prototypes() {}

    public static String nameOf(String prototype) {
        String head = prototype.substring(0, prototype.indexOf('(')).stripTrailing();
        int start = head.length();
        while (start > 0 && Character.isJavaIdentifierPart(head.charAt(start - 1))) {
            start--;
        }
        return head.substring(start);
    }

    static Prototype parse(String prototype) {
        return PARSED.computeIfAbsent(prototype, Parser::parsePrototype);
    }

    /** What is wrong with a prototype that a user wrote, short of its types. */
    public static Optional<String> mistakeIn(String prototype) {
        try {
            Prototype parsed = Parser.parsePrototype(prototype);
            parsed.typeFormals().forEach(formal -> Unifier.satisfies(Primitive.BOOLEAN, formal.constraint()));
            return parsed.name().equals(nameOf(prototype))
                    ? Optional.empty()
                    : Optional.of("the first `(` must follow the function's name");
        } catch (IllegalArgumentException e) {
            String heading = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            return Optional.of(heading.replaceAll("^prototype:\\S+ error: | \\[E\\d+]$", ""));
        }
    }
}
