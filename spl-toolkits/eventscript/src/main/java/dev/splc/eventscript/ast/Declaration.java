package dev.splc.eventscript.ast;

import java.util.List;
import java.util.Optional;

/** The declaration of one event, type or function. */
public sealed interface Declaration {
    /** The lists are empty where the clause is absent. */
    record In(TypeSyntax type, Name name, List<Case> cases, List<Expression> key) implements Declaration {}

    /** The else part has no condition. */
    record Case(Optional<Expression> condition, Name event) {}

    record Out(TypeSyntax type, Name name) implements Declaration {}

    record TypeName(Name name, TypeSyntax type) implements Declaration {}

    /** The target is the name itself, unless the declaration gives another. */
    record External(TypeSyntax result, Name name, List<TypeSyntax> parameters, Name target) implements Declaration {}
}
