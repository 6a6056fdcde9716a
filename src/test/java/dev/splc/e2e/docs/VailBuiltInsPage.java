package dev.splc.e2e.docs;

import dev.splc.vail.builtin.BuiltInProcedure;
import dev.splc.vail.builtin.BuiltIns;
import dev.splc.vail.builtin.LeftOut;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The reference of VAIL's built-in procedures. */
final class VailBuiltInsPage {
    private VailBuiltInsPage() {}

    static Page create() {
        Page page = new Page("VAIL's built-in procedures", "the @BuiltIn annotations")
                .markdown("""
                        In [VAIL](vail.md), a procedure with a plain name can also be called on its first argument, as in \
                        `text.trim()`; one that is shown so here can be called only so. `?` marks an argument that may be left out. \
                        A service's package, such as `io.vantiq.text`, may be left out too. A jar carries only the sections that its \
                        program calls.""")
                .markdown(Stream.concat(BuiltIns.topics().keySet().stream(), Stream.of("Left out"))
                        .map(topic -> "[%s](#%s)"
                                .formatted(
                                        topic,
                                        topic.replace(",", "").replace(' ', '-').toLowerCase(Locale.ROOT)))
                        .collect(Collectors.joining(" · ")));
        BuiltIns.topics().forEach((topic, owner) -> page.markdown("## " + topic)
                .table(
                        List.of("Procedure", "Meaning"),
                        BuiltIns.all().stream()
                                .filter(procedure -> procedure.owner() == owner)
                                .map(procedure -> List.of(Page.code(call(procedure)), Page.prose(procedure.doc())))
                                .toList()));
        Map<String, String> byProduct = LeftOut.ALL.keySet().stream()
                .collect(Collectors.groupingBy(
                        LeftOut.ALL::get,
                        LinkedHashMap::new,
                        Collectors.mapping(Page::code, Collectors.joining(", "))));
        return page.markdown("## Left out")
                .markdown(
                        "These only front products that the language's vendor hosts. Using one is a compile error that says so.")
                .table(
                        List.of("Services and procedures", "Product"),
                        byProduct.entrySet().stream()
                                .map(entry -> List.of(entry.getValue(), entry.getKey()))
                                .toList());
    }

    private static String call(BuiltInProcedure procedure) {
        List<String> parameters = new ArrayList<>();
        procedure
                .parameters()
                .forEach(parameter -> parameters.add(parameter.name() + (parameter.optional() ? "?" : "")));
        if (procedure.variadic()) {
            parameters.add("...");
        }
        String receiver = procedure.methodStyleOnly() ? parameters.remove(0) + "." : "";
        return receiver + procedure.name() + "(" + String.join(", ", parameters) + ")";
    }
}
