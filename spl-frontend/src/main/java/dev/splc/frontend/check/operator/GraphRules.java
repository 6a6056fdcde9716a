package dev.splc.frontend.check.operator;

import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.composite.PrimitiveInvocation;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.graph.EventTime;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.ParallelRegion;
import dev.splc.frontend.graph.Window;
import dev.splc.frontend.model.OutputModel;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rules that depend on where a port's streams come from. */
public final class GraphRules {
    private final List<PrimitiveInvocation> invocations;

    /** By index; an invocation that was rejected is missing. */
    private final Map<Integer, OperatorInstance> operators;

    public GraphRules(List<PrimitiveInvocation> invocations, Map<Integer, OperatorInstance> operators) {
        this.invocations = invocations;
        this.operators = operators;
    }

    public void check() {
        for (OperatorInstance operator : operators.values()) {
            Reporter reporter = invocations.get(operator.index()).scope().reporter();
            for (InputPort port : operator.inputs()) {
                Window window = port.window();
                if (window != null && window.eviction() instanceof Window.Punctuation) {
                    checkPunctuated(operator, port, window, reporter);
                } else if (window != null && window.kind() == Window.Kind.TIME_INTERVAL) {
                    EventTime.upstreamOf(port, operators::get)
                            .ifPresent(annotations -> checkEventTime(port, window, annotations, reporter));
                }
            }
        }
    }

    /** Follows the stream back through the operators that preserve window markers, to one that generates them. */
    private void checkPunctuated(OperatorInstance operator, InputPort windowed, Window window, Reporter reporter) {
        Set<Integer> passed = new HashSet<>();
        InputPort port = windowed;
        OperatorInstance receiver = operator;
        while (!port.sources().isEmpty()) {
            if (port.sources().size() > 1) {
                reporter.report(unpunctuated(window, "several streams merge on the way to it")
                        .withNote(port.span(), "they merge here"));
                return;
            }
            InputPort.Source source = port.sources().get(0);
            OperatorInstance producer = operators.get(source.operator());
            if (producer == null) {
                return;
            }
            for (ParallelRegion region : source.mergedRegions(producer, receiver)) {
                if (region.mayHaveSeveralChannels()) {
                    reporter.report(unpunctuated(window, "the channels of a parallel region merge on the way to it")
                            .withNote(region.span(), "the region is here"));
                    return;
                }
            }
            OutputModel.Punctuation mode =
                    producer.model().output(source.port()).punctuation();
            if (mode == OutputModel.Punctuation.GENERATING) {
                return;
            } else if (mode == OutputModel.Punctuation.FREE
                    || producer.inputs().isEmpty()
                    || !passed.add(producer.index())) {
                reporter.report(unpunctuated(window, "`" + producer.name() + "` sends none")
                        .withNote(producer.span(), "the stream comes from here"));
                return;
            }
            port = producer.inputs().get(0);
            receiver = producer;
        }
    }

    private static Diagnostic unpunctuated(Window window, String reason) {
        return Diagnostic.of(
                        CheckCode.PUNCTUATION,
                        window.span(),
                        "a `punct()` window needs the window markers of one stream, but " + reason)
                .withHint("put an operator that generates markers, such as `Punctor`, just before it");
    }

    private static void checkEventTime(InputPort port, Window window, List<EventTime> annotations, Reporter reporter) {
        List<EventTime> carried = annotations.stream()
                .filter(each -> each.isCarriedBy(port.type()))
                .toList();
        if (carried.isEmpty()) {
            reporter.report(
                    CheckCode.NO_EVENT_TIME,
                    window.span(),
                    "a `timeInterval` window needs event time, but `" + port.name() + "` has none",
                    "put `@eventTime(eventTimeAttribute = ...)` on an operator upstream, and keep that attribute");
            return;
        }
        EventTime first = carried.get(0);
        carried.stream()
                .filter(other ->
                        !other.attribute().equals(first.attribute()) || other.nanosPerTick() != first.nanosPerTick())
                .findFirst()
                .ifPresent(other -> reporter.report(Diagnostic.of(
                                CheckCode.NO_EVENT_TIME,
                                window.span(),
                                "the event times that reach `" + port.name() + "` differ in attribute or resolution")
                        .withNote(first.span(), "one comes from here")
                        .withNote(other.span(), "another from here")
                        .withHint("put `@eventTime` on an operator after the streams meet")));
    }
}
