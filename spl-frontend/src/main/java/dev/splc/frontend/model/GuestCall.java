package dev.splc.frontend.model;

import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.PublicApi;
import java.util.List;

/**
 * A checked call of an SPL function, whose arguments a generator supplies.
 *
 * @param parameters the parts of {@code call} that stand for the arguments
 */
@PublicApi
public record GuestCall(Expr call, List<Expr> parameters) {
    public Type resultType() {
        return call.type();
    }
}
