package dev.splc.frontend.recovery;

import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.OperatorModel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The consistent regions of a graph. A region reaches from its starts downstream, up to any {@code @autonomous}; regions
 * that meet are one. They are numbered in source order.
 */
public final class RecoveryPlan {
    private static final int NONE = -1;

    private final List<OperatorInstance> operators;
    private final List<List<Integer>> receivers = new ArrayList<>();
    private final int[] regions;

    /** An operator's index is its position in the list. */
    public RecoveryPlan(List<OperatorInstance> operators) {
        this.operators = operators;
        operators.forEach(operator -> receivers.add(new ArrayList<>()));
        for (OperatorInstance operator : operators) {
            senders(operator).forEach(sender -> receivers.get(sender).add(operator.index()));
        }
        boolean[] reached = reachFromStarts();
        regions = new int[operators.size()];
        Arrays.fill(regions, NONE);
        int count = 0;
        for (int index = 0; index < regions.length; index++) {
            if (reached[index] && regions[index] == NONE) {
                fillRegion(index, count++, reached);
            }
        }
    }

    /** Whether anything in the program asks for checkpoints or restarts. */
    public boolean isDeclared() {
        return operators.stream()
                .anyMatch(each -> isInRegion(each) || isRestartable(each) || RecoverySettings.isCheckpointed(each));
    }

    public boolean isInRegion(OperatorInstance operator) {
        return regionOf(operator) != NONE;
    }

    /** -1 outside any region. */
    public int regionOf(OperatorInstance operator) {
        return regions[operator.index()];
    }

    /** Whether the operator restarts by itself, outside any region. */
    public boolean isRestartable(OperatorInstance operator) {
        return !isInRegion(operator) && RecoverySettings.restartable(operator).orElse(false);
    }

    /** Only operators with the same number may be fused, since what is fused restarts together. */
    public int unitOf(OperatorInstance operator) {
        return isRestartable(operator) ? operators.size() + operator.index() : regionOf(operator);
    }

    /** Whether the operator has {@code @consistent}, or is where streams enter a composite that has. */
    public boolean isStart(OperatorInstance operator) {
        Optional<RegionMark> own = RegionMark.of(operator);
        if (own.isEmpty() || own.get().kind() == RegionMark.Kind.AUTONOMOUS) {
            return false;
        } else if (!own.get().onComposite()) {
            return true;
        } else if (operator.inputs().isEmpty()) {
            return !operator.outputs().isEmpty();
        }
        return senders(operator)
                .map(operators::get)
                .anyMatch(sender -> !RegionMark.of(sender).equals(own) && !isAutonomousSibling(sender, operator));
    }

    public boolean isEnd(OperatorInstance operator) {
        return receivers.get(operator.index()).stream().noneMatch(receiver -> regions[receiver] != NONE);
    }

    /** Whether a stream of the operator's own region feeds the port. */
    public boolean isFedFromInside(InputPort port) {
        return port.sources().stream().anyMatch(source -> regions[source.operator()] != NONE);
    }

    boolean isFedFromOutside(InputPort port) {
        return port.sources().stream().anyMatch(source -> regions[source.operator()] == NONE);
    }

    /** Whether the operator is a source whose input is gone once it is read. */
    public static boolean cannotReplay(OperatorInstance operator) {
        return operator.inputs().isEmpty()
                && !operator.outputs().isEmpty()
                && !operator.model().traits().contains(OperatorModel.Trait.REPLAYS);
    }

    private static boolean isAutonomousSibling(OperatorInstance sender, OperatorInstance operator) {
        String composite = operator.name().substring(0, operator.name().lastIndexOf('.') + 1);
        return RecoverySettings.isMarked(sender, RegionMark.Kind.AUTONOMOUS)
                && sender.name().startsWith(composite);
    }

    private boolean[] reachFromStarts() {
        boolean[] reached = new boolean[operators.size()];
        Deque<Integer> open = new ArrayDeque<>();
        operators.stream().filter(this::isStart).forEach(start -> open.add(start.index()));
        for (Integer next = open.poll(); next != null; next = open.poll()) {
            if (!reached[next] && !RecoverySettings.isMarked(operators.get(next), RegionMark.Kind.AUTONOMOUS)) {
                reached[next] = true;
                open.addAll(receivers.get(next));
            }
        }
        return reached;
    }

    private void fillRegion(int first, int region, boolean[] reached) {
        Deque<Integer> open = new ArrayDeque<>(List.of(first));
        for (Integer next = open.poll(); next != null; next = open.poll()) {
            if (reached[next] && regions[next] == NONE) {
                regions[next] = region;
                open.addAll(receivers.get(next));
                senders(operators.get(next)).forEach(open::add);
            }
        }
    }

    private static Stream<Integer> senders(OperatorInstance operator) {
        return operator.inputs().stream()
                .flatMap(port -> port.sources().stream())
                .map(InputPort.Source::operator);
    }
}
