package dev.splc.frontend.plan;

import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.graph.OperatorInstance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the {@code placement} constraints force together and apart. Making one reports those that contradict. */
public final class Placement {

    /** The operators that must share a PE, and those that must share a host. */
    final Groups partitions;

    final Groups hosts;
    final List<Constraint> constraints;

    private final Reporter reporter;

    /** The groups of {@link #partitions} that hold all the channels of their operators, with the reason. */
    private final Map<Integer, Constraint> acrossChannels = new HashMap<>();

    /** The operators are all those of the program, by index. */
    public Placement(List<OperatorInstance> operators, Reporter reporter) {
        this.reporter = reporter;
        this.partitions = new Groups(operators.size());
        this.hosts = new Groups(operators.size());
        this.constraints = operators.stream()
                .flatMap(operator -> Constraint.of(operator, reporter).stream())
                .toList();
        join("partitionColocation", partitions);
        List.of("partitionColocation", "hostColocation", "host").forEach(word -> join(word, hosts));
        // An isolated PE has its host to itself, so whatever must be on that host must be in it.
        Set<Integer> isolatedHosts =
                named("hostIsolation").map(each -> hosts.of(each.index())).collect(Collectors.toSet());
        operators.stream()
                .map(OperatorInstance::index)
                .filter(operator -> isolatedHosts.contains(hosts.of(operator)))
                .forEach(operator -> partitions.join(operator, hosts.of(operator)));
        named("partitionColocation")
                .filter(each -> !each.perChannel())
                .forEach(each -> acrossChannels.putIfAbsent(partitions.of(each.index()), each));
        checkExlocation("partitionExlocation", partitions, "PE");
        checkExlocation("hostExlocation", hosts, "host");
        checkIsolation(operators);
        checkChannels();
        checkHosts();
    }

    Stream<Constraint> named(String word) {
        return constraints.stream().filter(each -> each.word().equals(word));
    }

    /** Whether all the channels of the operator share one PE. */
    boolean holdsAllChannels(int operator) {
        return acrossChannels.containsKey(partitions.of(operator));
    }

    private void join(String word, Groups groups) {
        Map<String, Integer> firsts = new HashMap<>();
        named(word)
                .filter(each -> !word.equals("host") || !each.label().isEmpty())
                .forEach(
                        each -> groups.join(each.index(), firsts.computeIfAbsent(each.label(), label -> each.index())));
    }

    private void checkExlocation(String word, Groups groups, String place) {
        Map<List<Object>, Constraint> seen = new HashMap<>();
        named(word).forEach(each -> {
            Constraint other = seen.putIfAbsent(List.of(groups.of(each.index()), each.label()), each);
            if (other != null && other.index() != each.index()) {
                contradict(
                        each,
                        "`" + each.operator().name() + "` and `"
                                + other.operator().name() + "` must not share a " + place
                                + ", but other constraints put them together",
                        other,
                        "the other operator's constraint is here");
            }
        });
    }

    private void checkIsolation(List<OperatorInstance> operators) {
        Map<Integer, Constraint> isolated = new HashMap<>();
        named("partitionIsolation").forEach(each -> isolated.putIfAbsent(partitions.of(each.index()), each));
        for (OperatorInstance operator : operators) {
            Constraint isolation = isolated.get(partitions.of(operator.index()));
            if (isolation != null && isolation.index() != operator.index()) {
                isolated.remove(partitions.of(operator.index()));
                reporter.report(Diagnostic.of(
                                CheckCode.PLACEMENT,
                                isolation.span(),
                                "`" + isolation.operator().name()
                                        + "` must be alone in its PE, but other constraints put `" + operator.name()
                                        + "` there")
                        .withNote(operator.span(), "that operator is here"));
            }
        }
    }

    private void checkChannels() {
        Stream.of("partitionExlocation", "partitionIsolation", "hostExlocation")
                .flatMap(this::named)
                .filter(Constraint::spansChannels)
                .forEach(apart -> {
                    Constraint together = acrossChannels.get(partitions.of(apart.index()));
                    if (together != null) {
                        contradict(
                                apart,
                                "the channels of `" + apart.operator().name() + "` must be both apart and together",
                                together,
                                "this puts them together");
                    }
                });
    }

    private void checkHosts() {
        Map<Integer, Constraint> seen = new HashMap<>();
        named("host").filter(each -> !each.label().isEmpty()).forEach(each -> {
            Constraint other = seen.putIfAbsent(hosts.of(each.index()), each);
            if (other != null && surelyDiffer(each.label(), other.label())) {
                contradict(
                        each,
                        "`" + each.operator().name() + "` must run on both " + each.label() + " and " + other.label(),
                        other,
                        "it shares a host with `" + other.operator().name() + "`, which is placed here");
            }
        });
    }

    /** A host that is left open, as in {@code Pool[0]}, may turn out to be any other but those of its own pool. */
    private static boolean surelyDiffer(String host, String other) {
        String pool = host.substring(0, host.indexOf('[') + 1);
        return !host.equals(other)
                && !(host + other).contains("{")
                && pool.equals(other.substring(0, other.indexOf('[') + 1));
    }

    private void contradict(Constraint constraint, String message, Constraint other, String note) {
        reporter.report(
                Diagnostic.of(CheckCode.PLACEMENT, constraint.span(), message).withNote(other.span(), note));
    }
}
