package dev.splc.codegen.spi;

import com.palantir.javapoet.CodeBlock;
import dev.splc.frontend.ir.Expr;
import dev.splc.runtime.PublicApi;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What the tuples and output functions in an expression stand for at one place in the generated code.
 *
 * @param tuples for an input port, a Java expression without side effects for its current tuple
 * @param substitution gives the Java for a subexpression that the generator computes itself, as it must for every
 *     output function; it is asked outermost first, and what it gives counts as borrowed
 */
@PublicApi
public record Bindings(Map<Integer, CodeBlock> tuples, Substitution substitution) {
    public static final Bindings NONE = new Bindings(Map.of(), expr -> Optional.empty());

    /** Replaces chosen subexpressions. */
    @FunctionalInterface
    public interface Substitution {
        Optional<CodeBlock> replace(Expr expr);
    }

    public Bindings withTuple(int port, CodeBlock tuple) {
        Map<Integer, CodeBlock> all = new HashMap<>(tuples);
        all.put(port, tuple);
        return new Bindings(Map.copyOf(all), substitution);
    }

    public Bindings with(Substitution replacements) {
        return new Bindings(tuples, replacements);
    }
}
