package dev.splc.eventscript.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.eventscript.generate.ValueCode.Use;
import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.Effect;
import dev.splc.eventscript.model.Value;
import java.util.List;
import java.util.Map;

/**
 * Writes actions.
 *
 * @param emitters the method that takes the machine and the value of each output event
 */
record EffectCode(Support support, ValueCode values, TypeSpec.Builder machine, Map<String, String> emitters) {
    /** A longer block is spread over several methods, so that each stays small enough for the JIT. */
    private static final int ACTIONS_PER_METHOD = 64;

    CodeBlock write(Effect effect, Frame frame) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (effect instanceof Effect.Assign assign) {
            code.addStatement(assignment(assign, frame));
        } else if (effect instanceof Effect.Emit emit) {
            code.addStatement("$N(this, $L)", emitters.get(emit.event()), values.write(emit.value(), Use.KEEP, frame));
        } else if (effect instanceof Effect.Call call) {
            code.addStatement(values.read(call.call(), frame));
        } else if (effect instanceof Effect.If choice) {
            code.beginControlFlow("if ($L)", values.read(choice.condition(), frame))
                    .add(write(choice.whenTrue(), frame));
            CodeBlock otherwise = write(choice.whenFalse(), frame);
            (otherwise.isEmpty() ? code : code.nextControlFlow("else").add(otherwise)).endControlFlow();
        } else if (effect instanceof Effect.ForRange loop) {
            forRange(code, loop, frame);
        } else if (effect instanceof Effect.ForEach loop) {
            forEach(code, loop, frame);
        } else {
            block(code, ((Effect.Block) effect).effects(), frame);
        }
        return code.build();
    }

    private CodeBlock assignment(Effect.Assign assign, Frame frame) {
        CodeBlock value = values.write(assign.value(), values.useOf(assign.target()), frame);
        if (assign.target() instanceof Value.Element element) {
            return CodeBlock.of(
                    "$N(this, $L, $L, $L, $L)",
                    new ArrayCode(support)
                            .setter((DataType.Array) element.array().type()),
                    support.place(element.span()),
                    values.read(element.array(), frame),
                    values.read(element.index(), frame),
                    value);
        }
        return CodeBlock.of("$L = $L", values.read(assign.target(), frame), value);
    }

    private void forRange(CodeBlock.Builder code, Effect.ForRange loop, Frame frame) {
        String variable = support.operator.name("each" + Support.word(loop.variable()));
        String last = support.operator.name("last");
        code.beginControlFlow(
                        "for (long $1N = $2L, $3N = $4L; $1N <= $3N; $1N++)",
                        variable,
                        values.read(loop.first(), frame),
                        last,
                        values.read(loop.last(), frame))
                .add(values.withLocal(
                        loop.variable(), variable, () -> write(loop.body(), frame.with(variable, TypeName.LONG))))
                .endControlFlow();
    }

    private void forEach(CodeBlock.Builder code, Effect.ForEach loop, Frame frame) {
        DataType.Array type = (DataType.Array) loop.array().type();
        TypeName element = support.typeName(type.element());
        String variable =
                support.operator.name("each" + Support.word(loop.variable().name()));
        String array = support.operator.name("elements");
        String index = support.operator.name("position");
        code.addStatement("$T $N = $L", support.typeName(type), array, values.write(loop.array(), Use.KEEP, frame))
                .beginControlFlow("for (int $1N = 0; $1N < $2N.size(); $1N++)", index, array)
                .addStatement(
                        "$T $N = $N.$N($N)",
                        element,
                        variable,
                        array,
                        new ArrayCode(support).accessor("get", type),
                        index)
                .add(values.withLocal(
                        loop.variable().name(), variable, () -> write(loop.body(), frame.with(variable, element))))
                .endControlFlow();
    }

    private void block(CodeBlock.Builder code, List<Effect> effects, Frame frame) {
        if (effects.size() == 1 || effects.stream().flatMap(Effect::flattened).count() <= ACTIONS_PER_METHOD) {
            effects.forEach(each -> code.add(write(each, frame)));
            return;
        }
        int half = effects.size() / 2;
        for (List<Effect> part : List.of(effects.subList(0, half), effects.subList(half, effects.size()))) {
            String name = support.operator.name("moreActions");
            machine.addMethod(frame.method(name)
                    .addCode(write(new Effect.Block(part), frame))
                    .build());
            code.addStatement(frame.call(name));
        }
    }
}
