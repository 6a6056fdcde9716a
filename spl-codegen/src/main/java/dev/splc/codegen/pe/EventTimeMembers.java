package dev.splc.codegen.pe;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.Bindings;
import dev.splc.frontend.graph.EventTime;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.pe.Watermarks;
import dev.splc.runtime.window.EventTimeAttribute;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;

/** Writes what an operator's class needs for event time, which is nothing unless an {@code @eventTime} reaches it. */
final class EventTimeMembers {
    private static final CodeBlock NOTHING = CodeBlock.of("");

    private final OperatorDraft draft;
    private final int operator;
    private final WatermarkPlan plan;
    private final Map<Integer, CodeBlock> handlers = new TreeMap<>();

    EventTimeMembers(OperatorDraft draft, int operator, WatermarkPlan plan) {
        this.draft = draft;
        this.operator = operator;
        this.plan = plan;
    }

    boolean present() {
        return plan.at(operator).isPresent();
    }

    /** Statements for the constructor. */
    CodeBlock declare() {
        if (!present()) {
            return NOTHING;
        }
        CodeBlock.Builder code = CodeBlock.builder().addStatement("watermarks = declareWatermarks()");
        for (Edge edge : plan.arriving(operator)) {
            code.addStatement(
                    "watermarks.listen($L, $L, $L, $L)",
                    edge.toPort(),
                    edge.from(),
                    edge.fromPort(),
                    plan.senderCount(edge));
        }
        boolean queues = false;
        for (int port = 0; port < draft.outputs.size(); port++) {
            code.addStatement("watermarks.sendOn($L)", port);
            queues |= draft.tasks.hasOwnThread(port);
        }
        return queues ? code.addStatement("watermarks.forwardByHand()").build() : code.build();
    }

    void addMembers(TypeSpec.Builder type) {
        if (present()) {
            type.addField(Watermarks.class, "watermarks", Modifier.PRIVATE, Modifier.FINAL);
        }
        Members.override("onWatermark", Members.dispatch("port", handlers, draft.inputs.size()))
                .map(method -> method.addParameter(int.class, "port").addParameter(long.class, "watermark"))
                .ifPresent(method -> type.addMethod(method.build()));
    }

    /** A statement that tells the operator's functions where event time is. */
    CodeBlock attachAttribute() {
        return plan.at(operator)
                .map(annotation -> CodeBlock.of(
                        "context.attach($1T.class, new $1T($2S, $3L));\n",
                        EventTimeAttribute.class,
                        annotation.attribute(),
                        annotation.nanosPerTick()))
                .orElse(NOTHING);
    }

    CodeBlock startGenerating() {
        EventTime own = draft.instance().eventTime();
        if (own == null) {
            return NOTHING;
        }
        return CodeBlock.of(
                "$Lwatermarks.generate($L, $L);\n",
                draft.locate(own.span()),
                draft.read(own.lag(), Bindings.NONE),
                draft.read(own.minimumGap(), Bindings.NONE));
    }

    /** What follows the submission of a tuple. */
    CodeBlock observe(OutputPort port) {
        EventTime own = draft.instance().eventTime();
        if (own == null || !own.isCarriedBy(port.type())) {
            return NOTHING;
        }
        return CodeBlock.of(
                "$Lwatermarks.observe($L, $L);\n", draft.locate(own.span()), port.index(), nanos(own, port.type()));
    }

    CodeBlock ofArrival(int port) {
        InputPort input = draft.instance().inputs().get(port);
        return nanos(plan.of(input), input.type());
    }

    void onWatermark(int port, CodeBlock statements) {
        handlers.merge(port, statements, (earlier, later) -> CodeBlock.of("$L$L", earlier, later));
    }

    CodeBlock submit(int port, CodeBlock nanos) {
        boolean forwards = present() && draft.instance().eventTime() == null;
        return forwards ? CodeBlock.of("watermarks.submit($L, $L);\n", port, nanos) : NOTHING;
    }

    private CodeBlock nanos(EventTime annotation, TupleType type) {
        int index = type.indexOf(annotation.attribute());
        CodeBlock value = draft.java().attribute(type, draft.tuple(), index);
        Type carrier = type.attribute(index).type();
        if (carrier == Primitive.TIMESTAMP) {
            return CodeBlock.of("$T.nanos($L)", EventTimeAttribute.class, value);
        }
        String method = carrier == Primitive.UINT64 ? "unsignedNanos" : "nanos";
        return CodeBlock.of("$T.$L($L, $L)", EventTimeAttribute.class, method, value, annotation.nanosPerTick());
    }
}
