package dev.splc.runtime.pe;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Fused operators, in one channel. A host calls {@link #connect}, joins the {@link #outputs} to other elements'
 * {@link #inputs}, and calls {@link #open}, perhaps {@link #restore}, {@link #start} and, whatever happened,
 * {@link #close}. An operator's failure goes to {@link Host#fail}, and the call that met it throws {@link Unwind}.
 */
public abstract class ProcessingElement {
    final Host host;
    final Channel channel;
    final List<Input> inputs = new ArrayList<>();
    final List<Route> outputs = new ArrayList<>();

    /** Null in a run without checkpoints. */
    @Nullable
    RecoveryHost recoveryHost;

    private final Map<Integer, Operator> operators = new LinkedHashMap<>();
    private final Map<Integer, Cycle> cycles = new HashMap<>();
    private final List<Operator> opened = new ArrayList<>();

    /**
     * A port through which streams enter. It takes one final marker for each {@link Route} that leads to it.
     *
     * @param onCycle whether what enters can come round again
     * @param capacity how many items each sending thread may have waiting
     */
    public record Input(
            PortAddress address,
            String operatorName,
            ValueType<? extends Tuple> type,
            boolean onCycle,
            Congestion congestion,
            int capacity,
            Inlet inlet,
            InputPort counters) {}

    protected ProcessingElement(Host host, Channel channel) {
        this.channel = channel;
        this.host = host;
    }

    protected final void add(Operator operator) {
        operators.put(operator.index, operator);
    }

    public final void connect() {
        for (Operator operator : operators.values()) {
            operator.connect();
        }
    }

    public final List<Input> inputs() {
        return List.copyOf(inputs);
    }

    /** Puts something before each input port. Call it before the ports are joined to anything. */
    public final void interceptInputs(Function<Input, Inlet> interceptor) {
        for (int position = 0; position < inputs.size(); position++) {
            Input input = inputs.get(position);
            inputs.set(
                    position,
                    new Input(
                            input.address(),
                            input.operatorName(),
                            input.type(),
                            input.onCycle(),
                            input.congestion(),
                            input.capacity(),
                            interceptor.apply(input),
                            input.counters()));
        }
    }

    public final List<Route> outputs() {
        return List.copyOf(outputs);
    }

    /** The operators' names and metrics, in source order. */
    public final List<OperatorContext> contexts() {
        List<OperatorContext> contexts = new ArrayList<>();
        for (Operator operator : operators.values()) {
            contexts.add(operator.context);
        }
        return contexts;
    }

    public final void open() {
        for (Operator operator : operators.values()) {
            try {
                operator.open();
            } catch (RuntimeException | Error e) {
                throw operator.failure(e);
            }
            opened.add(operator);
        }
    }

    /** Starts the operators' activities and timers. */
    public final void start() {
        for (Operator operator : operators.values()) {
            operator.start();
        }
    }

    /** Writes all state. Every activity must be waiting or in {@link OperatorContext#proceed}, between tuples. */
    public final void snapshot(BinaryWriter out) {

        for (Operator operator : operators.values()) {
            try {
                operator.saveAll(out);
            } catch (RuntimeException e) {
                throw operator.failure(e);
            }
        }
    }

    public final void restore(BinaryReader in) {

        for (Operator operator : operators.values()) {
            try {
                operator.restoreAll(in);
            } catch (RuntimeException e) {
                throw operator.failure(e);
            }
        }
    }

    /** Closes every operator that was opened, even if some fail to. */
    public final void close() {
        for (Operator operator : opened) {
            try {
                operator.close();
            } catch (RuntimeException | Error e) {
                operator.report(e);
            }
        }
    }

    final Operator operator(int index) {
        return Objects.requireNonNull(operators.get(index));
    }

    final Cycle cycle(int number) {
        Cycle cycle = cycles.get(number);
        if (cycle == null) {
            cycle = new Cycle(host.clock());
            cycles.put(number, cycle);
        }
        return cycle;
    }
}
