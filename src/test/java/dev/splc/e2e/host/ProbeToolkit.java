package dev.splc.e2e.host;

import static dev.splc.frontend.model.OutputModel.Punctuation.PRESERVING;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.codegen.spi.Toolkit;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.type.Primitive;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.clock.Condition;
import java.util.List;
import java.util.function.Consumer;

/** Small operators, in the namespace {@code probe}, that use the parts of the generator interface that wait. */
final class ProbeToolkit implements Toolkit {
    private record Probe(OperatorModel model, Consumer<OperatorBuilder> generator) implements PrimitiveOperator {
        @Override
        public void generate(OperatorBuilder operator) {
            generator.accept(operator);
        }
    }

    @Override
    public List<PrimitiveOperator> operators() {
        return List.of(
                new Probe(passing("Ticker").build(), ProbeToolkit::ticker),
                new Probe(passing("Turnstile").input(InputModel.of("Tickets.")).build(), ProbeToolkit::turnstile),
                new Probe(passing("Handoff").build(), ProbeToolkit::handoff),
                new Probe(passing("Broken").build(), operator -> operator.onOpen(CodeBlock.of("int x = true;\n"))));
    }

    private static OperatorModel.Builder passing(String name) {
        return OperatorModel.builder("probe", name, "For tests.")
                .input(InputModel.of("Tuples."))
                .output(OutputModel.likeInput("The same.", PRESERVING));
    }

    /** Adds a window marker every 2.5 seconds. */
    private static void ticker(OperatorBuilder operator) {
        String timer = operator.timer("tick", operator.submitWindowMarker(0));
        operator.onOpen(CodeBlock.of("$N.startPeriodic($T.nanos(2.5));\n", timer, Clock.class));
        operator.onTuple(0, operator.submit(0, operator.tuple()));
    }

    /** Lets one tuple pass, and then one more for each ticket. */
    private static void turnstile(OperatorBuilder operator) {
        String owed = operator.stateField(Primitive.INT32, "owed");
        String paid = condition(operator);
        operator.onTuple(
                0,
                waitWhile(CodeBlock.of("$N > 0", owed), paid, "await")
                        .addStatement("$N++", owed)
                        .add(operator.submit(0, operator.tuple()))
                        .build());
        operator.onTuple(1, CodeBlock.of("$N--;\n$N.signalAll();\n", owed, paid));
    }

    /** Passes tuples to a thread of its own, one at a time, and drops punctuation. */
    private static void handoff(OperatorBuilder operator) {
        TypeName type =
                operator.java().typeName(operator.instance().inputs().get(0).type());
        String slot = operator.field(type, "slot");
        String changed = condition(operator);
        operator.onTuple(
                0,
                waitWhile(CodeBlock.of("$N != null", slot), changed, "await")
                        .addStatement("$N = $L.shallowCopy()", slot, operator.tuple())
                        .addStatement("$N.signalAll()", changed)
                        .build());
        operator.portActivity(
                0,
                "deliver",
                CodeBlock.builder()
                        .beginControlFlow("while (true)")
                        .add(waitWhile(CodeBlock.of("$N == null", slot), changed, "awaitWork")
                                .build())
                        .addStatement("$T next = $N", type, slot)
                        .addStatement("$N = null", slot)
                        .addStatement("$N.signalAll()", changed)
                        .add(operator.submit(0, CodeBlock.of("next")))
                        .endControlFlow()
                        .build());
    }

    private static String condition(OperatorBuilder operator) {
        String field = operator.field(ClassName.get(Condition.class), "changed");
        operator.onOpen(CodeBlock.of("$N = $L.newCondition();\n", field, operator.context()));
        return field;
    }

    private static CodeBlock.Builder waitWhile(CodeBlock test, String condition, String method) {
        return CodeBlock.builder().add("while ($L) { if (!$N.$N()) return; }\n", test, condition, method);
    }
}
