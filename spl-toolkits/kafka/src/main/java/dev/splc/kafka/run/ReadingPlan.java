package dev.splc.kafka.run;

import dev.splc.kafka.client.Offsets;
import dev.splc.runtime.SplException;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.value.RString;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** What a KafkaConsumer is to read, from where, and when to commit. A method named after a parameter takes one of its values. */
public final class ReadingPlan {
    private static final double DEFAULT_COMMIT_SECONDS = 5;
    private static final double LEAST_COMMIT_SECONDS = 0.1;

    long commitNanos = Clock.nanos(DEFAULT_COMMIT_SECONDS);
    int commitCount;
    int triggerCount;
    boolean isByChannel;

    private final List<String> topics = new ArrayList<>();
    private final List<Integer> partitions = new ArrayList<>();
    private final List<Long> startOffsets = new ArrayList<>();
    private @Nullable Pattern pattern;
    private String position = "Default";
    private @Nullable Long startTime;

    public void topic(RString names) {
        topics.addAll(TopicNames.split(names));
    }

    public void pattern(RString expression) {
        try {
            pattern = Pattern.compile(expression.toString());
        } catch (PatternSyntaxException e) {
            throw new SplException(
                    "the pattern \"" + expression + "\" is no regular expression: " + e.getDescription());
        }
    }

    public void partition(int number) {
        partitions.add(atLeast(0, number, "partition"));
    }

    public void startPosition(String word) {
        position = word;
    }

    public void startPositionStr(RString word) {
        position = word.toString().strip();
    }

    public void startTime(long epochMillis) {
        startTime = epochMillis;
    }

    public void startOffset(long offset) {
        if (offset < Offsets.BEGINNING) {
            throw new SplException(
                    "startOffset is " + offset + "; it must be 0 or more, -1 for the end or -2 for the beginning");
        }
        startOffsets.add(offset);
    }

    public void commitPeriod(double seconds) {
        commitNanos = Clock.nanos(Math.max(seconds, LEAST_COMMIT_SECONDS));
    }

    public void commitCount(int tuples) {
        commitCount = atLeast(1, tuples, "commitCount");
        commitNanos = Clock.NEVER;
    }

    public void triggerCount(int tuples) {
        triggerCount = atLeast(1, tuples, "triggerCount");
    }

    public void selectsByChannel() {
        isByChannel = true;
    }

    boolean startsAtDefault() {
        return position.equals("Default");
    }

    boolean namesPartitions() {
        return !partitions.isEmpty();
    }

    Progress progress() {
        Progress progress = new Progress(pattern, start());
        for (String topic : topics) {
            if (partitions.isEmpty()) {
                progress.addTopic(topic);
            }
            for (int i = 0; i < partitions.size(); i++) {
                progress.addPartition(
                        new TopicPartition(topic, partitions.get(i)),
                        position.equals("Offset") ? startOffsets.get(i) : start());
            }
        }
        return progress;
    }

    private long start() {
        return switch (position) {
            case "Default" -> Offsets.DEFAULT;
            case "Beginning" -> Offsets.BEGINNING;
            case "End" -> Offsets.END;
            case "Time" -> {
                if (startTime == null) {
                    throw new SplException("the start position Time needs the parameter startTime");
                }
                yield Offsets.atTime(startTime);
            }
            case "Offset" -> {
                if (partitions.isEmpty() || startOffsets.size() != partitions.size()) {
                    throw new SplException(
                            "the start position Offset needs partition, and as many values of startOffset");
                }
                yield Offsets.DEFAULT;
            }
            default ->
                throw new SplException(
                        "startPositionStr is \"" + position + "\"; it must be Default, Beginning, End, Time or Offset");
        };
    }

    private static int atLeast(int least, int value, String parameter) {
        if (value < least) {
            throw new SplException(parameter + " is " + value + "; it must be " + least + " or more");
        }
        return value;
    }
}
