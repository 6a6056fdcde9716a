package dev.splc.vail.engine.rule;

import dev.splc.vail.engine.Reply;
import dev.splc.vail.engine.time.Agenda;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The active versions of one rule. They share the stages of the youngest, which take every event that any version
 * would; the version is chosen when a match is complete.
 */
final class RuleSet {
    private final RuleRunner runner;
    private final Agenda agenda;
    private final List<Version> versions;
    private final List<Leaf> leaves = new ArrayList<>();
    private final List<Stateful> stages = new ArrayList<>();
    private final Root root = new Root();
    private List<Match> completed = new ArrayList<>();

    private record Version(Rule rule, List<Trigger.Binding> bindings, Evaluator evaluator) {}

    private record Leaf(String path, Sink sink) {}

    /** The rules come youngest first. */
    RuleSet(RuleRunner runner, Agenda agenda, List<Rule> rules) {
        this.runner = runner;
        this.agenda = agenda;
        this.versions = rules.stream()
                .map(rule -> new Version(rule, rule.trigger().bindings(), new Evaluator(runner, rule)))
                .toList();
        build(youngest().trigger(), root);
    }

    Rule youngest() {
        return versions.get(0).rule();
    }

    List<Rule> rules() {
        return versions.stream().map(Version::rule).toList();
    }

    private void build(Trigger trigger, Sink parent) {
        Evaluator evaluator = versions.get(0).evaluator();
        if (trigger instanceof Trigger.Binding binding) {
            leaves.add(new Leaf(binding.path(), parent));
        } else if (trigger instanceof Trigger.Correlation correlation) {
            CorrelationStage stage = new CorrelationStage(correlation, agenda, evaluator, parent);
            stages.add(stage.left.waiting);
            stages.add(stage.right.waiting);
            build(correlation.left(), stage.left);
            build(correlation.right(), stage.right);
        } else if (trigger instanceof Trigger.Merge merge) {
            MergeStage stage = new MergeStage(merge.constraint(), evaluator, parent);
            build(merge.left(), stage);
            build(merge.right(), stage);
        } else if (trigger instanceof Trigger.Expectation expectation) {
            Match none = Match.empty(versions.get(0).bindings().size());
            ExpectationStage stage = new ExpectationStage(expectation, agenda, none, parent, root);
            stages.add(stage);
            build(expectation.expected(), stage);
        }
    }

    List<String> paths() {
        return leaves.stream().map(Leaf::path).distinct().toList();
    }

    List<Stateful> stages() {
        return stages;
    }

    /** Bodies run after the stages have settled, since a body may cause another event to be offered. */
    void offer(Event event, long arrival, @Nullable Reply reply) {
        for (int i = 0; i < leaves.size(); i++) {
            if (leaves.get(i).path().equals(event.path)) {
                Match match = new Match(new Event[leaves.size()], arrival, arrival);
                match.events[i] = event;
                if (anyVersionTakes(i, match)) {
                    leaves.get(i).sink().matched(match);
                }
            }
        }
        if (!completed.isEmpty()) {
            List<Match> matches = completed;
            completed = new ArrayList<>();
            for (Match match : matches) {
                fire(match, false, reply);
            }
        }
    }

    private boolean anyVersionTakes(int binding, Match match) {
        for (Version version : versions) {
            if (version.evaluator().holds(version.bindings().get(binding).where(), match)) {
                return true;
            }
        }
        return false;
    }

    private void fire(Match match, boolean isTimeout, @Nullable Reply reply) {
        for (Version version : versions) {
            if (isSelected(version, match)) {
                RuleBody body =
                        isTimeout ? version.rule().timeout() : version.rule().body();
                if (body != null) {
                    runner.<@Nullable Object>contained(
                            version.rule().origin(),
                            reply,
                            execution -> body.run(execution, version.evaluator().slots(match, true)));
                }
                return;
            }
        }
    }

    private boolean isSelected(Version version, Match match) {
        for (int i = 0; versions.size() > 1 && i < match.events.length; i++) {
            if (match.events[i] != null) {
                Match alone = Match.empty(match.events.length);
                alone.events[i] = match.events[i];
                if (!version.evaluator().holds(version.bindings().get(i).where(), alone)) {
                    return false;
                }
            }
        }
        return version.evaluator().holds(version.rule().selection(), match);
    }

    /** For a before rule: the instance to use, or null to cancel the operation. */
    @Nullable
    Object intercept(Object instance) {
        for (Version version : versions) {
            Rule rule = version.rule();
            EventTest selection = rule.selection();
            @Nullable Object[] slots = {Values.copy(instance)};
            if (selection == null
                    || runner.exposed(rule.origin(), false, execution -> selection.test(execution, slots))) {
                return runner.<@Nullable Object>exposed(
                        rule.origin(), false, execution -> rule.body().run(execution, slots));
            }
        }
        return instance;
    }

    private final class Root implements Sink {
        @Override
        public void matched(Match match) {
            completed.add(match);
        }

        @Override
        public void progressed(Match partial) {
            // A rule acts only on a whole match or a timeout.
        }

        @Override
        public void timedOut(Match partial) {
            fire(partial, true, null);
        }
    }
}
