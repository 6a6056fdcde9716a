package dev.splc.vail.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import dev.splc.vail.check.Resolutions;
import dev.splc.vail.check.Variable;
import dev.splc.vail.run.Cell;
import dev.splc.vail.run.Steps;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntFunction;

/** The Java variables of one method, those of its lambdas included. */
final class Locals {
    /** The name of the {@code Execution} in every generated method. */
    static final String EXECUTION = "x";

    /** The name of a method's array of arguments or events. */
    static final String GIVEN = "given";

    private final Resolutions resolutions;
    private final NameAllocator allocator = new NameAllocator();
    private final IdentityHashMap<Variable, String> names = new IdentityHashMap<>();

    Locals(Resolutions resolutions) {
        this.resolutions = resolutions;
        List.of(EXECUTION, GIVEN, "dev", "java").forEach(allocator::newName);
    }

    /** The name starts with no capital, since it would then hide a class. */
    String fresh(String hint) {
        return allocator.newName(Character.toLowerCase(hint.charAt(0)) + hint.substring(1));
    }

    /** Declares the variables of a body, given the Java for its arguments by position. */
    CodeBlock declare(Object body, IntFunction<CodeBlock> argument) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (Variable variable : resolutions.frame(body)) {
            String name = fresh(variable.name().text().replaceAll("\\W|^$", "_"));
            names.put(variable, name);
            CodeBlock first = variable.startsAsNull() ? CodeBlock.of("null") : argument.apply(variable.position());
            if (variable.needsCell()) {
                code.add("$1T $2N = new $1T($3L);\n", Cell.class, name, first);
            } else {
                code.add("$T $N = $L;\n", Object.class, name, first);
            }
        }
        return code.build();
    }

    CodeBlock read(Variable variable) {
        if (variable.kind() == Variable.Kind.STATE) {
            return CodeBlock.of("$N.state($S)", EXECUTION, variable.name().text());
        }
        return CodeBlock.of(variable.needsCell() ? "$N.value" : "$N", names.get(variable));
    }

    /** An assignment, which is a Java statement and has the value. */
    CodeBlock write(Variable variable, CodeBlock value) {
        if (variable.kind() == Variable.Kind.STATE) {
            return CodeBlock.of(
                    "$T.setState($N, $S, $L)",
                    Steps.class,
                    EXECUTION,
                    variable.name().text(),
                    value);
        }
        return CodeBlock.of("$L = $L", read(variable), value);
    }
}
