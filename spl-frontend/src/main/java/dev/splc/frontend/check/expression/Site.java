package dev.splc.frontend.check.expression;

import dev.splc.frontend.check.scope.PortShape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The place where an expression will be evaluated. A composite's parameter takes its names from the invocation, but its
 * site from each use.
 *
 * @param operator the invocation that it is part of, if any
 * @param ports the input ports whose tuples are at hand
 * @param description for messages, as in "a window's size"
 */
public record Site(@Nullable OperatorSite operator, List<PortShape> ports, Role role, String description) {
    /** What the place allows beyond plain expressions. */
    public enum Role {
        PLAIN,
        OUTPUT,
        ON_TUPLE,
        ON_PUNCT,
        ON_PROCESS
    }

    /** A place outside any operator. */
    public static Site plain(String description) {
        return new Site(null, List.of(), Role.PLAIN, description);
    }

    public boolean isLogic() {
        return role == Role.ON_TUPLE || role == Role.ON_PUNCT || role == Role.ON_PROCESS;
    }
}
