package dev.splc.frontend.check.composite;

import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Lazy;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.expression.ExpressionChecker;
import dev.splc.frontend.check.expression.Site;
import dev.splc.frontend.check.expression.TypeResolver;
import dev.splc.frontend.check.scope.Enums;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.type.Type;
import java.util.function.Consumer;

/** The members of a composite that do not depend on an invocation, and the shared variables of both kinds. */
public final class Statics {
    private Statics() {}

    public static Symbol.Composite define(Definition.Composite definition, Scope file) {
        String namespace = file.origin().namespace();
        String name = (namespace.isEmpty() ? "" : namespace + "::")
                + definition.name().text();
        Scope outOfReach = file.child(file.origin().inComposite(name, null, file.reporter(), false));
        Scope statics = outOfReach.child();
        Consumer<Name> refuse = member -> outOfReach.bind(
                member.text(),
                new Symbol.Refused(
                        CheckCode.NOT_AVAILABLE_HERE,
                        "`" + member.text()
                                + "` differs from one invocation to the next, so nothing static can use it"));
        definition.parameters().forEach(parameter -> refuse.accept(parameter.name()));
        for (Definition.TypeDefinition type : definition.types()) {
            if (type.shared()) {
                TypeResolver.define(type, statics, statics::declare);
            } else {
                refuse.accept(type.name());
            }
        }
        for (Definition.SharedVariable variable : definition.variables()) {
            if (variable.isStatic()) {
                declare(variable, statics);
            } else {
                refuse.accept(variable.name());
            }
        }
        return new Symbol.Composite(definition, namespace, statics);
    }

    /** An immutable shared variable whose initializer has no effects is a name for that expression. */
    static void declare(Definition.SharedVariable variable, Scope scope) {
        Enums.declare(variable.type(), scope::declare);
        scope.declare(
                variable.name(),
                new Symbol.Value(Lazy.of(variable.name(), scope.reporter(), () -> value(variable, scope))));
    }

    private static Expr value(Definition.SharedVariable variable, Scope scope) {
        Name name = variable.name();
        Reporter reporter = scope.reporter();
        Type type = new TypeResolver(scope).valueType(variable.type());
        Expression initializer = variable.initializer();
        if (variable.isPublic() && !variable.isStatic()) {
            throw reporter.reject(
                    CheckCode.NOT_AVAILABLE_HERE, name.span(), "only a `static` shared variable can be `public`");
        } else if (variable.mutable() || !variable.configs().isEmpty()) {
            throw reporter.reject(
                    CheckCode.NOT_SUPPORTED,
                    name.span(),
                    "a shared variable that is mutable or has a config is not supported yet");
        } else if (initializer == null) {
            throw reporter.reject(
                    CheckCode.MISSING_INITIALIZER,
                    name.span(),
                    "`" + name.text() + "` is not mutable, so it needs a value here");
        }
        ExpressionChecker checker = new ExpressionChecker(scope, Site.plain("the value of a shared variable"));
        Expr value = checker.initializer(initializer, type, "the value of `" + name.text() + "`");
        if (Exprs.hasEffects(value)) {
            throw reporter.reject(
                    CheckCode.NOT_SUPPORTED,
                    value.span(),
                    "a stateful call in the value of a shared variable is not supported yet");
        }
        return value;
    }

    /** Checks the types and shared variables that a scope declares, used or not. */
    public static void checkAll(Scope scope) {
        for (String name : scope.ownNames()) {
            Symbol symbol = scope.own(name);
            if (symbol instanceof Symbol.TypeName type) {
                Rejected.attempt(type.type()::get);
            } else if (symbol instanceof Symbol.Value value) {
                Rejected.attempt(value.value()::get);
            }
        }
    }
}
