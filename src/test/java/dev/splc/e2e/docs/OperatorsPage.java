package dev.splc.e2e.docs;

import static dev.splc.e2e.docs.Page.code;
import static dev.splc.e2e.docs.Page.prose;

import dev.splc.frontend.Library;
import dev.splc.frontend.model.Cardinality;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The reference of the standard operators. */
final class OperatorsPage {
    private OperatorsPage() {}

    static Page of(Library library) {
        Map<String, List<OperatorModel>> namespaces = library.operators().stream()
                .sorted(Comparator.comparing(OperatorModel::name))
                .collect(Collectors.groupingBy(OperatorModel::namespace, TreeMap::new, Collectors.toList()));
        Page page = new Page("Operators", "the operator models")
                .markdown("A parameter's value is *constant* (known at compile time), *at start* (any expression"
                        + " without input attributes), *per tuple*, an *attribute*'s name, or a bare *word*. A `#` in its"
                        + " name stands for the number of an input port. [Toolkits](toolkits.md) shows how to add"
                        + " operators.")
                .table(
                        List.of("Namespace", "Operators"),
                        namespaces.entrySet().stream()
                                .map(entry -> List.of(entry.getKey(), links(entry.getValue())))
                                .toList());
        namespaces.forEach((namespace, models) -> {
            page.markdown("## " + namespace);
            models.forEach(model -> describe(model, page));
        });
        return page.markdown("## Not available")
                .table(
                        List.of("Operator", "Why"),
                        new TreeMap<>(library.omitted())
                                .entrySet().stream()
                                        .map(entry -> List.of(code(entry.getKey()), prose(entry.getValue())))
                                        .toList());
    }

    private static String links(List<OperatorModel> models) {
        return models.stream()
                .map(model -> "[%s](#%s)".formatted(model.name(), model.name().toLowerCase(Locale.ROOT)))
                .collect(Collectors.joining(", "));
    }

    private static void describe(OperatorModel model, Page page) {
        page.markdown("### " + model.name())
                .markdown(prose(model.doc())
                        + (model.traits().contains(OperatorModel.Trait.NO_LOGIC) ? " It takes no logic clause." : ""));
        List<List<String>> ports = new ArrayList<>();
        for (int port = 0; port < model.inputs().size(); port++) {
            InputModel input = model.input(port);
            ports.add(List.of(port("input", port, input.cardinality()), traits(input), prose(input.doc())));
        }
        for (int port = 0; port < model.outputs().size(); port++) {
            OutputModel output = model.output(port);
            ports.add(List.of(port("output", port, output.cardinality()), traits(output), prose(output.doc())));
        }
        page.table(List.of("Port", "Rules", "Meaning"), ports)
                .table(
                        List.of("Parameter", "Value", "Meaning"),
                        model.parameters().stream()
                                .map(each -> List.of(
                                        code(each.name()) + (each.isRequired() ? " (required)" : ""),
                                        value(each),
                                        prose(each.doc())))
                                .toList())
                .table(
                        List.of("Output function", "Meaning"),
                        model.outputFunctions().stream()
                                .map(each -> List.of(code(each.prototype()), prose(each.doc())))
                                .toList())
                .table(
                        List.of("Metric", "Meaning"),
                        model.metrics().stream()
                                .map(each -> List.of(code(each.name()), prose(each.doc())))
                                .toList());
    }

    private static String port(String side, int index, Cardinality cardinality) {
        return side + " " + index
                + switch (cardinality) {
                    case ONE -> "";
                    case OPTIONAL -> " (optional)";
                    case REPEATED -> " and up (optional)";
                };
    }

    private static String traits(InputModel input) {
        String kinds = input.windows().stream()
                .sorted()
                .map(kind -> kind.name().toLowerCase(Locale.ROOT).replace("_i", "I"))
                .collect(Collectors.joining(", "));
        return (input.isControl() ? "control port; " : "")
                + switch (input.windowing()) {
                    case NONE, HISTORY_ONLY -> "no window";
                    case OPTIONAL -> "may have a window: " + kinds;
                    case REQUIRED -> "needs a window: " + kinds;
                };
    }

    private static String traits(OutputModel output) {
        String markers =
                switch (output.punctuation()) {
                    case PRESERVING -> "passes window markers";
                    case GENERATING -> "makes window markers";
                    case FREE -> "no window markers";
                };
        String assignments =
                switch (output.assignments()) {
                    case NONE -> "no output clause";
                    case AUTOMATIC -> "unassigned attributes come from the input";
                    case PARTIAL -> "the operator fills unassigned attributes";
                };
        return markers + "; " + assignments
                + (output.sameTypeAsInput() < 0 ? "" : "; type of input " + output.sameTypeAsInput());
    }

    private static String value(ParameterModel parameter) {
        String type = prose(parameter.type().description());
        return switch (parameter.kind()) {
                    case PREDICATE -> "a predicate over free names, or an `rstring` that holds one";
                    case BINDINGS -> "a tuple, or `name = value, ...`";
                    case CONSTANT -> type + ", constant";
                    case STARTUP -> type + ", at start";
                    case PER_TUPLE -> type + ", per tuple";
                    case ATTRIBUTE -> "attribute: " + type;
                    case WORD ->
                        "word: " + parameter.words().stream().map(Page::code).collect(Collectors.joining(", "));
                }
                + (parameter.many() ? "; one or more" : "");
    }
}
