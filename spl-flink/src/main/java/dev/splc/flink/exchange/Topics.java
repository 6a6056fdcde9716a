package dev.splc.flink.exchange;

import dev.splc.kafka.client.KafkaCluster;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.service.Retries;
import java.util.regex.Pattern;

/** Where exported streams lie: one topic for each scope, application and stream name. */
final class Topics {
    private static final int LONGEST_PART = 60;

    private Topics() {}

    static KafkaCluster cluster(OperatorContext context) {
        return new KafkaCluster(
                context.job().brokers(),
                new Retries(
                        Retries.DEFAULT_BOUND, Retries.DEFAULT_PERIOD_MILLIS, context::warn, Retries.endOf(context)));
    }

    static String of(String scope, String application, String stream) {
        return String.join(".", "splc", part(scope), part(application), part(stream));
    }

    /** An empty application or stream stands for any. */
    static Pattern matching(String scope, String application, String stream) {
        return Pattern.compile(String.join(
                "\\.",
                "splc",
                part(scope),
                application.isEmpty() ? "[^.]*" : part(application),
                stream.isEmpty() ? "[^.]*" : part(stream)));
    }

    /** Names that come out alike only share a topic: the messages' keys tell their streams apart. */
    private static String part(String name) {
        String legal = name.replaceAll("[^A-Za-z0-9]+", "-");
        return legal.substring(0, Math.min(legal.length(), LONGEST_PART));
    }
}
