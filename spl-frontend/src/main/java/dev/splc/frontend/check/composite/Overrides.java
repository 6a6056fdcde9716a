package dev.splc.frontend.check.composite;

import dev.splc.frontend.ast.Clause;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.parse.Parser;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Config options given from outside the source, each as {@code Instance.option=value}. */
public final class Overrides {
    private final Map<String, List<Clause>> byInstance = new LinkedHashMap<>();
    private final Set<String> instancesSeen = new HashSet<>();
    private final Reporter reporter;

    /** Without an instance, the option is the main composite's. */
    public Overrides(List<String> texts, Reporter reporter) {
        this.reporter = reporter;
        texts.forEach(this::parse);
    }

    private void parse(String text) {
        int equals = text.indexOf('=');
        SourceFile whole = new SourceFile("--config", text);
        if (equals <= 0) {
            reporter.report(
                    CheckCode.INVALID_CONFIG, new Span(whole, 0, text.length()), "expected `Instance.option=value`");
            return;
        }
        int dot = text.lastIndexOf('.', equals);
        Name option = new Name(text.substring(dot + 1, equals), new Span(whole, dot + 1, equals));
        Parser.parseExpressions(
                        new SourceFile("--config " + text.substring(0, equals), text.substring(equals + 1)),
                        reporter::report)
                .ifPresent(values -> byInstance
                        .computeIfAbsent(text.substring(0, Math.max(dot, 0)), instance -> new ArrayList<>())
                        .add(new Clause(option, values, new Span(whole, 0, text.length()))));
    }

    /** The overrides for an instance that goes by any of the given outside-in names. */
    List<Clause> of(List<String> names) {
        instancesSeen.addAll(names);
        return names.stream()
                .flatMap(name -> byInstance.getOrDefault(name, List.of()).stream())
                .toList();
    }

    /** Reports the overrides whose instance the program does not have. */
    public void checkAllUsed() {
        byInstance.forEach((instance, clauses) -> {
            if (!instancesSeen.contains(instance)) {
                reporter.report(
                        CheckCode.UNKNOWN_NAME,
                        clauses.get(0).span(),
                        "the program has no operator instance `" + instance + "`",
                        Wording.didYouMean(instance, instancesSeen));
            }
        });
    }
}
