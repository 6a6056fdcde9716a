package dev.splc.stdlib.format;

import dev.splc.codegen.spi.LineFormat;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** The formats that other toolkits add. */
final class LineFormats {
    static final List<LineFormat> ALL =
            ServiceLoader.load(LineFormat.class, LineFormats.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .sorted(Comparator.comparing(LineFormat::word))
                    .toList();

    private LineFormats() {}

    static Optional<LineFormat> of(OperatorInstance instance) {
        return ALL.stream()
                .filter(format -> instance.words("format").contains(format.word()))
                .findFirst();
    }

    /** Reports the parameters of formats other than the chosen one. */
    static void check(OperatorInstance instance, Problems problems) {
        String chosen = DataFormat.wordOf(instance);
        for (LineFormat format : ALL) {
            for (ParameterModel parameter : format.parameters()) {
                if (instance.has(parameter.name()) && !format.word().equals(chosen)) {
                    problems.error(
                            instance.spanOf(parameter.name()),
                            parameter.name() + " does not apply to format " + chosen,
                            "it is for " + format.word());
                }
            }
        }
    }
}
