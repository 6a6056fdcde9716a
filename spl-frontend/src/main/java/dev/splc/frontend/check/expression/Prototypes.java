package dev.splc.frontend.check.expression;

import dev.splc.frontend.ast.Prototype;
import dev.splc.frontend.parse.Parser;
import java.util.Map;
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
}
