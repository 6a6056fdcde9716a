package dev.splc.runtime.pe;

import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.value.Tuple;
import java.util.ArrayDeque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The latest samples of an output port with {@code @view}. It keeps none unless the host {@link Host#keepsViews}. */
public final class View {
    private static final long SECOND = 1_000_000_000;

    /** A frozen tuple, and when it was submitted. */
    public record Sample(long epochNanos, Tuple tuple) {}

    private final Clock clock;
    private final boolean wanted;
    private final String name;
    private final String description;
    private final int port;
    private final List<String> attributes;
    private final int samplesPerSecond;
    private final ArrayDeque<Sample> samples = new ArrayDeque<>();
    private int bufferSize = Integer.MAX_VALUE;
    private long bufferNanos = Long.MAX_VALUE;
    private String filterAttribute = "";
    private @Nullable Pattern filter;
    private volatile boolean active;
    private long secondEnds;
    private int takenThisSecond;

    View(Host host, String name, String description, int port, List<String> attributes, int samplesPerSecond) {
        this.clock = host.clock();
        this.wanted = host.keepsViews();
        this.name = name;
        this.description = description;
        this.port = port;
        this.attributes = attributes;
        this.samplesPerSecond = samplesPerSecond;
    }

    public View keepLast(int count) {
        bufferSize = count;
        return this;
    }

    public View keepSeconds(double seconds) {
        bufferNanos = Clock.nanos(seconds);
        return this;
    }

    /** Samples only the tuples whose attribute matches the whole of a regular expression. */
    public View matching(String attribute, String expression) {
        filterAttribute = attribute;
        filter = wanted ? Pattern.compile(expression) : null;
        return this;
    }

    /** Starts sampling now, rather than at the first call of {@link #samples}. */
    public View activate() {
        active = wanted;
        return this;
    }

    /** For the operator, with each tuple that it submits. */
    public void offer(Tuple tuple) {
        if (active) {
            sample(tuple);
        }
    }

    private void sample(Tuple tuple) {
        long now = clock.nanoTime();
        if (now >= secondEnds) {
            secondEnds = now + SECOND;
            takenThisSecond = 0;
        }
        if (takenThisSecond < samplesPerSecond
                && (filter == null
                        || filter.matcher(String.valueOf(tuple.get(filterAttribute)))
                                .matches())) {
            takenThisSecond++;
            synchronized (this) {
                samples.add(new Sample(clock.epochNanos(), tuple.shallowCopy()));
                trim();
            }
        }
    }

    /** The oldest first. Any thread may ask. */
    public synchronized List<Sample> samples() {
        activate();
        trim();
        return List.copyOf(samples);
    }

    private void trim() {
        long now = clock.epochNanos();
        while (samples.size() > bufferSize
                || (!samples.isEmpty() && now - samples.getFirst().epochNanos() > bufferNanos)) {
            samples.removeFirst();
        }
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    /** The index of the output port. */
    public int port() {
        return port;
    }

    /** The attributes to show. */
    public List<String> attributes() {
        return attributes;
    }
}
