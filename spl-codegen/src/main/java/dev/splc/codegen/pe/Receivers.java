package dev.splc.codegen.pe;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.splc.frontend.model.OutputModel;
import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.pe.Congestion;
import dev.splc.runtime.pe.Punctuation;
import dev.splc.runtime.value.Tuple;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes the members of an operator's class through which tuples and punctuation come in. */
final class Receivers {
    private final OperatorDraft draft;
    private final Layout layout;
    private final int operator;

    Receivers(OperatorDraft draft, Layout layout) {
        this.draft = draft;
        this.layout = layout;
        this.operator = draft.instance().index();
    }

    List<FieldSpec> fields() {
        return draft.inputs.stream()
                .map(input -> FieldSpec.builder(
                                dev.splc.runtime.pe.InputPort.class, input.field(), Modifier.PRIVATE, Modifier.FINAL)
                        .initializer(
                                isControl(input.port().index()) ? "declareInput($L).asControl()" : "declareInput($L)",
                                streamCount(input.port().index()))
                        .build())
                .toList();
    }

    /** Each channel of a sender counts, as each sends a final marker. */
    private String streamCount(int port) {
        Map<Boolean, List<String>> counts = layout.topology().arriving(operator).stream()
                .filter(edge -> edge.toPort() == port)
                .map(layout.topology()::senderCount)
                .collect(Collectors.partitioningBy("1"::equals));
        List<String> terms = new ArrayList<>(counts.getOrDefault(false, List.of()));
        int single = counts.getOrDefault(true, List.of()).size();
        if (single > 0 || terms.isEmpty()) {
            terms.add(Integer.toString(single));
        }
        return String.join(" + ", terms);
    }

    private boolean isControl(int port) {
        return draft.instance().model().input(port).isControl();
    }

    /** The statements that offer the host the ports that have queues. */
    CodeBlock connections() {
        Map<Integer, Boolean> onCycleByPort = new TreeMap<>();
        for (Edge edge : layout.topology().arriving(operator)) {
            if (layout.topology().isQueued(edge)) {
                onCycleByPort.merge(edge.toPort(), layout.topology().isOnCycle(edge), Boolean::logicalOr);
            }
        }
        CodeBlock.Builder code = CodeBlock.builder();
        onCycleByPort.forEach((port, onCycle) -> {
            OperatorDraft.Input input = draft.inputs.get(port);
            code.add(
                    "$N.expose($L, $L$L);\n",
                    input.field(),
                    draft.java().descriptor(input.port().type()),
                    onCycle,
                    layout.topology()
                            .threadedPort(operator, port)
                            .map(threaded -> CodeBlock.of(
                                    ", $T.$L, $L", Congestion.class, threaded.congestion(), threaded.capacity()))
                            .orElse(CodeBlock.of("")));
        });
        return code.build();
    }

    List<MethodSpec> methods() {
        List<MethodSpec> methods = new ArrayList<>();
        for (OperatorDraft.Input input : draft.inputs) {
            methods.add(receive(input));
            if (layout.topology().arriving(operator).stream()
                    .anyMatch(edge -> edge.toPort() == input.port().index() && layout.isDirect(edge))) {
                methods.add(receiveMarker(input));
            }
        }
        indirectTuples().ifPresent(methods::add);
        punctuation().ifPresent(methods::add);
        return methods;
    }

    private MethodSpec receive(OperatorDraft.Input input) {
        return guarded(
                MethodSpec.methodBuilder(input.receiveMethod()).addParameter(typeOf(input), "tuple"),
                CodeBlock.of(
                        "$N.countTuple();\n$L", input.field(), input.onTuple().build()),
                CodeBlock.of("skipOrFail($L, tuple, e)", input.port().index()));
    }

    /** A sliding window sends a marker after each tuple, so markers get direct calls too. */
    private MethodSpec receiveMarker(OperatorDraft.Input input) {
        return guarded(
                MethodSpec.methodBuilder(input.markerMethod()),
                CodeBlock.of("$N.countWindowMarker();\n$L", input.field(), onWindowMarker(input)),
                CodeBlock.of("throw failure(e)"));
    }

    private MethodSpec guarded(MethodSpec.Builder method, CodeBlock work, CodeBlock onFailure) {
        boolean locked = layout.locks().isLocked(operator);
        if (draft.outOfLine) {
            method.addAnnotation(OutOfLine.class);
        }
        if (locked) {
            method.addStatement("enter()");
        }
        method.beginControlFlow("try").addCode(work);
        if (layout.locks().isOnCycle(operator)) {
            method.addStatement("deliverFeedback()");
        }
        method.nextControlFlow("catch ($T | $T e)", RuntimeException.class, Error.class)
                .addStatement(onFailure);
        if (locked) {
            method.nextControlFlow("finally").addStatement("exit()");
        }
        return method.endControlFlow().build();
    }

    private Optional<MethodSpec> indirectTuples() {
        Map<Integer, CodeBlock> cases = new TreeMap<>();
        for (Edge edge : layout.topology().arriving(operator)) {
            if (!layout.isDirect(edge)) {
                OperatorDraft.Input input = draft.inputs.get(edge.toPort());
                cases.put(edge.toPort(), CodeBlock.of("$N(($T) tuple);\n", input.receiveMethod(), typeOf(input)));
            }
        }
        return Members.override("onTuple", Members.dispatch("port", cases, draft.inputs.size()))
                .map(method -> method.addParameter(int.class, "port")
                        .addParameter(Tuple.class, "tuple")
                        .build());
    }

    private Optional<MethodSpec> punctuation() {
        String marker = draft.name("punctuation");
        Map<Integer, CodeBlock> cases = new TreeMap<>();
        for (OperatorDraft.Input input : draft.inputs) {
            CodeBlock window = onWindowMarker(input);
            CodeBlock last = input.onFinalMarker().build();
            CodeBlock.Builder code = CodeBlock.builder();
            if (!window.isEmpty()) {
                code.beginControlFlow("if ($N == $T.WINDOW_MARKER)", marker, Punctuation.class)
                        .add(window);
                if (!last.isEmpty()) {
                    code.nextControlFlow("else").add(last);
                }
                cases.put(input.port().index(), code.endControlFlow().build());
            } else if (!last.isEmpty()) {
                code.beginControlFlow("if ($N == $T.FINAL_MARKER)", marker, Punctuation.class)
                        .add(last);
                cases.put(input.port().index(), code.endControlFlow().build());
            }
        }
        return Members.override("onPunctuation", Members.dispatch("port", cases, draft.inputs.size()))
                .map(method -> method.addParameter(int.class, "port")
                        .addParameter(Punctuation.class, marker)
                        .build());
    }

    private CodeBlock onWindowMarker(OperatorDraft.Input input) {
        CodeBlock.Builder code = input.onWindowMarker().build().toBuilder();
        if (input.port().index() == 0 && !draft.punctuationByHand) {
            for (int port = 0; port < draft.outputs.size(); port++) {
                if (draft.instance().model().output(port).punctuation() == OutputModel.Punctuation.PRESERVING) {
                    code.add(draft.submitWindowMarker(port));
                }
            }
        }
        return code.build();
    }

    private TypeName typeOf(OperatorDraft.Input input) {
        return draft.java().typeName(input.port().type());
    }
}
