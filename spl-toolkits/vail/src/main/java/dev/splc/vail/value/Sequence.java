package dev.splc.vail.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Elements that are made as they are asked for. Each pass over a sequence makes them afresh. */
public final class Sequence implements Iterable<@Nullable Object> {
    /** The most elements of an array that is made in one step, from a sequence or by an index past the end. */
    public static final int MAX_ELEMENTS = 10_000_000;

    private final Iterable<? extends @Nullable Object> elements;

    private Sequence(Iterable<? extends @Nullable Object> elements) {
        this.elements = elements;
    }

    public static Sequence of(Iterable<? extends @Nullable Object> elements) {
        return new Sequence(elements);
    }

    /** What a loop sees of a value: the elements or entries as they are now, and nothing of null. */
    public static Sequence over(@Nullable Object collection) {
        if (collection instanceof Sequence sequence) {
            return sequence;
        }
        if (collection instanceof List<?> array) {
            return of(Arrays.asList(array.toArray()));
        }
        if (collection instanceof SharedMap map) {
            return entries(map.entries());
        }
        if (collection instanceof Map<?, ?> object) {
            return entries(object);
        }
        if (collection instanceof ResourceReference reference) {
            return entries(reference.toObject());
        }
        if (collection == null) {
            return of(List.of());
        }
        throw Values.mismatch(collection, "what a loop goes through", "an Array, a Sequence or an Object");
    }

    private static Sequence entries(Map<?, ?> map) {
        List<@Nullable Object> entries = new ArrayList<>();
        map.forEach((key, value) -> entries.add(Values.object("key", key, "value", value)));
        return of(entries);
    }

    /** The elements for which the body gives true. {@code until} is asked after each element, and is given it. */
    public static Sequence filter(@Nullable Object collection, Lambda body, @Nullable Lambda until) {
        Sequence source = over(collection);
        return of(() -> new Stage(source.iterator(), body, until, true));
    }

    /** What the body gives for each element. {@code until} is asked after each element, and is given it. */
    public static Sequence map(@Nullable Object collection, Lambda body, @Nullable Lambda until) {
        Sequence source = over(collection);
        return of(() -> new Stage(source.iterator(), body, until, false));
    }

    @Override
    @SuppressWarnings("unchecked") // Nothing is added through an iterator.
    public Iterator<@Nullable Object> iterator() {
        return (Iterator<@Nullable Object>) elements.iterator();
    }

    public List<@Nullable Object> toList() {
        List<@Nullable Object> list = new ArrayList<>();
        for (Object element : this) {
            if (list.size() == MAX_ELEMENTS) {
                throw new VailError(
                        VailError.LIMIT,
                        "a sequence of more than " + MAX_ELEMENTS + " elements cannot become an array");
            }
            list.add(element);
        }
        return list;
    }

    private static final class Stage implements Iterator<@Nullable Object> {
        private final Iterator<@Nullable Object> source;
        private final Lambda body;
        private final @Nullable Lambda until;
        private final boolean filters;
        private @Nullable Object next;
        private boolean ready;
        private boolean stopped;

        Stage(Iterator<@Nullable Object> source, Lambda body, @Nullable Lambda until, boolean filters) {
            this.source = source;
            this.body = body;
            this.until = until;
            this.filters = filters;
        }

        @Override
        public boolean hasNext() {
            while (!ready && !stopped && source.hasNext()) {
                Object element = source.next();
                Object result = body.call(element);
                next = filters ? element : result;
                ready = !filters || (result instanceof Boolean kept && kept);
                stopped = until != null && Values.isTrue(until.call(element));
            }
            return ready;
        }

        @Override
        public @Nullable Object next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            ready = false;
            return next;
        }
    }
}
