package dev.splc.frontend;

import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.check.composite.Expansion;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.diagnostic.Diagnostic;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Chooses the main composite. */
final class MainComposite {
    private MainComposite() {}

    static Symbol.Composite choose(@Nullable String requested, List<Symbol.Composite> composites, Reporter reporter) {
        List<Symbol.Composite> candidates = composites.stream()
                .filter(each -> Expansion.canBeMain(each.definition()))
                .filter(each -> requested != null || !each.definition().isTest())
                .toList();
        List<Symbol.Composite> named = named(Objects.requireNonNullElse(requested, "Main"), composites).stream()
                .filter(each -> requested != null || !each.definition().isTest())
                .toList();
        List<Symbol.Composite> choices =
                requested != null || named.stream().anyMatch(candidates::contains) ? named : candidates;
        List<String> names =
                candidates.stream().map(Symbol.Composite::qualifiedName).toList();
        if (choices.size() > 1) {
            throw reporter.reject(Diagnostic.of(
                            CheckCode.MAIN_COMPOSITE,
                            null,
                            "the main composite could be "
                                    + Wording.list(
                                            choices.stream()
                                                    .map(Symbol.Composite::qualifiedName)
                                                    .toList(),
                                            "or"))
                    .withHint("choose one with `-M`"));
        } else if (choices.isEmpty() && named.isEmpty()) {
            throw reporter.reject(
                    requested == null
                            ? Diagnostic.of(CheckCode.MAIN_COMPOSITE, null, "there is no main composite")
                                    .withHint(
                                            "a program starts at a composite without ports, such as `composite Main { graph ... }`")
                            : Diagnostic.of(CheckCode.MAIN_COMPOSITE, null, "there is no composite `" + requested + "`")
                                    .withHint(Wording.suggest(requested, names, "the candidates are")));
        }
        Symbol.Composite main = choices.isEmpty() ? named.get(0) : choices.get(0);
        if (!candidates.contains(main)) {
            throw reporter.reject(
                    CheckCode.MAIN_COMPOSITE,
                    main.definition().name().span(),
                    "`" + main.qualifiedName()
                            + "` cannot be the main composite, as it has ports or parameters without defaults");
        }
        return main;
    }

    private static List<Symbol.Composite> named(String name, List<Symbol.Composite> composites) {
        List<Symbol.Composite> exact = composites.stream()
                .filter(each -> each.qualifiedName().equals(name))
                .toList();
        return exact.isEmpty()
                ? composites.stream()
                        .filter(each -> each.definition().name().text().equals(name))
                        .toList()
                : exact;
    }
}
