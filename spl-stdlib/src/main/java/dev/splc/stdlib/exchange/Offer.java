package dev.splc.stdlib.exchange;

import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.TupleType;
import dev.splc.stdlib.predicate.FormulaParser;
import java.util.List;
import java.util.Set;

/**
 * What an exporter has for importers.
 *
 * @param exporter for messages
 * @param streamId the name that it was given, or else the stream's outside-in name
 */
record Offer(
        String exporter,
        String scope,
        String application,
        RString streamId,
        ExportProperties properties,
        boolean allowsFilters,
        TupleType<?> type) {

    Offer with(ExportProperties newProperties) {
        return new Offer(exporter, scope, application, streamId, newProperties, allowsFilters, type);
    }

    boolean isWantedBy(Request request) {
        if (!request.scope().equals(scope)
                || !(request.application().isEmpty() || request.application().equals(application))) {
            return false;
        }
        return request.subscription().isEmpty()
                ? request.streamId().equals(streamId)
                : Subscriptions.matches(FormulaParser.parse(request.subscription()), properties.withStreamId(streamId));
    }

    /** Why a request that wants this stream cannot have it; empty if it can. */
    String objectionTo(Request request) {
        return objectionTo(request, Request.attributesOf(type));
    }

    /** The same, for a stream with these attributes. */
    String objectionTo(Request request, List<String> attributes) {
        String pair = request.importer() + " cannot import from " + exporter;
        if (!Set.copyOf(request.attributes()).equals(Set.copyOf(attributes))) {
            return pair + ": it expects tuple<" + String.join(", ", request.attributes())
                    + ">, but the stream has tuple<" + String.join(", ", attributes) + ">";
        }
        return allowsFilters || request.filter().isEmpty() ? "" : pair + ": it has a filter, but allowFilter is false";
    }
}
