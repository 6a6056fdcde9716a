package dev.splc.stdlib.utility.rendezvous;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.Primitive;
import dev.splc.stdlib.utility.common.UtilityCode;
import dev.splc.stdlib.window.KeyCode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Writes the queueing of a Barrier or a Pair. */
public final class RendezvousCode {
    private final OperatorBuilder operator;
    private final OperatorInstance instance;
    private final JavaCode java;

    public RendezvousCode(OperatorBuilder operator) {
        this.operator = operator;
        this.instance = operator.instance();
        this.java = operator.java();
    }

    /** The function gives the statements for a match, whose tuples it finds in the bindings. */
    public void generate(Function<Bindings, CodeBlock> onMatch) {
        Optional<KeyCode> key = RendezvousModel.keyParameter(instance, 0)
                .map(parameter -> KeyCode.of(operator, instance.values(parameter), "key"));
        String queues = UtilityCode.statefulHelper(
                operator,
                ClassName.get(Rendezvous.class),
                "queues",
                UtilityCode.valueOr(operator, "bufferSize", CodeBlock.of("$T.UNLIMITED", Rendezvous.class)),
                key.map(KeyCode::descriptor).orElseGet(() -> java.descriptor(Primitive.RSTRING)),
                CodeBlock.of("new String[] {$L}", forEachPort(input -> CodeBlock.of("$S", input.name()))),
                forEachPort(input -> java.descriptor(input.type())));
        CodeBlock submitMatch = addMatchMethod(queues, onMatch);
        for (InputPort input : instance.inputs()) {
            int port = input.index();
            CodeBlock.Builder code = CodeBlock.builder();
            CodeBlock arriving = key.map(each -> UtilityCode.arrivingKey(operator, port, each, keyParts(port), code))
                    .orElse(CodeBlock.of("$T.UNPARTITIONED", Rendezvous.class));
            CodeBlock offer = CodeBlock.of("$N.offer($L, $L, $L)", queues, port, arriving, operator.tuple());
            operator.onTuple(
                    port, code.add(UtilityCode.when(offer, submitMatch)).build());
            operator.onFinalMarker(port, CodeBlock.of("$N.end($L);\n", queues, port));
        }
        operator.onClose(CodeBlock.of("$N.close();\n", queues));
    }

    private List<Expr> keyParts(int port) {
        return instance.values(RendezvousModel.keyParameter(instance, port).orElseThrow());
    }

    private CodeBlock forEachPort(Function<InputPort, CodeBlock> argument) {
        return instance.inputs().stream().map(argument).collect(CodeBlock.joining(", "));
    }

    private CodeBlock addMatchMethod(String queues, Function<Bindings, CodeBlock> onMatch) {
        String name = operator.name("submitMatch");
        MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE);
        Bindings bindings = Bindings.NONE;
        for (InputPort input : instance.inputs()) {
            String head = operator.name("head" + input.index());
            method.addStatement(
                    "$1T $2N = ($1T) $3N.match($4L)", java.typeName(input.type()), head, queues, input.index());
            bindings = bindings.withTuple(input.index(), CodeBlock.of("$N", head));
        }
        operator.method(method.addCode(onMatch.apply(bindings)).build());
        return CodeBlock.of("$N();\n", name);
    }
}
