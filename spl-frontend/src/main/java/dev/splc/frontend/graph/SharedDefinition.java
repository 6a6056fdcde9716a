package dev.splc.frontend.graph;

import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Variable;

/**
 * A shared variable that needs storage. One that is immutable and always has the same value is replaced by that value.
 *
 * @param qualifiedName its composite's name if it is static, or else the outside-in name of the composite's instance
 *     after the application's, and then its own
 */
public record SharedDefinition(Variable variable, String qualifiedName, Expr initializer, Reach reach) {
    /** Who sees the value. */
    public enum Reach {
        /** The operators of one run. */
        JOB,
        /** The operators of one job that is spread over several JVMs. */
        SPREAD_JOB,
        /** The jobs of an application scope, for as long as one of them runs. */
        SCOPE,
        /** The jobs of an application scope, present and future. */
        ETERNAL
    }
}
