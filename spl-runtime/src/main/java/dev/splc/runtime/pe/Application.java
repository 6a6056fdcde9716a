package dev.splc.runtime.pe;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The base of a generated application's main class: what a host must know to run it. */
public abstract class Application {
    /** The resource, beside the generated classes, that maps their lines to SPL's. */
    public static final String LINE_TABLE = "lines.tsv";

    /** The most replicas that an operator may have; each takes a thread. */
    public static final int MOST_CHANNELS = 1024;

    private final String name;
    private final int elementCount;
    private final @Nullable String dataDirectory;
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Region> regions = new ArrayList<>();
    private final Map<Integer, Integer> regionByElement = new HashMap<>();
    private final List<Flag> flags = new ArrayList<>();
    private boolean needsEvents;

    /**
     * A parallel region.
     *
     * @param outer the index of the region around it, which is lower; -1 if there is none
     * @param widthParameter the qualified name of the submission-time value that gives the width, if one does
     */
    public record Region(
            String name, int outer, int width, @Nullable String widthParameter) {}

    /**
     * A submission-time value.
     *
     * @param composite the qualified name of the composite that asks for it
     * @param defaults null if it is required
     */
    public record Parameter(
            String composite,
            String name,
            boolean isList,
            @Nullable List<String> defaults) {
        public String qualifiedName() {
            return composite + "." + name;
        }
    }

    /**
     * What the compiler knows about saving the application to a folder.
     *
     * @param identity a line for each thing that makes it this program: a digest, a space, and a phrase for the thing
     * @param cannotReplay the names of the sources whose input is gone once read, as a phrase; empty if none
     * @param cannotPause likewise, those whose {@code onProcess} loops without a safe point
     */
    public record RecoveryFacts(String identity, String cannotReplay, String cannotPause) {}

    protected Application(String name, int elementCount, @Nullable String dataDirectory) {
        this.name = name;
        this.elementCount = elementCount;
        this.dataDirectory = dataDirectory;
    }

    protected final void declareParameter(
            String composite, String parameterName, boolean isList, @Nullable List<String> defaults) {
        parameters.add(new Parameter(composite, parameterName, isList, defaults));
    }

    /** The elements are those for which this is the innermost region. */
    protected final void declareRegion(
            String regionName, int outer, int width, @Nullable String widthParameter, int... elements) {
        for (int element : elements) {
            regionByElement.put(element, regions.size());
        }
        regions.add(new Region(regionName, outer, width, widthParameter));
    }

    protected final void declareFlag(Flag flag) {
        flags.add(flag);
    }

    protected final void declareEventsNeeded() {
        needsEvents = true;
    }

    /** The run flags of its guest language; none for SPL. */
    public final List<Flag> flags() {
        return List.copyOf(flags);
    }

    public final boolean needsEvents() {
        return needsEvents;
    }

    /**
     * Overridden where {@link Flag#EVENTS} is declared.
     *
     * @param isLive whether reading may wait for a writer
     */
    public EventInput readEvents(InputStream stream, String streamName, boolean isLive) {
        throw new IllegalStateException(name + " reads no events");
    }

    public final List<Region> regions() {
        return List.copyOf(regions);
    }

    /** The index of the innermost region around an element, which runs once in each of its channels; or -1. */
    public final int regionOf(int element) {
        return regionByElement.getOrDefault(element, -1);
    }

    /** A fresh instance of the processing element with that index. */
    public abstract ProcessingElement createElement(int index, Host host, Channel channel);

    /** Whether the program has a consistent region, a restartable operator or {@code config checkpoint}. */
    public boolean declaresRecovery() {
        return false;
    }

    public abstract RecoveryFacts recoveryFacts();

    /** The qualified name of the main composite. */
    public final String name() {
        return name;
    }

    public final int elementCount() {
        return elementCount;
    }

    /** The data directory that was given to the compiler, if any. */
    public final @Nullable String dataDirectory() {
        return dataDirectory;
    }

    public final List<Parameter> parameters() {
        return List.copyOf(parameters);
    }
}
