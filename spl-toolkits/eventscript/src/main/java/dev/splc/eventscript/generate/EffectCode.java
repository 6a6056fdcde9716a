package dev.splc.eventscript.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.eventscript.generate.ValueCode.Use;
import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.Effect;
import dev.splc.eventscript.model.Value;
import dev.splc.eventscript.runtime.Operations;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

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
            code.addStatement(values.assignment(assign, frame));
        } else if (effect instanceof Effect.Emit emit) {
            code.addStatement("$N(this, $L)", emitters.get(emit.event()), values.write(emit.value(), Use.KEEP, frame));
        } else if (effect instanceof Effect.Call call) {
            code.addStatement(values.read(call.call(), frame));
        } else if (effect instanceof Effect.If choice) {
            code.beginControlFlow("if ($L)", values.read(choice.condition(), frame))
                    .add(write(choice.whenTrue(), frame));
            CodeBlock otherwise = write(choice.whenFalse(), frame);
            (otherwise.isEmpty() ? code : code.nextControlFlow("else").add(otherwise)).endControlFlow();
        } else if (effect instanceof Effect.ForRange || effect instanceof Effect.ForEach) {
            loop(code, effect, frame);
        } else {
            block(code, ((Effect.Block) effect).effects(), frame);
        }
        return code.build();
    }

    /** The numbers that a loop assigns stay in locals meanwhile, or each round would wait for the last one's store. */
    private void loop(CodeBlock.Builder code, Effect loop, Frame frame) {
        Optional<Value.Variable> stored = loop.flattened()
                .flatMap(each ->
                        each instanceof Effect.Assign assign && assign.target() instanceof Value.Variable variable
                                ? Stream.of(variable)
                                : Stream.empty())
                .filter(variable -> variable.type().isNumber() && !values.isInLocal(variable))
                .findFirst();
        if (stored.isPresent() && loop.flattened().count() <= ACTIONS_PER_METHOD) {
            Value.Variable variable = stored.get();
            TypeName type = support.typeName(variable.type());
            String local = support.operator.name("current" + Support.word(variable.name()));
            code.addStatement("$T $N = $L", type, local, values.read(variable, frame))
                    .add(values.withLocal(variable, local, () -> write(loop, frame.with(local, type))))
                    .addStatement("$L = $N", values.read(variable, frame), local);
        } else if (loop instanceof Effect.ForRange range) {
            forRange(code, range, frame);
        } else {
            forEach(code, (Effect.ForEach) loop, frame);
        }
    }

    /** It counts in an int, since the JIT unrolls only such loops and drops their range checks. */
    private void forRange(CodeBlock.Builder code, Effect.ForRange loop, Frame frame) {
        String variable = support.operator.name("each" + Support.word(loop.variable()));
        String first = support.operator.name("first");
        String rounds = support.operator.name("rounds");
        String round = support.operator.name("round");
        code.addStatement("long $N = $L", first, values.read(loop.first(), frame))
                .addStatement(
                        "int $N = $T.rounds(this, $L, $N, $L)",
                        rounds,
                        Operations.class,
                        support.place(loop.span()),
                        first,
                        values.read(loop.last(), frame))
                .beginControlFlow("for (int $1N = 0; $1N < $2N; $1N++)", round, rounds)
                .addStatement("long $N = $N + $N", variable, first, round)
                .add(values.withLocal(
                        new Value.Local(DataType.Basic.LONG, loop.variable()),
                        variable,
                        () -> write(loop.body(), frame.with(variable, TypeName.LONG))))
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
                        loop.variable(), variable, () -> write(loop.body(), frame.with(variable, element))))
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
