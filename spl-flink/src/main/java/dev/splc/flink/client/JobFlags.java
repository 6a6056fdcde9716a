package dev.splc.flink.client;

import dev.splc.flink.plan.JobPlan;
import dev.splc.runtime.SplException;
import dev.splc.runtime.host.UsageException;
import dev.splc.runtime.service.SettingsFiles;
import java.net.InetSocketAddress;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of a job's command line that is about Flink. */
final class JobFlags {
    static final String HELP = """

            On Flink, start the jar with `flink run JAR ...`. Progress, statistics and the console are Flink's own.
                  --flink-address HOST:PORT  a running cluster's REST address, outside `flink run`
                  --flink-config key=value   an option of Flink; repeatable
                  --from-savepoint PATH      start from this savepoint
                  --brokers HOST:PORT|FILE   the Kafka of Import and Export, or a file of its client's properties
            """;

    private static final String SERVERS = "bootstrap.servers";
    private static final Pattern ADDRESS = Pattern.compile("(\\[[0-9a-fA-F:.]+]|[\\w.-]+):([0-9]{1,5})");
    private static final Set<String> NAMES =
            Set.of("--flink-address", "--flink-config", "--from-savepoint", "--brokers");

    /** What is left for the embedded host's parser. */
    final List<String> rest = new ArrayList<>();

    final Map<String, String> configuration = new LinkedHashMap<>();

    @Nullable
    InetSocketAddress address;

    @Nullable
    String savepoint;

    private @Nullable String brokers;

    JobFlags(List<String> arguments) throws UsageException {
        Iterator<String> words = arguments.iterator();
        while (words.hasNext()) {
            String word = words.next();
            String[] parts = word.split("=", 2);
            if (!NAMES.contains(parts[0])) {
                rest.add(word);
            } else if (parts.length == 1 && !words.hasNext()) {
                throw new UsageException(word + " needs a value");
            } else {
                set(parts[0], parts.length == 1 ? words.next() : parts[1]);
            }
        }
    }

    /** The properties for Kafka's clients; none if the job neither imports nor exports. */
    Map<String, String> brokersFor(JobPlan plan, Path workingDirectory) throws UsageException {
        Optional<String> user =
                Stream.concat(plan.imports().stream(), plan.exports().stream()).findFirst();
        if (user.isEmpty()) {
            return Map.of();
        } else if (brokers == null) {
            throw new UsageException(
                    "on Flink the stream of " + user.get() + " goes through Kafka; add --brokers HOST:PORT");
        } else if (Stream.of(brokers.split(",", -1)).allMatch(ADDRESS.asMatchPredicate())) {
            return Map.of(SERVERS, brokers);
        }
        try {
            Map<String, String> properties = Map.copyOf(SettingsFiles.read(workingDirectory.resolve(brokers)));
            if (!properties.containsKey(SERVERS)) {
                throw new SplException(brokers + " lacks " + SERVERS);
            }
            return properties;
        } catch (SplException | InvalidPathException e) {
            throw new UsageException("--brokers needs HOST:PORT or a file of properties: " + e.getMessage());
        }
    }

    private void set(String flag, String value) throws UsageException {
        switch (flag) {
            case "--flink-address" -> {
                Matcher match = ADDRESS.matcher(value);
                if (!match.matches() || Integer.parseInt(match.group(2)) > 65_535) {
                    throw new UsageException("--flink-address needs HOST:PORT, not \"" + value + "\"");
                }
                address = InetSocketAddress.createUnresolved(match.group(1), Integer.parseInt(match.group(2)));
            }
            case "--flink-config" -> {
                int equals = value.indexOf('=');
                if (equals < 1) {
                    throw new UsageException("--flink-config needs key=value, not \"" + value + "\"");
                }
                configuration.put(value.substring(0, equals), value.substring(equals + 1));
            }
            case "--brokers" -> brokers = value;
            default -> {
                if (value.isEmpty()) {
                    throw new UsageException(flag + " needs a path");
                }
                savepoint = value;
            }
        }
    }
}
