package dev.splc.e2e.docs;

import dev.splc.frontend.Library;
import dev.splc.frontend.check.expression.IntrinsicFunction;
import dev.splc.frontend.check.expression.Prototypes;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The reference of the built-in functions. */
final class FunctionsPage {
    private record Entry(Set<String> prototypes, Set<String> docs) {}

    private final Map<String, Map<String, Entry>> namespaces = new TreeMap<>();

    private FunctionsPage() {}

    static Page of(Library library) {
        FunctionsPage functions = new FunctionsPage();
        for (Class<?> holder : library.functionClasses()) {
            String namespace = holder.getAnnotation(SplNamespace.class).value();
            Stream.of(holder.getDeclaredMethods())
                    .flatMap(method -> Stream.of(method.getAnnotationsByType(SplFunction.class)))
                    .forEach(function -> functions.add(namespace, function.value(), function.doc()));
        }
        for (IntrinsicFunction intrinsic : IntrinsicFunction.ALL) {
            intrinsic.prototypes().forEach(each -> functions.add(IntrinsicFunction.NAMESPACE, each, intrinsic.doc()));
        }
        return functions.page();
    }

    private void add(String namespace, String prototype, String doc) {
        Entry entry = namespaces
                .computeIfAbsent(
                        namespace,
                        name -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder())))
                .computeIfAbsent(Prototypes.nameOf(prototype), name -> new Entry(new TreeSet<>(), new TreeSet<>()));
        entry.prototypes().add(prototype);
        if (!doc.isEmpty()) {
            entry.docs().add(doc);
        }
    }

    private Page page() {
        Page page = new Page("Functions", "the @SplFunction annotations")
                .markdown("`<any T>` and the like declare type variables, and `[N]` a bound. `PORT` is a port's name."
                        + " [Toolkits](toolkits.md) shows how to add functions.")
                .markdown(namespaces.keySet().stream()
                        .map(name -> "[%s](#%s)"
                                .formatted(name, name.replace(".", "").toLowerCase(Locale.ROOT)))
                        .collect(Collectors.joining(", ")));
        namespaces.forEach((namespace, entries) -> page.markdown("## " + namespace)
                .table(
                        List.of("Function", "Prototypes", "Meaning"),
                        entries.entrySet().stream()
                                .map(entry -> List.of(
                                        entry.getKey(),
                                        entry.getValue().prototypes().stream()
                                                .map(Page::code)
                                                .collect(Collectors.joining("<br>")),
                                        Page.prose(String.join(
                                                " ", entry.getValue().docs()))))
                                .toList()));
        return page;
    }
}
