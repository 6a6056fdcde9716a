package dev.splc.eventscript.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.eventscript.model.Effect;
import dev.splc.eventscript.model.Script;
import dev.splc.eventscript.paths.Numbers;
import dev.splc.eventscript.pipeline.Stage;
import dev.splc.eventscript.runtime.Instance;
import dev.splc.eventscript.runtime.Machine;
import dev.splc.eventscript.runtime.PathAutomaton;
import dev.splc.eventscript.runtime.TableAutomaton;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.RString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** The subclass of {@link Machine} for one stage, as an inner class of the operator. */
final class MachineClass {
    private static final int EFFECTS_PER_SWITCH = 400;

    final ClassName name;

    /** The method for each input event. */
    final Map<String, String> inputMethods = new HashMap<>();

    private final Support support;
    private final Stage stage;
    private final Script script;
    private final TypeSpec.Builder type;
    private final InstanceClass instances;
    private final ValueCode values;
    private final Frame frame;

    MachineClass(Support support, Stage stage) {
        this.support = support;
        this.stage = stage;
        script = stage.script();
        String stem = Support.word(Support.fileName(script.file()).replaceFirst("\\.\\w+$", ""));
        name = ClassName.get("", support.operator.name("Script" + stem));
        type = TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.FINAL)
                .superclass(Machine.class);
        instances = new InstanceClass(support, script, "InstanceOf" + stem);
        values = new ValueCode(support, stage, instances, type);
        frame = Frame.of(Frame.SELF, instances.name);
        script.inputs()
                .forEach(input ->
                        inputMethods.put(input.name(), support.operator.name("take" + Support.word(input.name()))));
    }

    static MethodSpec.Builder override(String method) {
        return MethodSpec.methodBuilder(method).addAnnotation(Override.class).addModifiers(Modifier.PROTECTED);
    }

    /**
     * Adds the class to the operator.
     *
     * @param emitters the method that takes the machine and the value of each output event, and of {@code $error} if
     *     that has somewhere to go
     */
    void write(Map<String, String> emitters, boolean mayExpire) {
        addConstructor();
        List<String> effectMethods = addEffects(emitters);
        MoveCode moves = new MoveCode(stage, effectMethods);
        List<String> moveMethods = new ArrayList<>();
        for (String symbol : script.symbols()) {
            String method = support.operator.name("match" + Support.word(symbol));
            type.addMethod(frame.method(method)
                    .addCode(moves.write(moveMethods.size()))
                    .build());
            moveMethods.add(method);
        }
        InputCode inputs = new InputCode(support, script, values, instances, type, moveMethods, mayExpire);
        script.inputs().forEach(input -> inputs.write(input, Objects.requireNonNull(inputMethods.get(input.name()))));
        type.addMethod(new TimeCode(support, values, instances).write(script.timeMarkers()));
        addPerform(effectMethods);
        String errorEmitter = emitters.get(Script.ERROR_EVENT);
        if (errorEmitter != null) {
            type.addMethod(override("emitError")
                    .addParameter(String.class, "message")
                    .addStatement("$N(this, $T.of(message))", errorEmitter, RString.class)
                    .build());
        }
        support.operator.nestedType(instances.write());
        support.operator.nestedType(type.build());
    }

    private void addConstructor() {
        type.addMethod(MethodSpec.constructorBuilder()
                .addParameter(OperatorContext.class, "operatorContext")
                .addStatement(
                        "super(operatorContext, new $T($L, $L, $L, $T.of($L)),$Wnew $T(new $T($L)))",
                        Machine.Outline.class,
                        support.string(Support.fileName(script.file())),
                        script.isGrouped(),
                        !script.timeMarkers().isEmpty(),
                        List.class,
                        CodeBlock.join(
                                script.symbols().stream().map(support::string).toList(), ", "),
                        stage.dfa().isPresent() ? TableAutomaton.class : PathAutomaton.class,
                        Numbers.class,
                        support.string(stage.automaton()))
                .build());
        type.addMethod(override("newInstance")
                .returns(Instance.class)
                .addStatement("return new $T()", instances.name)
                .build());
    }

    private List<String> addEffects(Map<String, String> emitters) {
        EffectCode code = new EffectCode(support, values, type, emitters);
        List<String> methods = new ArrayList<>();
        for (Effect effect : script.effects()) {
            String method =
                    support.operator.name((effect instanceof Effect.Block ? "actions" : "store") + methods.size());
            type.addMethod(
                    frame.method(method).addCode(code.write(effect, frame)).build());
            methods.add(method);
        }
        return methods;
    }

    private void addPerform(List<String> effectMethods) {
        MethodSpec.Builder perform =
                override("perform").addParameter(Instance.class, "instance").addParameter(int.class, "effect");
        Frame numbered = frame.with("effect", TypeName.INT);
        for (int first = 0; first < effectMethods.size(); first += EFFECTS_PER_SWITCH) {
            int end = Math.min(first + EFFECTS_PER_SWITCH, effectMethods.size());
            String part = support.operator.name("performEffect");
            MethodSpec.Builder method = numbered.method(part).beginControlFlow("switch (effect)");
            for (int effect = first; effect < end; effect++) {
                method.addStatement("case $L -> $N(self)", effect, effectMethods.get(effect));
            }
            type.addMethod(method.addStatement("default -> throw new $T(effect)", IndexOutOfBoundsException.class)
                    .endControlFlow()
                    .build());
            perform.beginControlFlow("if (effect < $L)", end)
                    .addStatement("$N(($T) instance, effect)", part, instances.name)
                    .addStatement("return")
                    .endControlFlow();
        }
        type.addMethod(perform.build());
    }
}
