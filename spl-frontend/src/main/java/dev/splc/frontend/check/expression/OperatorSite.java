package dev.splc.frontend.check.expression;

import dev.splc.frontend.check.scope.PortShape;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.type.TupleType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The invocation of a primitive operator, as its expressions see it, and what they ask of it. */
public final class OperatorSite {
    private final OperatorModel model;
    private final List<PortShape> inputs;
    private final List<TupleType> outputs;
    private final Set<String> stateNames = new HashSet<>();
    private final int[] historyDepths;
    private final boolean[] tuplesChanged;

    public OperatorSite(OperatorModel model, List<PortShape> inputs, List<TupleType> outputs) {
        this.model = model;
        this.inputs = inputs;
        this.outputs = outputs;
        this.historyDepths = new int[inputs.size()];
        this.tuplesChanged = new boolean[inputs.size()];
    }

    public OperatorModel model() {
        return model;
    }

    public List<PortShape> inputs() {
        return inputs;
    }

    public List<TupleType> outputs() {
        return outputs;
    }

    public boolean logicSubmits() {
        return model.traits().contains(OperatorModel.Trait.LOGIC_SUBMITS);
    }

    /** A place in this invocation where the given ports' tuples are at hand. */
    public Site at(Site.Role role, List<PortShape> ports, String description) {
        return new Site(this, ports, role, description);
    }

    public void noteState(String name) {
        stateNames.add(name);
    }

    boolean hasState(String name) {
        return stateNames.contains(name);
    }

    void noteHistory(int port, int age) {
        historyDepths[port] = Math.max(historyDepths[port], age);
    }

    public int historyDepth(int port) {
        return historyDepths[port];
    }

    void noteTupleChanged(int port) {
        tuplesChanged[port] = true;
    }

    public boolean tupleChanged(int port) {
        return tuplesChanged[port];
    }
}
