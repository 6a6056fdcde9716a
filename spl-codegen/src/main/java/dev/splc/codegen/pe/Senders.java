package dev.splc.codegen.pe;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.pe.Inlet;
import dev.splc.runtime.pe.Punctuation;
import dev.splc.runtime.pe.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes the members of an operator's class through which tuples and window markers go out. */
final class Senders {
    /** The statements that pass them along one edge. */
    private record Delivery(CodeBlock tuple, CodeBlock marker) {}

    final List<FieldSpec> fields = new ArrayList<>();
    final List<MethodSpec> methods = new ArrayList<>();
    final CodeBlock.Builder connections = CodeBlock.builder();

    private final OperatorDraft draft;
    private final Layout layout;
    private final int operator;
    private final Splits splits;
    private final Map<Integer, CodeBlock> viewOffers;

    Senders(OperatorDraft draft, Layout layout) {
        this.draft = draft;
        this.layout = layout;
        this.operator = draft.instance().index();
        this.splits = new Splits(draft.java());
        this.viewOffers = Views.declare(draft);
        Map<Integer, List<Edge>> byPort =
                layout.topology().leaving(operator).stream().collect(Collectors.groupingBy(Edge::fromPort));
        for (OperatorDraft.Output output : draft.outputs) {
            fields.add(FieldSpec.builder(
                            dev.splc.runtime.pe.OutputPort.class, output.field(), Modifier.PRIVATE, Modifier.FINAL)
                    .initializer("declareOutput()")
                    .build());
            addSubmissions(output, byPort.getOrDefault(output.port().index(), List.of()));
        }
        splits.hashMethod().ifPresent(methods::add);
    }

    private void addSubmissions(OperatorDraft.Output output, List<Edge> edges) {
        int port = output.port().index();
        CodeBlock.Builder tuples = CodeBlock.builder();
        CodeBlock.Builder markers = CodeBlock.builder();
        if (layout.locks().isOnCycle(operator)) {
            // While a receiver waits, the cycle's lock lets another thread in, which would refill the shell.
            tuples.addStatement("tuple = tuple.shallowCopy()");
        }
        tuples.add(viewOffers.getOrDefault(port, CodeBlock.of("")));
        for (Edge edge : edges) {
            Delivery delivery = connect(output, edge);
            tuples.add(delivery.tuple());
            markers.add(delivery.marker());
        }
        if (draft.tasks.hasOwnThread(port)) {
            connections.addStatement("$N.useOwnThread()", output.field());
        }
        CodeBlock observe = edges.isEmpty() && !viewOffers.containsKey(port)
                ? CodeBlock.of("")
                : draft.eventTime.observe(output.port());
        methods.add(submission(output.submitMethod(), output, "admitTuple", tuples.build(), observe)
                .addParameter(draft.java().typeName(output.port().type()), "tuple")
                .build());
        methods.add(submission(output.markerMethod(), output, "admitWindowMarker", markers.build(), CodeBlock.of(""))
                .build());
    }

    private MethodSpec.Builder submission(
            String name, OperatorDraft.Output output, String admit, CodeBlock deliveries, CodeBlock afterwards) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE);
        if (draft.inputs.isEmpty()) {
            method.addStatement("stopSourceAtShutdown()");
        }
        if (deliveries.isEmpty()) {
            return method.addStatement("$N.$N()", output.field(), admit);
        }
        method.beginControlFlow("if ($N.$N())", output.field(), admit);
        if (draft.tasks.hasOwnThread(output.port().index())) {
            String holds = draft.name("holds");
            method.addStatement("int $N = releaseIfOwnActivity()", holds)
                    .beginControlFlow("try")
                    .addCode(deliveries)
                    .nextControlFlow("finally")
                    .addStatement("reacquire($N)", holds)
                    .endControlFlow();
        } else {
            method.addCode(deliveries);
        }
        return method.addCode(afterwards).endControlFlow();
    }

    /** Adds the field that leads to the edge's receiver. */
    private Delivery connect(OperatorDraft.Output output, Edge edge) {
        OperatorDraft receiver = layout.drafts().get(edge.to());
        OperatorDraft.Input input = receiver.inputs.get(edge.toPort());
        Type sent = output.port().type();
        Type expected = input.port().type();
        CodeBlock tuple = sent.equals(expected) ? draft.tuple() : draft.java().cast(sent, expected, draft.tuple());
        String field = draft.name("to" + receiver.instance().name());
        boolean crosses = layout.topology().isQueued(edge);
        if (layout.isDirect(edge)) {
            ClassName type = layout.classes().get(edge.to());
            fields.add(FieldSpec.builder(type, field, Modifier.PRIVATE).build());
            connections.add("$N = ($T) $N.connect($L, $L);\n", field, type, output.field(), edge.to(), edge.toPort());
            return new Delivery(
                    CodeBlock.of("$N.$N($L);\n", field, input.receiveMethod(), tuple),
                    CodeBlock.of("$N.$N();\n", field, input.markerMethod()));
        }
        fields.add(FieldSpec.builder(crosses ? Route.class : Inlet.class, field, Modifier.PRIVATE)
                .build());
        if (crosses) {
            CodeBlock descriptor = draft.java().descriptor(expected);
            connections.add(
                    "$N = $N.connectOutside($L, $L, $L, $L, $L, $L$L);\n",
                    field,
                    output.field(),
                    edge.to(),
                    edge.toPort(),
                    descriptor,
                    layout.locks().senderOf(edge),
                    layout.loopBreakers().contains(edge),
                    layout.topology().sharedDepth(edge),
                    splits.arguments(edge, input.port().type()));
        } else {
            connections.add("$N = $N.connectBack($L, $L);\n", field, output.field(), edge.to(), edge.toPort());
        }
        return new Delivery(
                CodeBlock.of("$N.tuple($L);\n", field, tuple),
                CodeBlock.of("$N.punctuation($T.WINDOW_MARKER);\n", field, Punctuation.class));
    }
}
