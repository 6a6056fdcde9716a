package dev.splc.frontend.check.composite;

import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.expression.TypeResolver;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import java.util.function.Consumer;

/** The members of a composite that do not depend on an invocation. */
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
                SharedVariables.declare(variable, statics);
            } else {
                refuse.accept(variable.name());
            }
        }
        return new Symbol.Composite(definition, namespace, statics);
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
