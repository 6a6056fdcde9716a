package dev.splc.frontend.graph;

import dev.splc.frontend.source.Span;
import dev.splc.runtime.PublicApi;
import dev.splc.runtime.pe.Split;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An invocation with {@code @parallel}.
 *
 * @param name the invocation's outside-in name, with which the names of its operators start
 * @param outer the index of the region around it; -1 if there is none
 * @param width 0 if it is the submission-time value that {@code widthParameter} names
 */
@PublicApi
public record ParallelRegion(
        int index,
        String name,
        int outer,
        int width,
        @Nullable String widthParameter,
        List<String> replicatedHostTags,
        Span span) {

    /** How a stream that enters the region is spread over its channels; only {@code BY_KEY} has attributes. */
    public record Entry(int region, Split.Kind kind, List<String> attributes) {}

    public boolean mayHaveSeveralChannels() {
        return width != 1;
    }
}
