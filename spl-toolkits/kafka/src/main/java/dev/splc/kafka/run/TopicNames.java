package dev.splc.kafka.run;

import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Kafka's rule for the names of topics. */
final class TopicNames {
    private static final Pattern LEGAL = Pattern.compile("[a-zA-Z0-9._-]{1,249}");

    private TopicNames() {}

    static List<String> split(RString names) {
        return Stream.of(names.toString().split(",", -1))
                .map(String::strip)
                .map(TopicNames::check)
                .toList();
    }

    static String check(String name) {
        if (!LEGAL.matcher(name).matches()) {
            throw new SplException(
                    "\"" + name
                            + "\" cannot name a Kafka topic, which takes 1 to 249 letters, digits, dots, hyphens and underscores");
        }
        return name;
    }
}
