package dev.splc.eventscript.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** The parameters and locals that generated code can see at one place, by their Java names. */
record Frame(Map<String, TypeName> variables) {
    /** The instance, in actions and time markers. */
    static final String SELF = "self";

    /** The event's value, in its case and group clauses. */
    static final String EVENT = "value";

    static Frame of(String name, TypeName type) {
        return new Frame(Map.of(name, type));
    }

    Frame with(String name, TypeName type) {
        Map<String, TypeName> all = new LinkedHashMap<>(variables);
        all.put(name, type);
        return new Frame(all);
    }

    /** A method that sees the same. */
    MethodSpec.Builder method(String name) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE);
        variables.forEach((variable, type) -> method.addParameter(type, variable));
        return method;
    }

    CodeBlock call(String method) {
        return CodeBlock.of("$N($L)", method, String.join(", ", variables.keySet()));
    }
}
