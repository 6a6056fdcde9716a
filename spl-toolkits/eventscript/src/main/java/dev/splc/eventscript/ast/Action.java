package dev.splc.eventscript.ast;

import java.util.List;
import java.util.Optional;

/** An action as written. */
public sealed interface Action {
    /** A compound assignment is spelled out. */
    record Assign(Expression target, Expression value) implements Action {}

    record Emit(Name event, Optional<Expression> value) implements Action {}

    record Call(Expression.Call call) implements Action {}

    record If(Expression condition, Action whenTrue, Optional<Action> whenFalse) implements Action {}

    /** Without {@code last}, it runs over the elements of {@code first}. */
    record For(Name variable, Expression first, Optional<Expression> last, Action body) implements Action {}

    record Block(List<Action> actions) implements Action {}
}
