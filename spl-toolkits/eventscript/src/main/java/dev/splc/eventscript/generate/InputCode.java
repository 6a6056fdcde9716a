package dev.splc.eventscript.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.Script;
import dev.splc.eventscript.pipeline.SplTypes;
import dev.splc.eventscript.runtime.Instance;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes what happens to an input event before the move: classification, and finding the instances that get it. */
final class InputCode {
    private final Support support;
    private final Script script;
    private final ValueCode values;
    private final InstanceClass instances;
    private final TypeSpec.Builder machine;
    private final List<String> moveMethods;
    private final boolean mayExpire;
    private final String finder;

    InputCode(
            Support support,
            Script script,
            ValueCode values,
            InstanceClass instances,
            TypeSpec.Builder machine,
            List<String> moveMethods,
            boolean mayExpire) {
        this.support = support;
        this.script = script;
        this.values = values;
        this.instances = instances;
        this.machine = machine;
        this.moveMethods = moveMethods;
        this.mayExpire = mayExpire;
        finder = support.operator.name(script.isGrouped() ? "groupOf" : "soleInstance");
        machine.addMethod(script.isGrouped() ? finder() : soleInstance());
    }

    void write(Script.Input input, String name) {
        Frame frame = Frame.of(Frame.EVENT, support.typeName(input.type()));
        MethodSpec.Builder method = frame.method(name);
        if (mayExpire || !script.timeMarkers().isEmpty()) {
            method.addStatement("catchUp()");
        }
        values.setPayload(input.type()).ifPresent(method::addStatement);
        CodeBlock key = CodeBlock.join(
                input.key().stream().map(part -> values.read(part, frame)).toList(), ", ");
        for (Script.Case arm : input.cases()) {
            CodeBlock delivery = deliver(moveMethods.get(arm.symbol()), key);
            arm.condition()
                    .ifPresentOrElse(
                            condition -> method.beginControlFlow("if ($L)", values.read(condition, frame))
                                    .addCode(delivery)
                                    .addStatement("return")
                                    .endControlFlow(),
                            () -> method.addCode(delivery));
        }
        machine.addMethod(method.build());
    }

    private CodeBlock deliver(String move, CodeBlock key) {
        if (!script.isGrouped()) {
            return CodeBlock.of("$N($N());\n", move, finder);
        }
        if (!key.isEmpty()) {
            return CodeBlock.of("$N($N($L));\n", move, finder, key);
        }
        return CodeBlock.builder()
                .beginControlFlow("for ($T each = groups.oldest(); each != null; each = each.younger)", Instance.class)
                .beginControlFlow("if (isActive(each))")
                .addStatement("$N(($T) each)", move, instances.name)
                .endControlFlow()
                .endControlFlow()
                .build();
    }

    private MethodSpec soleInstance() {
        String field = support.operator.name("sole");
        machine.addField(instances.name, field, Modifier.PRIVATE);
        return MethodSpec.methodBuilder(finder)
                .addModifiers(Modifier.PRIVATE)
                .returns(instances.name)
                .beginControlFlow("if ($N == null)", field)
                .addStatement("$N = ($T) only()", field, instances.name)
                .endControlFlow()
                .addStatement("return $N", field)
                .build();
    }

    private MethodSpec finder() {
        MethodSpec.Builder method =
                MethodSpec.methodBuilder(finder).addModifiers(Modifier.PRIVATE).returns(instances.name);
        List<CodeBlock> equalities = new ArrayList<>(List.of(CodeBlock.of("self.hash == hash")));
        CodeBlock.Builder setKey = CodeBlock.builder();
        for (int i = 0; i < script.key().size(); i++) {
            DataType type = script.key().get(i);
            String part = InstanceClass.keyField(i);
            method.addParameter(support.typeName(type), part);
            equalities.add(
                    support.java.sameKey(SplTypes.of(type), CodeBlock.of("self.$N", part), CodeBlock.of("$N", part)));
            setKey.addStatement("self.$1N = $1N", part);
        }
        method.addStatement("int hash = $L", instances.hash())
                .addStatement("$1T self = ($1T) groups.bucket(hash)", instances.name)
                .beginControlFlow("while (self != null && !($L))", CodeBlock.join(equalities, " && "))
                .addStatement("self = ($T) self.collision", instances.name)
                .endControlFlow()
                .beginControlFlow("if (self == null)")
                .addStatement("self = new $T()", instances.name)
                .addCode(setKey.build())
                .addStatement("self.hash = hash")
                .addStatement("start(self)")
                .endControlFlow();
        if (mayExpire) {
            method.addStatement("touch(self)");
        }
        return method.addStatement("return self").build();
    }
}
