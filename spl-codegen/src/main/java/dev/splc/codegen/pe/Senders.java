package dev.splc.codegen.pe;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.pe.Inlet;
import dev.splc.runtime.pe.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes the members of an operator's class through which tuples go out. */
final class Senders {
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
            methods.add(submit(output, byPort.getOrDefault(output.port().index(), List.of())));
        }
        splits.hashMethod().ifPresent(methods::add);
    }

    private MethodSpec submit(OperatorDraft.Output output, List<Edge> edges) {
        CodeBlock.Builder deliveries = CodeBlock.builder();
        if (layout.locks().isOnCycle(operator)) {
            // While a receiver waits, the cycle's lock lets another thread in, which would refill the shell.
            deliveries.addStatement("tuple = tuple.shallowCopy()");
        }
        deliveries.add(viewOffers.getOrDefault(output.port().index(), CodeBlock.of("")));
        edges.forEach(edge -> deliveries.add(connect(output, edge)));
        MethodSpec.Builder method = MethodSpec.methodBuilder(output.submitMethod())
                .addModifiers(Modifier.PRIVATE)
                .addParameter(draft.java().typeName(output.port().type()), "tuple");
        if (draft.inputs.isEmpty()) {
            method.addStatement("stopSourceAtShutdown()");
        }
        if (edges.isEmpty() && !viewOffers.containsKey(output.port().index())) {
            return method.addStatement("$N.admitTuple()", output.field()).build();
        }
        method.beginControlFlow("if ($N.admitTuple())", output.field());
        if (draft.tasks.hasOwnThread(output.port().index())) {
            connections.addStatement("$N.useOwnThread()", output.field());
            String holds = draft.name("holds");
            method.addStatement("int $N = releaseIfOwnActivity()", holds)
                    .beginControlFlow("try")
                    .addCode(deliveries.build())
                    .nextControlFlow("finally")
                    .addStatement("reacquire($N)", holds)
                    .endControlFlow();
        } else {
            method.addCode(deliveries.build());
        }
        return method.addCode(draft.eventTime.observe(output.port()))
                .endControlFlow()
                .build();
    }

    /** Adds the field that leads to the edge's receiver, and returns the statement that passes it the tuple. */
    private CodeBlock connect(OperatorDraft.Output output, Edge edge) {
        OperatorDraft receiver = layout.drafts().get(edge.to());
        OperatorDraft.Input input = receiver.inputs.get(edge.toPort());
        Type sent = output.port().type();
        Type expected = input.port().type();
        CodeBlock tuple = sent.equals(expected) ? draft.tuple() : draft.java().cast(sent, expected, draft.tuple());
        String field = draft.name("to" + receiver.instance().name());
        boolean crosses = layout.topology().isQueued(edge);
        if (!crosses && !layout.locks().leadsBack(edge)) {
            ClassName type = layout.classes().get(edge.to());
            fields.add(FieldSpec.builder(type, field, Modifier.PRIVATE).build());
            connections.add("$N = ($T) $N.connect($L, $L);\n", field, type, output.field(), edge.to(), edge.toPort());
            return CodeBlock.of("$N.$N($L);\n", field, input.receiveMethod(), tuple);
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
        return CodeBlock.of("$N.tuple($L);\n", field, tuple);
    }
}
