package dev.splc.kafka.run;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.splc.kafka.client.KafkaWriter;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What became of the tuples that a KafkaProducer sent, until its output port has reported it. */
public final class Outcomes {
    private final KafkaSink sink;
    private final ValueType<? extends Tuple> type;
    private final boolean errorsOnly;
    private final Queue<Outcome> waiting = new ConcurrentLinkedQueue<>();
    private @Nullable Outcome current;

    /** The reason is empty for a tuple that was sent. */
    private record Outcome(Tuple tuple, String reason) {}

    public Outcomes(KafkaSink sink, ValueType<? extends Tuple> type, boolean errorsOnly) {
        this.sink = sink;
        this.type = type;
        this.errorsOnly = errorsOnly;
    }

    /** The listener for all the messages of one tuple. */
    public KafkaWriter.Listener track(Tuple arriving) {
        Tuple kept = arriving.shallowCopy();
        return new KafkaWriter.Listener() {
            private final List<String> failedTopics = new ArrayList<>();
            private int open = Math.max(1, sink.topics.size());
            private @Nullable Exception lastRefusal;

            @Override
            public synchronized void settled(String topic, @Nullable Exception refusal) {
                if (refusal != null) {
                    failedTopics.add(topic);
                    lastRefusal = refusal;
                }
                if (--open == 0 && (lastRefusal != null || !errorsOnly)) {
                    waiting.add(new Outcome(kept, lastRefusal == null ? "" : describe(failedTopics, lastRefusal)));
                }
            }
        };
    }

    public boolean next() {
        current = waiting.poll();
        return current != null;
    }

    public Tuple tuple() {
        return Objects.requireNonNull(current).tuple();
    }

    public String reason() {
        return Objects.requireNonNull(current).reason();
    }

    /** Follows the sink's own save, which waits for every answer. */
    public void save(BinaryWriter out) {
        out.writeInt(waiting.size());
        for (Outcome outcome : waiting) {
            outcome.tuple().encode(out);
            out.writeUString(outcome.reason());
        }
    }

    public void restore(BinaryReader in) {
        for (int left = in.readInt(); left > 0; left--) {
            waiting.add(new Outcome(type.decode(in), in.readUString()));
        }
    }

    public void warnOfUnreported(OperatorContext context) {
        List<String> reasons = waiting.stream()
                .map(Outcome::reason)
                .filter(reason -> !reason.isEmpty())
                .toList();
        if (!reasons.isEmpty()) {
            context.warn("the run ended before the output port could report " + reasons.size() + " refused; the first: "
                    + reasons.get(0));
        }
    }

    private String describe(List<String> failedTopics, Exception refusal) {
        return "{\"failedTopics\":["
                + failedTopics.stream().map(Outcomes::quote).collect(Collectors.joining(","))
                + "],\"lastExceptionType\":" + quote(refusal.getClass().getName()) + ",\"lastFailure\":"
                + quote(sink.cluster.explain(refusal)) + "}";
    }

    private static String quote(String text) {
        return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }
}
