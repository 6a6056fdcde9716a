package dev.splc.uel.generate;

import com.palantir.javapoet.CodeBlock;
import org.jspecify.annotations.Nullable;

/**
 * Java for a value. Both parts can be evaluated again, without effect or error.
 *
 * @param code zero, false or empty where the value is null
 * @param isNull null if it never is
 */
record Value(CodeBlock code, @Nullable CodeBlock isNull) {
    static Value of(String format, Object... arguments) {
        return new Value(CodeBlock.of(format, arguments), null);
    }

    CodeBlock nullTest() {
        return isNull == null ? CodeBlock.of("false") : isNull;
    }
}
