package dev.splc.eventscript.check;

import dev.splc.eventscript.ast.Program;
import dev.splc.eventscript.automaton.ActionCycles;
import dev.splc.eventscript.automaton.Ambiguities;
import dev.splc.eventscript.diagnostic.EventScriptCode;
import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.Pattern;
import dev.splc.eventscript.model.Script;
import dev.splc.eventscript.paths.Node;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.diagnostic.Diagnostic;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Checks a script. */
public final class ScriptChecker {
    private ScriptChecker() {}

    /** Nothing if an error was reported. */
    public static Optional<Script> check(Program program, Consumer<Diagnostic> report) {
        Reporter reporter = new Reporter();
        Declarations declarations = new Declarations(program.declarations(), reporter);
        Optional<Script> script = Optional.empty();
        if (!reporter.hasErrors()) {
            Variables variables = new Variables();
            int changesBefore;
            do {
                changesBefore = variables.changes();
                reporter = new Reporter();
                script = pass(program, declarations, variables, reporter);
            } while (variables.changes() != changesBefore);
            if (script.isPresent()) {
                checkPaths(script.get(), reporter);
            }
        }
        reporter.diagnostics().forEach(report);
        return reporter.hasErrors() ? Optional.empty() : script;
    }

    private static Optional<Script> pass(
            Program program, Declarations declarations, Variables variables, Reporter reporter) {
        int changesBefore = variables.changes();
        Actions actions = new Actions(declarations, variables, reporter);
        TimeMarkers timeMarkers = new TimeMarkers(actions.values(), reporter);
        Patterns patterns = new Patterns(declarations, actions, timeMarkers, reporter);
        Optional<Pattern> pattern = Rejected.attempt(() -> patterns.check(program.regex()));
        if (variables.changes() == changesBefore) {
            variables.adoptFields();
        }
        if (variables.changes() == changesBefore && !reporter.hasErrors()) {
            // Only its own value is assigned to it, as in `n = n + 1`.
            actions.untypedUse().ifPresent(use -> variables.widen(use.text(), DataType.Basic.LONG, use));
        }
        return pattern.map(checked -> new Script(
                program.file(),
                List.copyOf(declarations.inputs),
                List.copyOf(declarations.outputs.values()),
                List.copyOf(declarations.functions.values()),
                List.copyOf(declarations.symbols),
                List.copyOf(declarations.key),
                variables.all(),
                patterns.effects(),
                timeMarkers.all(),
                checked));
    }

    private static void checkPaths(Script script, Reporter reporter) {
        for (ActionCycles.Cycle cycle : ActionCycles.of(script.pattern())) {
            reporter.report(EventScriptCode.ACTION_CYCLE
                    .at(cycle.action(), "this action lies on a cycle without an event, so it would run for ever")
                    .withNote(cycle.repetition(), "this repetition can go round without matching an event")
                    .withHint("make each round match at least one event"));
        }
        if (reporter.hasErrors()) {
            return;
        }
        for (Ambiguities.Split split :
                Ambiguities.of(script.pattern(), script.symbols().size())) {
            String event = split.symbol() == Node.NONE
                    ? "one time event"
                    : "one event `" + script.symbols().get(split.symbol()) + "`";
            reporter.report(EventScriptCode.AMBIGUOUS
                    .at(split.later(), "ambiguous: " + event + " can match both here and at another place")
                    .withNote(split.earlier(), "the other place")
                    .withHint("both paths are followed, and the actions on both run"));
        }
    }
}
