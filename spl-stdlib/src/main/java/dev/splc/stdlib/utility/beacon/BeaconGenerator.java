package dev.splc.stdlib.utility.beacon;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.type.Primitive;
import dev.splc.runtime.SplException;
import dev.splc.runtime.clock.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes the loop of one Beacon. */
final class BeaconGenerator {
    /** Keeps each method small enough for the JIT compiler, however wide the tuple. */
    private static final int ASSIGNMENTS_PER_METHOD = 32;

    private final OperatorBuilder operator;
    private final OperatorInstance instance;
    private final OutputPort output;
    private final CodeBlock context;
    private final String count;
    private final Bindings bindings;

    BeaconGenerator(OperatorBuilder operator) {
        this.operator = operator;
        this.instance = operator.instance();
        this.output = instance.outputs().get(0);
        this.context = operator.context();
        this.count = operator.stateField(Primitive.UINT64, "iterationCount");
        this.bindings = Bindings.NONE.with(this::outputFunction);
    }

    void generate() {
        Map<Boolean, List<OutputPort.Assignment>> byVariation = output.assignments().stream()
                .sorted(Comparator.comparingInt(OutputPort.Assignment::attribute))
                .collect(Collectors.partitioningBy(assignment -> varies(assignment.value())));
        operator.onOpen(assign(byVariation.getOrDefault(false, List.of())));
        CodeBlock emit = assign(byVariation.getOrDefault(true, List.of())).toBuilder()
                .add(operator.submit(0, operator.outputShell(0)))
                .addStatement("$N++", count)
                .add(trigger())
                .build();
        operator.activity("produce", loop(emit));
    }

    private CodeBlock trigger() {
        Optional<String> interval = startupValue("triggerCount");
        if (interval.isEmpty()) {
            return CodeBlock.of("");
        }
        operator.onOpen(CodeBlock.builder()
                .add(operator.locate(instance.spanOf("triggerCount")))
                .beginControlFlow("if ($N == 0)", interval.get())
                .addStatement("throw new $T($S)", SplException.class, "triggerCount must be more than 0")
                .endControlFlow()
                .build());
        return CodeBlock.builder()
                .beginControlFlow("if ($N % $T.toUnsignedLong($N) == 0)", count, Integer.class, interval.get())
                .addStatement("$L.recovery().requestCheckpoint()", context)
                .endControlFlow()
                .build();
    }

    private CodeBlock loop(CodeBlock emit) {
        CodeBlock.Builder code = CodeBlock.builder();
        Optional<String> initDelay = startupValue("initDelay");
        Optional<String> period = startupValue("period");
        String due = initDelay.isPresent() || period.isPresent() ? operator.stateField(Primitive.INT64, "due") : "";
        initDelay.ifPresent(seconds -> {
            operator.onOpen(setDue(due, seconds));
            code.add(sleepIf(CodeBlock.of("$N == 0", count), due));
        });
        CodeBlock more = startupValue("iterations")
                .map(limit -> CodeBlock.of("$N < $T.toUnsignedLong($N) && ", count, Integer.class, limit))
                .orElse(CodeBlock.of(""));
        code.beginControlFlow("while ($L$L.proceed())", more, context);
        period.ifPresent(seconds -> code.add(sleepIf(CodeBlock.of("$N > 0 && $N > 0", count, seconds), due)));
        code.add(emit);
        period.ifPresent(seconds -> code.add(setDue(due, seconds)));
        return code.endControlFlow().add(operator.submitWindowMarker(0)).build();
    }

    private Optional<String> startupValue(String parameter) {
        return instance.value(parameter).map(value -> operator.startupValue(value, parameter));
    }

    private CodeBlock setDue(String due, String seconds) {
        return CodeBlock.of("$N = $L.clock().after($T.nanos($N));\n", due, context, Clock.class, seconds);
    }

    private CodeBlock sleepIf(CodeBlock condition, String due) {
        return CodeBlock.builder()
                .beginControlFlow("if ($L && !$L.sleepUntil($N))", condition, context, due)
                .addStatement("return")
                .endControlFlow()
                .build();
    }

    private CodeBlock assign(List<OutputPort.Assignment> assignments) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (assignments.size() <= ASSIGNMENTS_PER_METHOD) {
            for (OutputPort.Assignment each : assignments) {
                CodeBlock target = operator.java().attribute(output.type(), operator.outputShell(0), each.attribute());
                code.add(operator.locate(each.value().span()))
                        .add("$L = $L;\n", target, operator.keep(each.value(), bindings));
            }
            return code.build();
        }
        for (int first = 0; first < assignments.size(); first += ASSIGNMENTS_PER_METHOD) {
            String method = operator.name("assignAttributes");
            operator.method(MethodSpec.methodBuilder(method)
                    .addModifiers(Modifier.PRIVATE)
                    .addCode(assign(
                            assignments.subList(first, Math.min(assignments.size(), first + ASSIGNMENTS_PER_METHOD))))
                    .build());
            code.addStatement("$N()", method);
        }
        return code.build();
    }

    private Optional<CodeBlock> outputFunction(Expr expr) {
        if (!(expr instanceof Expr.OutputCall call)) {
            return Optional.empty();
        }
        return Optional.of(
                call.arguments().isEmpty()
                        ? CodeBlock.of("$N", count)
                        : operator.read(call.arguments().get(0), bindings));
    }

    private static boolean varies(Expr value) {
        return !Exprs.isRepeatable(value)
                || Exprs.contains(value, part -> part instanceof Expr.OutputCall || part instanceof Expr.Read);
    }
}
