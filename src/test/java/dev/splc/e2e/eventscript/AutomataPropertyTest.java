package dev.splc.e2e.eventscript;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.eventscript.PathModel.Emit;
import dev.splc.e2e.eventscript.PathModel.Marker;
import dev.splc.e2e.eventscript.PathModel.Pair;
import dev.splc.e2e.eventscript.PathModel.Repeat;
import dev.splc.e2e.eventscript.PathModel.Term;
import dev.splc.e2e.harness.Spl;
import dev.splc.eventscript.automaton.Dfa;
import dev.splc.eventscript.automaton.NetworkBuilder;
import dev.splc.eventscript.check.ScriptChecker;
import dev.splc.eventscript.diagnostic.EventScriptCode;
import dev.splc.eventscript.model.Script;
import dev.splc.eventscript.parse.ScriptParser;
import dev.splc.eventscript.paths.Network;
import dev.splc.eventscript.paths.Step;
import dev.splc.eventscript.paths.Stimulus;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares the DFA, the fallback and {@link PathModel} on random expressions and traces, from fixed seeds. */
class AutomataPropertyTest {
    private static final String EVENTS = "ABC";
    private static final List<Marker> MARKERS = List.of(
            new Marker("A", "A()"),
            new Marker("B", "B()"),
            new Marker("C", "C()"),
            new Marker("ABC", "."),
            new Marker("ABC", "."),
            new Marker("BC", "(-A())"),
            new Marker("2", "elapse[2 seconds]()"),
            new Marker("2", "elapse[2000 milliseconds]()"),
            new Marker("3", "elapse[3 seconds]()"));
    private static final int UNTIMED_MARKERS = 6;

    private final Random random = new Random(20_080_612);
    private int actions;

    private Term term(int depth, int markers) {
        int choice = depth == 0 ? random.nextInt(2) : random.nextInt(12);
        if (choice < 2) {
            Marker marker = MARKERS.get(random.nextInt(markers));
            return choice == 0 ? marker : new Pair(marker, ' ', new Emit(actions++));
        }
        if (choice == 2) {
            return new Pair(new Emit(actions++), random.nextInt(4) == 0 ? '|' : ' ', term(depth - 1, markers));
        }
        if (choice < 6) {
            int min = random.nextInt(3);
            return new Repeat(term(depth - 1, markers), min, random.nextBoolean() ? -1 : min + random.nextInt(3));
        }
        return new Pair(term(depth - 1, markers), "  ||&-".charAt(choice - 6), term(depth - 1, markers));
    }

    /** Nothing for an expression with an action cycle, which is the only error that one can have. */
    private static Optional<Script> check(String source) {
        List<Diagnostic> found = new ArrayList<>();
        Optional<Script> script = ScriptParser.parse(new SourceFile("x.es", source), found::add)
                .flatMap(program -> ScriptChecker.check(program, found::add));
        assertThat(found).as(source).allMatch(each -> !each.isError() || each.code() == EventScriptCode.ACTION_CYCLE);
        return script;
    }

    private static String source(Term term) {
        return "in {} A, {} B, {} C out long Out " + term;
    }

    @Test
    void theAutomataAgreeWithTheModel() {
        int actionsRun = 0;
        for (int round = 0; round < 1000; round++) {
            actions = 0;
            Term term = term(2 + round % 3, UNTIMED_MARKERS);
            Optional<Script> script = check(source(term));
            if (script.isPresent()) {
                Network network = NetworkBuilder.network(script.get().pattern());
                Optional<Dfa> dfa = Dfa.of(network, EVENTS.length(), 500);
                for (int trace = 0; trace < 4 && dfa.isPresent(); trace++) {
                    actionsRun += compare(term, network, dfa.get());
                }
            }
        }
        assertThat(actionsRun).isGreaterThan(10_000);
    }

    private int compare(Term term, Network network, Dfa dfa) {
        PathModel model = new PathModel(term);
        Step paths = Step.first(network, network.start());
        assertThat(List.of(paths.effects(), dfa.firstEffects())).as("%s", term).containsOnly(model.firstActions);
        int state = 0;
        int actionsRun = 0;
        StringBuilder trace = new StringBuilder();
        while (trace.length() < 10) {
            int symbol = random.nextInt(EVENTS.length());
            trace.append(EVENTS.charAt(symbol));
            Optional<List<Integer>> expected = model.take(EVENTS.charAt(symbol));
            Optional<Step> step = Optional.ofNullable(Step.after(network, paths.next(), Stimulus.event(symbol)));
            Optional<Dfa.Move> move = dfa.move(state, symbol);
            assertThat(step.map(Step::effects))
                    .as("fallback of %s on %s", term, trace)
                    .isEqualTo(expected);
            assertThat(move.map(Dfa.Move::effects))
                    .as("DFA of %s on %s", term, trace)
                    .isEqualTo(expected);
            paths = step.orElse(paths);
            state = move.map(Dfa.Move::target).orElse(state);
            actionsRun += expected.orElse(List.of()).size();
        }
        return actionsRun;
    }

    /** The scripts are stages that feed nothing to each other, so that one compilation serves them all. */
    @Test
    void theGeneratedCodeAgreesWithTheModelOnTimedExpressions() {
        List<Term> terms = new ArrayList<>();
        while (terms.size() < 30) {
            actions = 1000 * terms.size();
            Term term = new Repeat(term(3, MARKERS.size()), 0, -1);
            check(source(term)).ifPresent(script -> terms.add(term));
        }
        TreeMap<Integer, Character> trace = new TreeMap<>();
        for (int second = 1; second < 60; second += 1 + random.nextInt(4)) {
            trace.put(second, EVENTS.charAt(random.nextInt(EVENTS.length())));
        }
        Spl program = Trace.withEvents(
                Spl.alone("100.es", source(terms.get(0))),
                trace.entrySet().stream()
                        .map(each -> "00:00:%02d %s".formatted(each.getKey(), each.getValue()))
                        .toArray(String[]::new));
        for (int i = 1; i < terms.size(); i++) {
            program.file((100 + i) + ".es", source(terms.get(i)));
        }
        List<String> withDfa = Trace.emitted(program.run());
        assertThat(Trace.emitted(program.guestFlag("--no-dfa", "true").run())).isEqualTo(withDfa);
        for (int i = 0; i < terms.size(); i++) {
            assertThat(linesOf(i, withDfa)).as("%s", terms.get(i)).isEqualTo(expected(terms.get(i), trace));
        }
    }

    private static List<String> linesOf(int script, List<String> all) {
        return all.stream()
                .filter(line -> line.contains("$error")
                        ? line.contains((100 + script) + ".es")
                        : Integer.parseInt(line.substring(line.lastIndexOf(' ') + 1)) / 1000 == script)
                .map(line -> line.replaceFirst(" '.*", ""))
                .toList();
    }

    private static List<String> expected(Term term, NavigableMap<Integer, Character> trace) {
        PathModel model = new PathModel(term);
        List<String> lines = new ArrayList<>();
        model.firstActions.forEach(action -> lines.add("Out " + action));
        int previousEvent = 0;
        for (int second = 1; second <= trace.lastKey(); second++) {
            String time = "00:00:%02d ".formatted(second);
            Optional<List<Integer>> timed = model.take(Character.forDigit(Math.min(second - previousEvent, 9), 10));
            Optional<List<Integer>> declared =
                    Optional.ofNullable(trace.get(second)).flatMap(model::take);
            Stream.of(timed, declared)
                    .flatMap(Optional::stream)
                    .flatMap(List::stream)
                    .forEach(action -> lines.add(time + "Out " + action));
            if (trace.containsKey(second) && declared.isEmpty()) {
                lines.add(time + "$error");
            }
            previousEvent = timed.isPresent() || declared.isPresent() ? second : previousEvent;
        }
        return lines;
    }
}
