package dev.splc.frontend.plan;

import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.graph.Execution;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.Plan;
import dev.splc.frontend.graph.Setting;
import dev.splc.frontend.ir.Expr;
import dev.splc.runtime.pe.Congestion;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the input ports to which {@code threadedPort} or {@code @threading} gives a thread. */
final class ThreadedPorts {

    private static final int DEFAULT_CAPACITY = dev.splc.runtime.pe.InputPort.DEFAULT_CAPACITY;

    /** In the order of {@code Sys.CongestionPolicy}. */
    private static final List<Congestion> POLICIES =
            List.of(Congestion.WAIT, Congestion.DROP_FIRST, Congestion.DROP_LAST);

    private ThreadedPorts() {}

    static List<Plan.ThreadedPort> of(List<OperatorInstance> operators, Reporter reporter) {
        List<Plan.ThreadedPort> ports = new ArrayList<>();
        Map<Execution.Threading, List<Plan.ThreadedPort>> candidates = new LinkedHashMap<>();
        for (OperatorInstance operator : operators) {
            Map<Integer, Plan.ThreadedPort> configured = configured(operator, reporter);
            ports.addAll(configured.values());
            Execution.Threading threading = operator.execution().threading();
            for (InputPort input : operator.inputs()) {
                if (threading != null && !configured.containsKey(input.index())) {
                    candidates
                            .computeIfAbsent(threading, scope -> new ArrayList<>())
                            .add(new Plan.ThreadedPort(
                                    operator.index(), input.index(), Congestion.WAIT, DEFAULT_CAPACITY));
                }
            }
        }
        candidates.forEach((threading, all) -> {
            int count = Math.min(threading.threads(), all.size());
            for (long thread = 0; thread < count; thread++) {
                ports.add(all.get((int) (thread * all.size() / count)));
            }
        });
        return List.copyOf(ports);
    }

    private static Map<Integer, Plan.ThreadedPort> configured(OperatorInstance operator, Reporter reporter) {
        Map<Integer, Plan.ThreadedPort> ports = new TreeMap<>();
        Setting setting = operator.settings().get("threadedPort");
        for (Setting.Term term : setting == null ? List.<Setting.Term>of() : setting.terms()) {
            List<Integer> values = term.arguments().stream()
                    .map(each -> (Integer) ((Expr.Constant) each).value())
                    .toList();
            Plan.ThreadedPort port = new Plan.ThreadedPort(
                    operator.index(),
                    values.get(0),
                    POLICIES.get(values.get(1)),
                    values.size() > 2 ? values.get(2) : DEFAULT_CAPACITY);
            if (ports.put(port.port(), port) != null) {
                reporter.report(CheckCode.INVALID_CONFIG, term.span(), "this port already has a queue");
            }
        }
        return ports;
    }
}
