package dev.splc.vail.engine.rule;

import dev.splc.runtime.SplException;
import dev.splc.vail.engine.Reply;
import dev.splc.vail.engine.time.Agenda;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rules of an application. Those of one event run in the order in which they were first defined. */
public final class RuleBook {
    private final RuleRunner runner;
    private final Agenda agenda;
    private final Supplier<Map<String, @Nullable Object>> ownNode;

    /** By name, then by version from the youngest. */
    private final Map<String, TreeMap<String, Rule>> defined = new LinkedHashMap<>();

    private final Set<String> switchedOff = new HashSet<>();
    private final Map<String, RuleSet> active = new HashMap<>();
    private Map<String, List<RuleSet>> listeners = Map.of();
    private Map<String, List<RuleSet>> interceptors = Map.of();
    private boolean isStarted;

    /** Activation constraints are applied to the node that the supplier gives. */
    public RuleBook(RuleRunner runner, Agenda agenda, Supplier<Map<String, @Nullable Object>> ownNode) {
        this.runner = runner;
        this.agenda = agenda;
        this.ownNode = ownNode;
    }

    public void define(Rule rule, boolean isActive) {
        TreeMap<String, Rule> versions = defined.computeIfAbsent(
                rule.origin().name(), name -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER.reversed()));
        for (Rule other : versions.values()) {
            if (!other.version().equalsIgnoreCase(rule.version())
                    && !other.shape().equals(rule.shape())) {
                throw new VailError(
                        "io.vantiq.rule.version.mismatch",
                        rule.origin().file() + ":" + rule.origin().line() + ": " + rule.fullName()
                                + " must have the same WHEN clause as " + other.fullName());
            }
        }
        versions.put(rule.version(), rule);
        if (isActive) {
            switchedOff.remove(rule.fullName());
        } else {
            switchedOff.add(rule.fullName());
        }
        refresh();
    }

    /** Removes one version, given as {@code name:version}, or else all; gives the full names of those removed. */
    public List<String> remove(String name) {
        String[] parts = name.split(":", 2);
        TreeMap<String, Rule> versions = defined.getOrDefault(parts[0], new TreeMap<>());
        List<Rule> removed = versions.values().stream()
                .filter(rule -> parts.length == 1 || rule.version().equalsIgnoreCase(parts[1]))
                .toList();
        versions.values().removeAll(removed);
        if (versions.isEmpty()) {
            defined.remove(parts[0]);
        }
        refresh();
        return removed.stream().map(Rule::fullName).toList();
    }

    public boolean has(String name) {
        return defined.containsKey(name.split(":", 2)[0]);
    }

    public void start() {
        isStarted = true;
        refresh();
    }

    /** Brings the active rules in line with the definitions and with this node. */
    public void refresh() {
        if (!isStarted) {
            return;
        }
        Map<String, RuleSet> earlier = new LinkedHashMap<>(active);
        active.clear();
        listeners = new HashMap<>();
        interceptors = new HashMap<>();
        defined.forEach((name, versions) -> {
            List<Rule> rules = versions.values().stream().filter(this::isActive).toList();
            if (!rules.isEmpty()) {
                RuleSet set = succeed(earlier.remove(name), rules);
                active.put(name, set);
                for (String path : set.paths()) {
                    (set.youngest().isBeforeRule() ? interceptors : listeners)
                            .computeIfAbsent(path, unused -> new ArrayList<>())
                            .add(set);
                }
            }
        });
        earlier.values().forEach(this::discard);
    }

    private boolean isActive(Rule rule) {
        return !switchedOff.contains(rule.fullName()) && rule.activation().matches(ownNode.get());
    }

    /** What waits carries over to new versions of a rule if their condition is the same. */
    private RuleSet succeed(@Nullable RuleSet earlier, List<Rule> rules) {
        if (earlier != null && earlier.rules().equals(rules)) {
            return earlier;
        }
        RuleSet set = new RuleSet(runner, agenda, rules);
        if (earlier != null && earlier.youngest().shape().equals(set.youngest().shape())) {
            List<@Nullable Object> saved = saveStages(earlier);
            earlier.stages().forEach(Stateful::clear);
            restoreStages(set, saved);
        } else if (earlier != null) {
            discard(earlier);
        }
        set.stages().forEach(Stateful::start);
        return set;
    }

    private void discard(RuleSet set) {
        long waiting = waitingIn(set);
        if (waiting > 0) {
            runner.warn("the rule " + set.youngest().origin().name() + " has been replaced or stopped; its " + waiting
                    + " pending correlations are discarded");
        }
        set.stages().forEach(Stateful::clear);
    }

    public boolean listensTo(String path) {
        return listeners.containsKey(path);
    }

    public void dispatch(Event event, @Nullable Reply reply) {
        long arrival = agenda.nextOrder();
        for (RuleSet set : listeners.getOrDefault(event.path, List.of())) {
            // An earlier rule of this event may have replaced or dropped the set.
            RuleSet current = active.get(set.youngest().origin().name());
            if (current != null && !current.youngest().isBeforeRule()) {
                current.offer(event, arrival, reply);
            }
        }
    }

    public boolean intercepts(String path) {
        return interceptors.containsKey(path);
    }

    /** Passes an instance through the before rules of an operation; null if one cancels it. */
    public @Nullable Map<String, @Nullable Object> intercept(String path, Map<String, @Nullable Object> instance) {
        Map<String, @Nullable Object> current = instance;
        for (RuleSet set : interceptors.getOrDefault(path, List.of())) {
            Object result = set.intercept(current);
            if (result == null) {
                return null;
            }
            current = Values.asObject(
                    result,
                    "the value of the before rule " + set.youngest().origin().name());
        }
        return current;
    }

    public long pendingCorrelations() {
        return active.values().stream().mapToLong(RuleBook::waitingIn).sum();
    }

    private static long waitingIn(RuleSet set) {
        return set.stages().stream().mapToLong(Stateful::waiting).sum();
    }

    /** The instances of the {@code rules} resource. */
    public List<Map<String, @Nullable Object>> instances() {
        return defined.values().stream()
                .flatMap(versions -> versions.values().stream())
                .map(rule -> Values.object("name", rule.fullName(), "active", isActive(rule)))
                .toList();
    }

    public Map<String, @Nullable Object> save() {
        Map<String, @Nullable Object> saved = new LinkedHashMap<>();
        for (String name : defined.keySet()) {
            RuleSet set = active.get(name);
            if (set != null && !set.stages().isEmpty()) {
                saved.put(name, Values.array(set.youngest().shape(), saveStages(set)));
            }
        }
        return saved;
    }

    /** Call it after {@link #start}. */
    public void restore(Map<String, @Nullable Object> saved) {
        active.values().forEach(set -> set.stages().forEach(Stateful::clear));
        saved.forEach((name, state) -> {
            List<@Nullable Object> parts = Values.asArray(state, "a saved rule");
            RuleSet set = active.get(name);
            if (set == null || !set.youngest().shape().equals(parts.get(0))) {
                throw new SplException("the checkpoint holds events of the rule " + name
                        + ", which is gone or has another WHEN clause");
            }
            restoreStages(set, Values.asArray(parts.get(1), "a saved rule"));
        });
        active.values().forEach(set -> set.stages().forEach(Stateful::start));
    }

    private static List<@Nullable Object> saveStages(RuleSet set) {
        List<@Nullable Object> saved = new ArrayList<>();
        set.stages().forEach(stage -> saved.add(stage.save()));
        return saved;
    }

    private static void restoreStages(RuleSet set, List<@Nullable Object> saved) {
        for (int i = 0; i < saved.size(); i++) {
            set.stages().get(i).restore(Values.asArray(saved.get(i), "a saved stage"));
        }
    }
}
