package dev.splc.kafka.run;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.splc.kafka.client.Offsets;
import dev.splc.runtime.SplException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;

/** Reads the JSON on a consumer's control port, which adds and removes topics or partitions. */
public final class ControlMessages {
    private static final JsonFactory JSON = new JsonFactory();

    private final List<String> topics = new ArrayList<>();
    private final Map<TopicPartition, Long> partitions = new LinkedHashMap<>();
    private String action = "";

    private ControlMessages() {}

    /** A malformed message changes nothing, and throws {@link SplException}. */
    public static void apply(String json, KafkaSource source) {
        ControlMessages message = new ControlMessages();
        try (JsonParser in = JSON.createParser(json)) {
            message.read(in);
        } catch (IOException e) {
            throw new SplException("malformed control message " + json + ": "
                    + (e instanceof JsonProcessingException
                            ? "it is not JSON of the form that createMessageAddTopic and its kin give"
                            : e.getMessage()));
        }
        source.change(message::applyTo);
    }

    private void applyTo(Progress progress) {
        if (action.equals("ADD")) {
            topics.forEach(progress::addTopic);
            partitions.forEach(progress::addPartition);
        } else {
            topics.forEach(progress::removeTopic);
            partitions.keySet().forEach(progress::removePartition);
        }
    }

    private void read(JsonParser in) throws IOException {
        require(in.nextToken() == JsonToken.START_OBJECT, "it must be a JSON object");
        for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
            in.nextToken();
            switch (name) {
                case "action" -> action = in.getText().toUpperCase(Locale.ROOT);
                case "topics", "topicPartitionOffsets" -> {
                    require(in.isExpectedStartArrayToken(), name + " must be an array of objects");
                    while (in.nextToken() != JsonToken.END_ARRAY) {
                        require(in.isExpectedStartObjectToken(), name + " must be an array of objects");
                        readEntry(in, name.equals("topics"));
                    }
                }
                default -> throw new IOException("it has the unknown field " + name);
            }
        }
        require(action.equals("ADD") || action.equals("REMOVE"), "its action must be ADD or REMOVE");
    }

    private void readEntry(JsonParser in, boolean isWholeTopic) throws IOException {
        String topic = "";
        int partition = -1;
        long offset = Offsets.DEFAULT;
        for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
            require(in.nextToken().isScalarValue(), name + " must be a string or a number");
            switch (name) {
                case "topic" -> topic = in.getText();
                case "partition" -> partition = in.getIntValue();
                case "offset" -> offset = in.getLongValue();
                default -> throw new IOException("it has the unknown field " + name);
            }
        }
        TopicNames.check(topic);
        if (isWholeTopic) {
            topics.add(topic);
        } else {
            require(partition >= 0, "each partition must be 0 or more");
            require(offset >= Offsets.DEFAULT, "each offset must be 0 or more, -1 for the end or -2 for the beginning");
            partitions.put(new TopicPartition(topic, partition), offset);
        }
    }

    private static void require(boolean holds, String rule) throws IOException {
        if (!holds) {
            throw new IOException(rule);
        }
    }
}
