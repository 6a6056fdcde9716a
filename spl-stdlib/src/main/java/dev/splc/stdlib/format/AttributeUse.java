package dev.splc.stdlib.format;

import dev.splc.frontend.graph.Argument;
import dev.splc.frontend.graph.EventTime;
import dev.splc.frontend.graph.Execution;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.graph.Window;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.Statements;
import dev.splc.frontend.ir.Stmt;
import dev.splc.frontend.type.TupleType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the attributes of an operator's first output that nothing can ever look at. In doubt, an attribute is read. */
final class AttributeUse {
    /** Operators that look at an input tuple only through the expressions of their invocation. */
    private static final Set<String> PROJECTING =
            Set.of("spl.relational::Functor", "spl.relational::Aggregate", "spl.utility::Custom");

    /** Does the same, and passes the tuple on. */
    static final String FILTER = "spl.relational::Filter";

    private final Set<String> unread = new HashSet<>();

    private AttributeUse() {}

    static Set<String> unread(OperatorInstance producer, List<OperatorInstance> graph) {
        AttributeUse use = new AttributeUse();
        producer.outputs().get(0).type().attributes().forEach(attribute -> use.unread.add(attribute.name()));
        use.watch(producer);
        Set<Integer> seen = new HashSet<>();
        Deque<OperatorInstance> senders = new ArrayDeque<>(List.of(producer));
        while (!senders.isEmpty() && !use.unread.isEmpty()) {
            int sender = senders.removeFirst().index();
            for (OperatorInstance consumer : graph) {
                if (isFedBy(consumer, sender) && seen.add(consumer.index())) {
                    use.consume(consumer);
                    if (kind(consumer).equals(FILTER)) {
                        senders.add(consumer);
                    }
                }
            }
        }
        return use.unread;
    }

    static boolean isFedBy(OperatorInstance consumer, int sender) {
        return consumer.inputs().stream()
                .flatMap(port -> port.sources().stream())
                .anyMatch(source -> source.operator() == sender);
    }

    static String kind(OperatorInstance operator) {
        return operator.model().namespace() + "::" + operator.model().name();
    }

    /** Annotations name attributes, or show whole tuples. */
    private void watch(OperatorInstance operator) {
        if (!operator.execution().equals(Execution.PLAIN)) {
            unread.clear();
        }
        EventTime eventTime = operator.eventTime();
        if (eventTime != null) {
            unread.remove(eventTime.attribute());
        }
    }

    private void consume(OperatorInstance consumer) {
        watch(consumer);
        if (!PROJECTING.contains(kind(consumer)) && !kind(consumer).equals(FILTER)) {
            unread.clear();
        }
        expressions(consumer).forEach(this::visit);
    }

    static List<Expr> expressions(OperatorInstance operator) {
        List<Expr> all = new ArrayList<>();
        for (Argument argument : operator.arguments().values()) {
            all.addAll(argument.values());
        }
        for (OutputPort port : operator.outputs()) {
            port.assignments().forEach(assignment -> all.add(assignment.value()));
        }
        for (InputPort port : operator.inputs()) {
            Stream.<Stmt>concat(Stream.ofNullable(port.onTuple()), Stream.ofNullable(port.onPunct()))
                    .forEach(logic -> Statements.forEach(logic, each -> all.addAll(Statements.expressions(each))));
            Window window = port.window();
            if (window != null) {
                all.addAll(window.partitionKeys());
                for (Window.Policy policy : Arrays.asList(window.eviction(), window.trigger())) {
                    if (policy instanceof Window.Delta delta) {
                        all.add(delta.attribute());
                    }
                }
            }
        }
        return all;
    }

    private void visit(Expr expr) {
        if (expr instanceof Expr.Attribute attribute && attribute.tuple() instanceof Expr.InputTuple input) {
            unread.remove(input.type().attribute(attribute.index()).name());
        } else if (expr instanceof Expr.InputTuple input) {
            input.type().attributes().stream().map(TupleType.Attribute::name).forEach(unread::remove);
        } else {
            Exprs.operands(expr).forEach(this::visit);
        }
    }
}
