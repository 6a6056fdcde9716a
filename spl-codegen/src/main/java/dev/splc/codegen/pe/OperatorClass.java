package dev.splc.codegen.pe;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.splc.frontend.graph.Execution;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.Catching;
import dev.splc.runtime.pe.LogLevel;
import dev.splc.runtime.pe.Operator;
import dev.splc.runtime.pe.ProcessingElement;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Assembles the nested class of one operator. */
final class OperatorClass {
    private final OperatorDraft draft;
    private final Layout layout;
    private final OperatorInstance instance;

    OperatorClass(OperatorDraft draft, Layout layout) {
        this.draft = draft;
        this.layout = layout;
        this.instance = draft.instance();
    }

    TypeSpec build() {
        Receivers receivers = new Receivers(draft, layout);
        Senders senders = new Senders(draft, layout);
        TypeSpec.Builder type = TypeSpec.classBuilder(layout.classes().get(instance.index()))
                .addModifiers(Modifier.STATIC, Modifier.FINAL)
                .superclass(Operator.class)
                .addFields(receivers.fields())
                .addFields(senders.fields)
                .addFields(draft.fields)
                .addMethod(constructor());
        Consumer<MethodSpec.Builder> add = method -> type.addMethod(method.build());
        Members.override(
                        "connect",
                        senders.connections.add(receivers.connections()).build())
                .ifPresent(add);
        Members.override("open", CodeBlock.of("$L$L", draft.beforeOpen.build(), draft.open.build()))
                .ifPresent(add);
        type.addMethods(receivers.methods());
        draft.eventTime.addMembers(type);
        runTask().ifPresent(add);
        type.addMethods(draft.methods).addMethods(senders.methods);
        Members.override("save", draft.save.build())
                .map(method -> method.addParameter(BinaryWriter.class, "out"))
                .ifPresent(add);
        Members.override("restore", draft.restore.build())
                .map(method -> method.addParameter(BinaryReader.class, "in"))
                .ifPresent(add);
        Members.override("checkpointComplete", draft.checkpointComplete.build()).ifPresent(add);
        Members.override("close", draft.close.build()).ifPresent(add);
        return type.addTypes(draft.nestedTypes).build();
    }

    private MethodSpec constructor() {
        int index = instance.index();
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addParameter(ProcessingElement.class, "element")
                .addStatement("super(element, $L, $S, $S)", index, instance.name(), layout.location(instance.span()));
        if (layout.locks().isOnCycle(index)) {
            constructor.addStatement("declareCycle($L)", layout.locks().cycleOf(index));
        } else if (layout.locks().isLocked(index)) {
            constructor.addStatement("declareLock()");
        }
        for (Tasks.Task task : draft.tasks.all()) {
            if (task.timerField() == null) {
                constructor.addStatement("declareActivity()");
            } else {
                constructor.addStatement("this.$N = declareTimer()", task.timerField());
            }
        }
        if (draft.punctuationByHand) {
            constructor.addStatement("declarePunctuationByHand()");
        }
        Execution.Catch catching = instance.execution().catching();
        if (catching != null) {
            constructor.addStatement(
                    "declareCatch($T.$L, $L, $L)",
                    Catching.class,
                    catching.exceptions(),
                    catching.tupleTrace(),
                    catching.stackTrace());
        }
        constructor.addCode(draft.eventTime.declare()).addCode(draft.construct.build());
        traceLevel().ifPresent(level -> constructor.addStatement("declareTraceLevel($T.$L)", LogLevel.class, level));
        return constructor.build();
    }

    private Optional<LogLevel> traceLevel() {
        return Stream.of(instance.settings(), layout.program().settings())
                .flatMap(settings ->
                        Stream.of("tracing", "logLevel").flatMap(option -> Stream.ofNullable(settings.get(option))))
                .findFirst()
                .map(setting -> LogLevel.valueOf(setting.terms().get(0).word().toUpperCase(Locale.ROOT)));
    }

    private Optional<MethodSpec.Builder> runTask() {
        String task = draft.name("task");
        List<Tasks.Task> tasks = draft.tasks.all();
        Map<Integer, CodeBlock> cases = new TreeMap<>();
        for (int number = 0; number < tasks.size(); number++) {
            cases.put(number, tasks.get(number).call());
        }
        return Members.override("runTask", Members.dispatch(task, cases, tasks.size()))
                .map(method -> method.addParameter(int.class, task));
    }
}
