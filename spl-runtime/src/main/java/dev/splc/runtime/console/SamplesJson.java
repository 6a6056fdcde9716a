package dev.splc.runtime.console;

import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.View;
import dev.splc.runtime.value.Tuple;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The latest samples of one {@code @view}, from all its channels, the newest first. */
final class SamplesJson {
    private static final int MOST_SAMPLES = 50;
    private static final int LONGEST_VALUE = 200;

    private record Taken(String instance, View.Sample sample) {}

    private SamplesJson() {}

    /** Asking starts a view that waits for its first access. One that is not open yet has no attributes. */
    static String of(List<OperatorContext> operators, String logicalName, int index) {
        List<String> attributes = List.of();
        List<Taken> taken = new ArrayList<>();
        for (OperatorContext operator : operators) {
            if (operator.logicalName().equals(logicalName)
                    && index < operator.views().size()) {
                View view = operator.views().get(index);
                attributes = view.attributes();
                for (View.Sample sample : latest(view.samples())) {
                    taken.add(new Taken(operator.name(), sample));
                }
            }
        }
        taken.sort(Comparator.comparingLong(each -> each.sample().epochNanos()));
        List<Taken> shown = new ArrayList<>(latest(taken));
        Collections.reverse(shown);
        return write(attributes, shown);
    }

    private static <T> List<T> latest(List<T> items) {
        return items.subList(Math.max(0, items.size() - MOST_SAMPLES), items.size());
    }

    private static String write(List<String> attributes, List<Taken> shown) {
        Json json = new Json().beginObject().name("attributes").beginArray();
        attributes.forEach(json::value);
        json.endArray().name("samples").beginArray();
        for (Taken each : shown) {
            json.beginObject().name("instance").value(each.instance());
            json.name("millis").value(each.sample().epochNanos() / 1_000_000);
            json.name("values").beginArray();
            for (String attribute : attributes) {
                json.value(text(each.sample().tuple(), attribute));
            }
            json.endArray().endObject();
        }
        return json.endArray().endObject().toString();
    }

    @SuppressWarnings("NullAway") // It does not see that attributeType's descriptors take null.
    private static String text(Tuple tuple, String attribute) {
        int index = tuple.type().indexOf(attribute);
        String text =
                tuple.type().attributeType(index).toRString(tuple.get(index)).toString();
        return text.codePointCount(0, text.length()) <= LONGEST_VALUE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_VALUE)) + "...";
    }
}
