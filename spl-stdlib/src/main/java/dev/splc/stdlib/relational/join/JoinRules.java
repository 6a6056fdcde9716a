package dev.splc.stdlib.relational.join;

import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.graph.Window;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.Problems;
import dev.splc.stdlib.window.WindowCode;
import dev.splc.stdlib.window.WindowRules;
import java.util.List;
import java.util.Set;

/** The checks of a Join that its model cannot declare. */
final class JoinRules {
    private JoinRules() {}

    static void check(OperatorInstance join, Problems problems) {
        checkEqualities(join, problems);
        boolean portsFit = checkPortCount(join, problems);
        for (Side side : Side.values()) {
            Window window = WindowCode.clause(join, side.port);
            if (!WindowRules.isCount(window.trigger(), 1)) {
                problems.error(window.span(), "the window of a Join takes no trigger other than count(1)");
            }
            if (portsFit) {
                checkDefaultTuple(join, side, problems);
                checkUnmatchedPort(join, side, problems);
            }
        }
    }

    private static void checkEqualities(OperatorInstance join, Problems problems) {
        List<Expr> left = join.values(Side.LEFT.equality());
        List<Expr> right = join.values(Side.RIGHT.equality());
        if (left.size() != right.size()) {
            Side longer = left.size() > right.size() ? Side.LEFT : Side.RIGHT;
            problems.error(
                    join.spanOf(longer.equality()),
                    "equalityLHS and equalityRHS need equally many values, but have " + left.size() + " and "
                            + right.size());
            return;
        }
        for (int i = 0; i < left.size(); i++) {
            if (!left.get(i).type().equals(right.get(i).type())) {
                problems.error(
                        right.get(i).span(),
                        "this value of equalityRHS has type " + right.get(i).type()
                                + ", but its partner in equalityLHS has type "
                                + left.get(i).type());
            }
        }
    }

    private static boolean checkPortCount(OperatorInstance join, Problems problems) {
        int most = 1 + (Side.LEFT.isOuter(join) ? 1 : 0) + (Side.RIGHT.isOuter(join) ? 1 : 0);
        int ports = join.outputs().size();
        if (ports == 1 || ports == most) {
            return true;
        }
        problems.error(
                join.outputs().get(ports - 1).span(),
                "a Join with the algorithm " + join.word("algorithm", "inner") + " has "
                        + (most == 1 ? "1 output port" : "1 or " + most + " output ports") + ", not " + ports);
        return false;
    }

    private static void checkDefaultTuple(OperatorInstance join, Side side, Problems problems) {
        String parameter = side.defaultTuple();
        if (!join.has(parameter)) {
            return;
        }
        if (!side.other().isOuter(join)) {
            problems.error(
                    join.spanOf(parameter), parameter + " needs the algorithm " + side.other().word + "Outer or outer");
        } else if (join.outputs().size() > 1) {
            problems.error(
                    join.spanOf(parameter), parameter + " has no use, as unmatched tuples have their own output port");
        }
    }

    private static void checkUnmatchedPort(OperatorInstance join, Side side, Problems problems) {
        if (!side.isOuter(join) || join.outputs().size() == 1) {
            return;
        }
        OutputPort port = join.outputs().get(side.unmatchedPort(join));
        if (!Set.copyOf(port.type().attributes())
                .equals(Set.copyOf(side.type(join).attributes()))) {
            problems.error(
                    port.span(),
                    "this port carries the unmatched " + side.word + " tuples, so its type must be " + side.type(join));
        }
    }
}
