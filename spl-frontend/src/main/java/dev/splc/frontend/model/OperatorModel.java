package dev.splc.frontend.model;

import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.runtime.PublicApi;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What makes a legal invocation of a primitive operator.
 *
 * @param inputs the ports in order; only the last may repeat
 * @param rules the checks that the declarations cannot express, run on an otherwise correct invocation
 * @param guest null unless the operator runs a program in another language
 */
@PublicApi
public record OperatorModel(
        String namespace,
        String name,
        String doc,
        List<InputModel> inputs,
        List<OutputModel> outputs,
        List<ParameterModel> parameters,
        List<OutputFunction> outputFunctions,
        List<Metric> metrics,
        Set<Trait> traits,
        Rules rules,
        @Nullable GuestAnalysis guest) {

    /** Departures from what most operators allow. */
    public enum Trait {
        /** It takes no logic clause. */
        NO_LOGIC,
        /** Its logic may submit, may change the input tuple, and may have {@code onProcess} if it has no input. */
        LOGIC_SUBMITS,
        /** Its output functions may stand anywhere in an assignment. */
        NESTED_OUTPUT_FUNCTIONS,
        /** As a source, it goes on from a snapshot with the same tuples, and so may start a consistent region. */
        REPLAYS,
        /** It asks for checkpoints where it is made operator-driven. */
        TRIGGERS_CHECKPOINTS
    }

    /** A function of the output clause, by its SPL prototype. */
    public record OutputFunction(String prototype, String doc) {}

    /** A metric that the operator keeps. */
    public record Metric(String name, String doc) {}

    /** Checks across ports and parameters. */
    @FunctionalInterface
    public interface Rules {
        void check(OperatorInstance instance, Problems problems);
    }

    /** Reads and checks the program that an otherwise correct invocation names. */
    @FunctionalInterface
    public interface GuestAnalysis {
        /** Empty after reporting an error. */
        Optional<? extends GuestProgram> analyze(OperatorInstance instance, GuestContext context);
    }

    public static Builder builder(String namespace, String name, String doc) {
        return new Builder(namespace, name, doc);
    }

    public InputModel input(int port) {
        return inputs.get(Math.min(port, inputs.size() - 1));
    }

    public OutputModel output(int port) {
        return outputs.get(Math.min(port, outputs.size() - 1));
    }

    public Optional<ParameterModel> parameter(String parameterName) {
        return parameters.stream().filter(each -> each.matches(parameterName)).findFirst();
    }

    /** Collects the parts of a model. */
    public static final class Builder {
        private final String namespace;
        private final String name;
        private final String doc;
        private final List<InputModel> inputs = new ArrayList<>();
        private final List<OutputModel> outputs = new ArrayList<>();
        private final List<ParameterModel> parameters = new ArrayList<>();
        private final List<OutputFunction> outputFunctions = new ArrayList<>();
        private final List<Metric> metrics = new ArrayList<>();
        private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
        private final List<Rules> rules = new ArrayList<>();
        private @Nullable GuestAnalysis guest;

        private Builder(String namespace, String name, String doc) {
            this.namespace = namespace;
            this.name = name;
            this.doc = doc;
        }

        public Builder input(InputModel port) {
            inputs.add(port);
            return this;
        }

        public Builder output(OutputModel port) {
            outputs.add(port);
            return this;
        }

        public Builder parameter(ParameterModel parameter) {
            parameters.add(parameter);
            return this;
        }

        public Builder parameters(List<ParameterModel> several) {
            parameters.addAll(several);
            return this;
        }

        public Builder outputFunction(String prototype, String functionDoc) {
            outputFunctions.add(new OutputFunction(prototype, functionDoc));
            return this;
        }

        public Builder metric(String metricName, String metricDoc) {
            metrics.add(new Metric(metricName, metricDoc));
            return this;
        }

        public Builder trait(Trait trait) {
            traits.add(trait);
            return this;
        }

        public Builder rules(Rules more) {
            rules.add(more);
            return this;
        }

        public Builder guest(GuestAnalysis analysis) {
            guest = analysis;
            return this;
        }

        public OperatorModel build() {
            List<Rules> all = List.copyOf(rules);
            return new OperatorModel(
                    namespace,
                    name,
                    doc,
                    List.copyOf(inputs),
                    List.copyOf(outputs),
                    List.copyOf(parameters),
                    List.copyOf(outputFunctions),
                    List.copyOf(metrics),
                    Set.copyOf(traits),
                    (instance, problems) -> all.forEach(each -> each.check(instance, problems)),
                    guest);
        }
    }
}
