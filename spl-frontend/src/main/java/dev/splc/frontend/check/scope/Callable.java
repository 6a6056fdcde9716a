package dev.splc.frontend.check.scope;

import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.check.Lazy;
import dev.splc.frontend.ir.Signature;
import java.lang.reflect.Method;

/** One overload of a function. */
public sealed interface Callable {
    /** A function written in SPL. */
    record Defined(Definition.FunctionDefinition definition, String namespace, Lazy<Signature> signature)
            implements Callable {}

    /**
     * A Java method with an SPL prototype.
     *
     * @param typeNamespace where the names of types in the prototype are looked up
     * @param assertion whether compiling without assertions removes its calls
     */
    record Native(String prototype, String typeNamespace, Method method, boolean assertion) implements Callable {}

    /** One of an operator's output functions. */
    record Output(String prototype) implements Callable {}

    /** A function that the checker itself expands. */
    record Intrinsic(String name) implements Callable {}
}
