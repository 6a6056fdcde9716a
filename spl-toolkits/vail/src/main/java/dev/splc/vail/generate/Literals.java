package dev.splc.vail.generate;

import com.palantir.javapoet.CodeBlock;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Java for values that are known at compile time, and for lists of arguments. */
final class Literals {
    /** The cast keeps a lone null from standing for a whole array of arguments. */
    static final CodeBlock NULL = CodeBlock.of("($T) null", Object.class);

    /** A class file's string has 65,535 bytes, and a char takes up to three. */
    private static final int MOST_CHARS = 20_000;

    private Literals() {}

    static CodeBlock of(@Nullable Object value) {
        if (value == null) {
            return NULL;
        } else if (value instanceof String text) {
            return string(text);
        } else if (value instanceof Long number) {
            return CodeBlock.of("$LL", number.toString());
        } else if (value instanceof Double real && !Double.isFinite(real)) {
            return CodeBlock.of("$T.valueOf($S)", Double.class, real.toString());
        } else if (value instanceof List<?> array) {
            return array(array.stream().map(Literals::of).toList());
        } else if (value instanceof Map<?, ?> object) {
            List<CodeBlock> pairs = new ArrayList<>();
            object.forEach((name, property) -> pairs.addAll(List.of(of(name), of(property))));
            return object(pairs);
        }
        return CodeBlock.of("$L", value.toString());
    }

    static CodeBlock string(String text) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (int start = 0; start == 0 || start < text.length(); start += MOST_CHARS) {
            String piece = text.substring(start, Math.min(start + MOST_CHARS, text.length()));
            code.add(start == 0 ? "$S" : ".concat($S)", piece);
        }
        return code.build();
    }

    static CodeBlock array(List<CodeBlock> elements) {
        return call(Values.class, "array", elements);
    }

    static CodeBlock object(List<CodeBlock> namesAndValues) {
        return call(Values.class, "object", namesAndValues);
    }

    static CodeBlock call(Class<?> owner, String method, CodeBlock... arguments) {
        return call(owner, method, List.of(arguments));
    }

    static CodeBlock call(Class<?> owner, String method, List<CodeBlock> arguments) {
        return CodeBlock.of("$T.$N($L)", owner, method, CodeBlock.join(arguments, ", "));
    }

    static CodeBlock constant(Class<?> type, String name) {
        return CodeBlock.of("$T.$N", type, name);
    }
}
