package dev.splc.eventscript.check;

import dev.splc.eventscript.ast.Expression;
import dev.splc.eventscript.model.Value;

/** What the names in an expression stand for. */
interface Scope {
    Value reference(Expression.Reference reference);

    Value keyPart(Expression.KeyPart part);
}
