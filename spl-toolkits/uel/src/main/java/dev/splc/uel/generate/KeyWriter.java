package dev.splc.uel.generate;

import com.palantir.javapoet.CodeBlock;
import dev.splc.uel.model.UelType;
import java.util.List;

/** Writes the key of a {@code KeyedRows}, which holds strings and numbers apart. */
record KeyWriter(List<UelType> parts) {
    /** The first arguments of a table's constructor. */
    CodeBlock shape() {
        long strings = parts.stream().filter(UelType.STRING::equals).count();
        return CodeBlock.of("$L, $L", parts.size() - strings, strings);
    }

    /** Whether no part is null. */
    static CodeBlock allPresent(List<Value> values) {
        List<CodeBlock> tests = values.stream()
                .filter(value -> value.isNull() != null)
                .map(value -> CodeBlock.of("!$L", value.isNull()))
                .toList();
        return tests.isEmpty() ? CodeBlock.of("true") : CodeBlock.join(tests, " && ");
    }

    void set(Body body, String table, List<Value> values) {
        int numbers = 0;
        int strings = 0;
        for (int i = 0; i < parts.size(); i++) {
            int position = parts.get(i).equals(UelType.STRING) ? strings++ : numbers++;
            body.statement("$N.key($L, $L)", table, position, values.get(i).code());
        }
    }
}
