package dev.splc.eventscript.check;

import dev.splc.eventscript.ast.Expression;
import dev.splc.eventscript.diagnostic.EventScriptCode;
import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.Value;

/** The scope of a case or group clause, which has only the event's own name. */
record ClauseScope(String event, DataType type, Reporter reporter) implements Scope {
    @Override
    public Value reference(Expression.Reference reference) {
        if (!reference.name().equals(event)) {
            throw reporter.reject(EventScriptCode.UNKNOWN_NAME
                    .at(reference.span(), "unknown name `" + reference.name() + "`")
                    .withHint("this clause can read only the event's value, `" + event + "`"));
        }
        return new Value.Payload(type);
    }

    @Override
    public Value keyPart(Expression.KeyPart part) {
        throw reporter.reject(
                EventScriptCode.BAD_GROUP.at(part.span(), "an event has no group yet in its own clauses"));
    }
}
