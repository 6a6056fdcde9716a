package dev.splc.frontend.check;

import dev.splc.frontend.ast.CompilationUnit;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.QualifiedName;
import dev.splc.frontend.check.scope.Callable;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * Hears what the checker finds out, for tools such as the language server. The text of a composite is heard once for
 * each of its instances, and what follows an error in the same construct is not heard at all.
 */
public interface Listener {
    Listener NONE = new Listener() {};

    /** One of the application's own files, before its definitions enter their namespace. */
    default void parsed(CompilationUnit unit, Scope scope) {}

    /** For a function, the symbol holds only this overload. */
    default void declared(Name name, Symbol symbol) {}

    /** The symbol is null if the name means nothing there. */
    default void lookedUp(QualifiedName name, @Nullable Symbol symbol, Scope scope) {}

    /** The overload that a call chose. */
    default void called(QualifiedName name, Callable function) {}

    /** The operator is a primitive one or a composite; the scope is that of the composite around the invocation. */
    default void invoked(Invocation invocation, Symbol operator, Scope scope) {}

    default void typed(Expression expression, Type type) {}

    /** Every type that takes the attribute over holds this same object. */
    default void attributeDeclared(Name name, TupleType.Attribute attribute) {}

    default void attributeUsed(Name name, TupleType.Attribute attribute) {}
}
