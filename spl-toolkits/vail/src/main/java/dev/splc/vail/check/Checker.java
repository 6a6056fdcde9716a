package dev.splc.vail.check;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.vail.ast.Declaration;
import dev.splc.vail.ast.Unit;
import dev.splc.vail.ast.VailCode;
import dev.splc.vail.ast.Word;
import dev.splc.vail.check.Index.Access;
import dev.splc.vail.check.Index.Signature;
import dev.splc.vail.check.Program.Home;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Checks the files of a VAIL program together. */
public final class Checker {
    private final Problems problems = new Problems();
    private final Resolutions resolutions = new Resolutions();
    private final Index index;
    private final List<Program.Procedure> procedures = new ArrayList<>();
    private final List<Program.Rule> rules = new ArrayList<>();
    private final Map<String, List<Program.Rule>> versions = new HashMap<>();

    private Checker(Surroundings surroundings) {
        this.index = new Index(surroundings);
    }

    /** Empty after any error. */
    public static Optional<Program> check(List<Unit> units, Surroundings surroundings, Consumer<Diagnostic> report) {
        Checker checker = new Checker(surroundings);
        units.forEach(checker::declare);
        units.forEach(checker::check);
        List<Diagnostic> diagnostics = checker.problems.remaining(surroundings.isOpen());
        diagnostics.forEach(report);
        if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
            return Optional.empty();
        }
        return Optional.of(new Program(
                List.copyOf(checker.procedures),
                List.copyOf(checker.rules),
                checker.resolutions,
                Set.copyOf(checker.problems.created),
                checker.resolutions.schedules,
                checker.resolutions.usesTypes));
    }

    private void declare(Unit unit) {
        for (Declaration declaration : unit.declarations()) {
            Word name = declaration.name();
            if (("." + name.text()).contains(".ars_")) {
                problems.report(VailCode.RESERVED_NAME, name.span(), "names that start with `ars_` are reserved");
            }
            if (declaration instanceof Declaration.Procedure procedure) {
                Home home = homeOf(unit, name);
                Signature earlier =
                        index.add(new Signature(procedure, home, index.accessOf(procedure, home.service())));
                if (earlier != null) {
                    declaredTwice("procedure `" + home.qualifiedName() + "`", name, earlier.syntax());
                }
            }
        }
    }

    private static Home homeOf(Unit unit, Word name) {
        String packageName = FileNames.packageOf(unit);
        if (name.qualifier().isEmpty()) {
            return new Home(FileNames.within(packageName, name.text()), packageName, null);
        }
        String service = FileNames.within(packageName, name.qualifier());
        return new Home(service + "." + name.simple(), packageName, service);
    }

    private void check(Unit unit) {
        FileNames names = new FileNames(unit, index, problems);
        for (Declaration declaration : unit.declarations()) {
            Home home = homeOf(unit, declaration.name());
            String description = declaration.equals(unit.declarations().get(0)) ? unit.description() : "";
            if (declaration instanceof Declaration.Procedure procedure) {
                Access access = index.accessOf(procedure, home.service());
                Site site = new Site(home, access, names, index, resolutions, problems);
                procedures.add(new ProcedureChecker(site, procedure).check(description));
            } else if (declaration instanceof Declaration.Rule rule) {
                Home handler = RuleChecker.homeOf(rule, home, names, index);
                Access access = handler.service() == null ? Access.NONE : Access.HANDLER;
                add(new RuleChecker(new Site(handler, access, names, index, resolutions, problems), rule).check());
            }
        }
    }

    private void add(Program.Rule rule) {
        String name = rule.home().qualifiedName();
        String version = rule.syntax().version();
        List<Program.Rule> others = versions.computeIfAbsent(name, none -> new ArrayList<>());
        Optional<Program.Rule> same = others.stream()
                .filter(other -> lower(other.syntax().version()).equals(lower(version)))
                .findFirst();
        if (same.isPresent()) {
            String what = "rule `" + name + (version.isEmpty() ? "" : ":" + version) + "`";
            declaredTwice(what, rule.syntax().name(), same.get().syntax());
        } else if (!others.isEmpty() && !Shapes.of(others.get(0).when()).equals(Shapes.of(rule.when()))) {
            problems.report(Diagnostic.of(
                            VailCode.VERSIONS_DIFFER,
                            rule.syntax().name().span(),
                            "all versions of `" + name + "` must have the same trigger, but for WHERE clauses")
                    .withNote(others.get(0).syntax().name().span(), "another version"));
        }
        others.add(rule);
        rules.add(rule);
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    private void declaredTwice(String what, Word name, Declaration earlier) {
        problems.report(Diagnostic.of(VailCode.DUPLICATE, name.span(), "the " + what + " is declared twice")
                .withNote(earlier.name().span(), "first declared here"));
    }
}
