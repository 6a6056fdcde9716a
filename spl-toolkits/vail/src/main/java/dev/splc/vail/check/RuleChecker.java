package dev.splc.vail.check;

import dev.splc.frontend.check.Wording;
import dev.splc.vail.ast.Declaration;
import dev.splc.vail.ast.Expression;
import dev.splc.vail.ast.Operator;
import dev.splc.vail.ast.Trigger;
import dev.splc.vail.ast.VailCode;
import dev.splc.vail.ast.Word;
import dev.splc.vail.check.Program.Home;
import dev.splc.vail.check.Program.When;
import dev.splc.vail.data.Condition;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.resource.ServiceDefinition.EventType;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.VailError;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a rule's trigger, gives each of its events a slot, and has its bodies checked. */
final class RuleChecker {
    private static final Pattern PATH =
            Pattern.compile("/?(topics|sources|types|services)/+(.*[^/])/*", Pattern.DOTALL);
    private static final Pattern TYPE_EVENT =
            Pattern.compile("([^/]+)/(insert|update|delete)", Pattern.CASE_INSENSITIVE);

    private final Site site;
    private final Problems problems;
    private final Declaration.Rule rule;
    private final List<Word> aliases = new ArrayList<>();
    private @Nullable Object activation;
    private long interval;
    private boolean timesOut;

    RuleChecker(Site site, Declaration.Rule rule) {
        this.site = site;
        this.problems = site.problems();
        this.rule = rule;
    }

    /** A rule on an inbound event type is a handler of that service, as is one that has the service in its name. */
    static Home homeOf(Declaration.Rule rule, Home named, FileNames names, Index index) {
        if (named.service() == null && rule.trigger() instanceof Trigger.Event event) {
            String[] parts = event.path().text().split("/", -1);
            if (parts.length == 4 && parts[1].equals("services")) {
                String service = names.qualify(ResourceKind.SERVICE, parts[2]);
                if (index.eventType(service, parts[3])
                        .filter(EventType::isInbound)
                        .isPresent()) {
                    return new Home(named.qualifiedName(), named.packageName(), service);
                }
            }
        }
        return named;
    }

    Program.Rule check() {
        When when = when(rule.trigger(), null);
        if (rule.where() != null) {
            condition(rule.where(), 0, aliases.size(), 0);
        }
        if (rule.activation() != null) {
            checkActivation(rule.activation());
        }
        new BodyChecker(site).routine(rule, rule.body(), scope -> bind(scope, 0, aliases.size()));
        Declaration.Timeout timeout = rule.timeout();
        if (timeout != null) {
            new BodyChecker(site).routine(timeout, timeout.body(), scope -> bind(scope, 0, aliases.size()));
            if (!timesOut) {
                problems.report(
                        VailCode.IDLE_TIMEOUT, timeout.span(), "this never runs: the rule has no WITHIN or EXPECT");
            }
        }
        return new Program.Rule(rule, site.home(), when, aliases.size(), activation);
    }

    private void checkActivation(Expression constraint) {
        Constants.evaluate(constraint, "an activation constraint", problems, value -> {
            activation = value;
            try {
                Condition.fromQuery(value instanceof String json ? Json.parse(json) : value);
            } catch (VailError e) {
                problems.report(VailCode.BAD_QUERY, constraint.span(), e.getMessage());
            }
        });
    }

    /** Backwards, so that of several events without an alias the first is {@code event}. */
    private void bind(Scope scope, int from, int to) {
        Variable.Kind kind = rule.trigger() instanceof Trigger.Change ? Variable.Kind.INSTANCE : Variable.Kind.EVENT;
        for (int slot = to - 1; slot >= from; slot--) {
            scope.bind(aliases.get(slot), kind, slot);
        }
    }

    /** @param sharedSlot the slot of the events that this one is merged with */
    private When when(Trigger trigger, @Nullable Integer sharedSlot) {
        if (trigger instanceof Trigger.Event event) {
            int slot = slotOf(event.alias(), sharedSlot);
            if (event.where() != null) {
                condition(event.where(), slot, slot + 1, slot);
            }
            return new When.Event(path(event.path()), slot, event.where());
        } else if (trigger instanceof Trigger.Merge merge) {
            return merge(merge, sharedSlot);
        } else if (trigger instanceof Trigger.Correlation pair) {
            return correlation(pair);
        } else if (trigger instanceof Trigger.Expectation expected) {
            When events = when(expected.events(), sharedSlot);
            return new When.Expectation(events, expected.every(), millis(expected.interval()));
        }
        Trigger.Change change = (Trigger.Change) trigger;
        aliases.add(new Word(change.type().simple(), change.type().span()));
        return new When.Change(
                change.change().name().toLowerCase(Locale.ROOT),
                site.names().existing(ResourceKind.TYPE, change.type()));
    }

    private int slotOf(Word alias, @Nullable Integer sharedSlot) {
        if (sharedSlot != null) {
            String first = aliases.get(sharedSlot).text();
            if (!first.equals(alias.text())) {
                problems.report(
                        VailCode.BAD_TRIGGER,
                        alias.span(),
                        "events that are merged by OR must have the same alias, here `" + first + "`");
            }
            return sharedSlot;
        }
        if (!alias.text().equals("event")
                && aliases.stream().anyMatch(other -> other.text().equals(alias.text()))) {
            problems.report(VailCode.BAD_TRIGGER, alias.span(), "another event of the rule has this alias");
        }
        aliases.add(alias);
        return aliases.size() - 1;
    }

    private When merge(Trigger.Merge merge, @Nullable Integer sharedSlot) {
        int slot = sharedSlot == null ? aliases.size() : sharedSlot;
        List<Trigger> alternatives = merge.alternatives();
        if (alternatives.stream().anyMatch(each -> !(each instanceof Trigger.Event || each instanceof Trigger.Merge))) {
            problems.report(
                    VailCode.BAD_TRIGGER, merge.span(), "OR merges single events, and no correlation or EXPECT");
        }
        When merged = when(alternatives.get(0), sharedSlot);
        for (int i = 1; i < alternatives.size(); i++) {
            boolean last = i == alternatives.size() - 1;
            merged = new When.Merge(merged, when(alternatives.get(i), slot), last ? merge.constraint() : null);
        }
        Set<String> types = new TreeSet<>();
        addMessageTypes(merged, types);
        if (types.size() > 1) {
            problems.report(
                    VailCode.BAD_TRIGGER,
                    merge.span(),
                    "events that are merged by OR must have one type, not " + Wording.list(types, "and"));
        }
        if (merge.constraint() != null) {
            condition(merge.constraint(), slot, slot + 1, slot);
        }
        return merged;
    }

    private void addMessageTypes(When when, Set<String> types) {
        if (when instanceof When.Event event) {
            site.index().messageType(event.path()).ifPresent(types::add);
        } else if (when instanceof When.Merge merge) {
            addMessageTypes(merge.left(), types);
            addMessageTypes(merge.right(), types);
        }
    }

    private When correlation(Trigger.Correlation pair) {
        int first = aliases.size();
        When left = when(pair.left(), null);
        int middle = aliases.size();
        When right = when(pair.right(), null);
        Program.Constraint constraint = null;
        if (pair.constraint() != null) {
            condition(pair.constraint(), first, aliases.size(), null);
            List<Program.Equality> equalities = new ArrayList<>();
            findEqualities(pair.constraint(), first, middle, equalities);
            constraint = new Program.Constraint(pair.constraint(), List.copyOf(equalities));
        }
        return new When.Correlation(left, pair.order(), right, millis(pair.within()), constraint);
    }

    private void findEqualities(Expression condition, int first, int middle, List<Program.Equality> found) {
        if (!(condition instanceof Expression.Binary binary)) {
            return;
        }
        if (binary.operator() == Operator.AND) {
            findEqualities(binary.left(), first, middle, found);
            findEqualities(binary.right(), first, middle, found);
        } else if (binary.operator() == Operator.EQUAL) {
            Expression one = binary.left();
            Expression other = binary.right();
            Set<Integer> ofOne = slotsRead(one);
            Set<Integer> ofOther = slotsRead(other);
            if (allWithin(ofOne, first, middle) && allWithin(ofOther, middle, aliases.size())) {
                found.add(new Program.Equality(one, other));
            } else if (allWithin(ofOther, first, middle) && allWithin(ofOne, middle, aliases.size())) {
                found.add(new Program.Equality(other, one));
            }
        }
    }

    private Set<Integer> slotsRead(Expression expression) {
        Set<Integer> slots = new TreeSet<>();
        Subexpressions.of(expression)
                .flatMap(part -> site.resolutions().reference(part).stream())
                .map(Resolutions.Reference::variable)
                .filter(variable -> variable.kind() == Variable.Kind.EVENT)
                .forEach(variable -> slots.add(variable.position()));
        return slots;
    }

    private static boolean allWithin(Set<Integer> slots, int from, int to) {
        return !slots.isEmpty() && slots.stream().allMatch(slot -> slot >= from && slot < to);
    }

    /** @param subject the slot whose properties may be named without it, and which is also called {@code event} */
    private void condition(Expression condition, int from, int to, @Nullable Integer subject) {
        new BodyChecker(site).eventCondition(condition, subject == null ? null : aliases.get(subject), scope -> {
            if (subject != null && !aliases.get(subject).text().equals("event")) {
                scope.bind(new Word("event", condition.span()), Variable.Kind.EVENT, subject);
            }
            bind(scope, from, to);
        });
        Subexpressions.of(condition).forEach(this::refuseAliasAsProperty);
    }

    /** A name that is no variable is a property of the event, so an alias out of reach would silently be null. */
    private void refuseAliasAsProperty(Expression part) {
        if (part instanceof Expression.Member member
                && member.name().text().equals("value")
                && member.owner() instanceof Expression.Name name
                && site.resolutions()
                        .reference(name)
                        .filter(found -> !found.path().isEmpty())
                        .isPresent()) {
            List<String> known = aliasesOf(rule.trigger()).toList();
            if (known.contains(name.text())) {
                problems.report(
                        VailCode.BAD_TRIGGER,
                        name.span(),
                        "this condition does not see the event `" + name.text() + "`",
                        "CONSTRAIN TO, after WITHIN, compares one event with another");
            } else if (known.stream().anyMatch(name.text()::equalsIgnoreCase)) {
                problems.report(
                        VailCode.BAD_TRIGGER,
                        name.span(),
                        "no event has the alias `" + name.text() + "`",
                        Wording.didYouMean(name.text(), known));
            }
        }
    }

    private static Stream<String> aliasesOf(Trigger trigger) {
        if (trigger instanceof Trigger.Event event) {
            return Stream.of(event.alias().text());
        } else if (trigger instanceof Trigger.Merge merge) {
            return merge.alternatives().stream().flatMap(RuleChecker::aliasesOf);
        } else if (trigger instanceof Trigger.Correlation pair) {
            return Stream.concat(aliasesOf(pair.left()), aliasesOf(pair.right()));
        }
        return trigger instanceof Trigger.Expectation expected ? aliasesOf(expected.events()) : Stream.empty();
    }

    private long millis(Expression written) {
        timesOut = true;
        interval = 1;
        Constants.evaluate(written, "an interval", problems, value -> {
            if (value instanceof Long millis && millis > 0) {
                interval = millis;
            } else {
                problems.report(
                        VailCode.BAD_TRIGGER, written.span(), "expected a positive interval, such as `5 minutes`");
            }
        });
        return interval;
    }

    private String path(Word written) {
        Matcher path = PATH.matcher(written.text());
        if (!path.matches()) {
            problems.report(
                    VailCode.BAD_TRIGGER,
                    written.span(),
                    "an event's path is /topics/NAME, /sources/NAME, /types/NAME/OPERATION or /services/NAME/EVENT");
            return written.text();
        }
        Word rest = new Word(path.group(2), written.span());
        FileNames names = site.names();
        return switch (path.group(1)) {
            case "topics" -> "/topics" + names.qualify(ResourceKind.TOPIC, rest.text());
            case "sources" -> "/sources/" + names.watched(ResourceKind.SOURCE, rest);
            case "services" -> "/services/" + names.serviceEvent(rest, null, false);
            default -> "/types/" + typeEvent(rest);
        };
    }

    private String typeEvent(Word rest) {
        Matcher parts = TYPE_EVENT.matcher(rest.text());
        if (!parts.matches()) {
            problems.report(VailCode.BAD_TRIGGER, rest.span(), "a type's event ends in /insert, /update or /delete");
            return rest.text();
        }
        return site.names().watched(ResourceKind.TYPE, new Word(parts.group(1), rest.span())) + "/"
                + parts.group(2).toLowerCase(Locale.ROOT);
    }
}
