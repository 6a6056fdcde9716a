package dev.splc.kafka.client;

import dev.splc.runtime.PublicApi;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * What a reader reads.
 *
 * @param topics whole topics, which readers may share, as they do those that match the pattern
 * @param partitions single partitions, which are never shared
 */
@PublicApi
public record Selection(Set<String> topics, @Nullable Pattern pattern, Set<TopicPartition> partitions) {
    public Selection {
        topics = Set.copyOf(topics);
        partitions = Set.copyOf(partitions);
    }

    public static Selection of(Collection<String> topics) {
        return new Selection(Set.copyOf(topics), null, Set.of());
    }

    public boolean contains(TopicPartition partition) {
        return partitions.contains(partition) || hasWhole(partition.topic());
    }

    boolean hasWhole(String topic) {
        return topics.contains(topic)
                || (pattern != null && pattern.matcher(topic).matches() && !topic.startsWith("__"));
    }

    Set<String> namedTopics() {
        Set<String> names = new TreeSet<>(topics);
        partitions.forEach(partition -> names.add(partition.topic()));
        return names;
    }
}
