package dev.splc.stdlib.utility.rendezvous;

import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.stdlib.utility.common.UtilityRules;
import java.util.Optional;
import java.util.stream.Stream;

/** The inputs, parameters and rules of Barrier and Pair. */
public final class RendezvousModel {
    private static final String NUMBERED = "partitionBy";
    private static final String FIRST = "partitionByLHS";
    private static final String LAST = "partitionByRHS";

    private RendezvousModel() {}

    public static OperatorModel.Builder builder(String name, String doc) {
        InputModel input = InputModel.of(
                "Tuples, which queue until every port has one. One warning counts those left at the end.");
        return OperatorModel.builder("spl.utility", name, doc)
                .input(input)
                .input(input)
                .input(input.repeated())
                .parameter(
                        ParameterModel.startup(
                                "bufferSize",
                                UtilityRules.UINT32,
                                "How many tuples a port queues in one partition before its sender has to wait; at least 1, and by default no limit."))
                .parameter(
                        key(
                                NUMBERED + "#",
                                "The key of the port with that number; only tuples with equal keys match. Give it for all ports or none."))
                .parameter(key(FIRST, "The key of the first port.").overPort(0))
                .parameter(key(LAST, "The key of the last port.").overPort(ParameterModel.LAST_PORT))
                .trait(OperatorModel.Trait.NO_LOGIC)
                .rules(RendezvousModel::check);
    }

    /** The parameter that gives the port's key, if any does. */
    static Optional<String> keyParameter(OperatorInstance instance, int port) {
        return Stream.of(keyParameters(instance, port)).filter(instance::has).findFirst();
    }

    private static String[] keyParameters(OperatorInstance instance, int port) {
        if (port == 0) {
            return new String[] {NUMBERED + port, FIRST};
        }
        return port == instance.inputs().size() - 1
                ? new String[] {NUMBERED + port, LAST}
                : new String[] {NUMBERED + port};
    }

    private static ParameterModel key(String name, String doc) {
        return ParameterModel.perTuple(name, TypeRule.ANY, doc).oneOrMore();
    }

    private static void check(OperatorInstance instance, Problems problems) {
        Optional<String> model = instance.inputs().stream()
                .flatMap(input -> keyParameter(instance, input.index()).stream())
                .findFirst();
        if (model.isEmpty()) {
            return;
        }
        for (InputPort input : instance.inputs()) {
            UtilityRules.atMostOne(instance, problems, keyParameters(instance, input.index()));
            keyParameter(instance, input.index())
                    .ifPresentOrElse(
                            parameter -> UtilityRules.requireSameKey(instance, problems, model.get(), parameter),
                            () -> problems.error(
                                    input.span(),
                                    "`" + input.name() + "` has no key, though `" + model.get() + "` is given",
                                    "add the parameter `" + NUMBERED + input.index() + "`"));
        }
    }
}
