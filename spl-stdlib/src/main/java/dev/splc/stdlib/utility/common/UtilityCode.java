package dev.splc.stdlib.utility.common;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.TupleType;
import dev.splc.stdlib.window.KeyCode;
import java.util.ArrayList;
import java.util.List;

/** Pieces of generated code that several utility operators need. */
public final class UtilityCode {
    private UtilityCode() {}

    /** Adds a field for a run-time helper, made when the operator opens from its context and the arguments. */
    public static String helper(OperatorBuilder operator, TypeName type, String hint, CodeBlock... arguments) {
        String field = operator.field(type, hint);
        List<CodeBlock> all = new ArrayList<>(List.of(operator.context()));
        all.addAll(List.of(arguments));
        operator.onOpen(CodeBlock.of("$N = new $T($L);\n", field, type, CodeBlock.join(all, ", ")));
        return field;
    }

    /** A {@link #helper} whose {@code save} and {@code restore} methods put it in snapshots. */
    public static String statefulHelper(OperatorBuilder operator, TypeName type, String hint, CodeBlock... arguments) {
        String field = helper(operator, type, hint, arguments);
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", field), CodeBlock.of("$N.restore(in);\n", field));
        return field;
    }

    /** The value of a parameter that reads no input attribute, or the given Java if it is absent. */
    public static CodeBlock valueOr(OperatorBuilder operator, String parameter, Object fallback) {
        return operator.instance().has(parameter) ? value(operator, parameter) : CodeBlock.of("$L", fallback);
    }

    /** The value of a parameter that is present and reads no input attribute. */
    public static CodeBlock value(OperatorBuilder operator, String parameter) {
        return CodeBlock.of(
                "$N",
                operator.startupValue(operator.instance().values(parameter).get(0), parameter));
    }

    public static CodeBlock when(CodeBlock condition, CodeBlock statements) {
        return CodeBlock.builder()
                .beginControlFlow("if ($L)", condition)
                .add(statements)
                .endControlFlow()
                .build();
    }

    /** Statements that submit the tuple arriving on port 0, through the output's assignments if they change it. */
    public static CodeBlock forward(OperatorBuilder operator, int port) {
        OutputPort output = operator.instance().outputs().get(port);
        boolean unchanged =
                output.type().equals(operator.instance().inputs().get(0).type())
                        && output.assignments().stream().noneMatch(OutputPort.Assignment::explicit);
        return unchanged ? operator.submit(port, operator.tuple()) : operator.emit(port, operator.arriving(0));
    }

    /** Adds the statements that make the key of the tuple arriving on the port, and returns the key. */
    public static CodeBlock arrivingKey(
            OperatorBuilder operator, int port, KeyCode key, List<Expr> parts, CodeBlock.Builder code) {
        code.add(operator.locate(parts.get(0).span()));
        return key.fill(
                code,
                parts.stream()
                        .map(part -> operator.read(part, operator.arriving(port)))
                        .toList());
    }

    /** What the parameter says, or else the only attribute of input port 0. */
    public static Expr parameterOrOnlyAttribute(OperatorInstance instance, String parameter) {
        TupleType input = instance.inputs().get(0).type();
        return instance.value(parameter)
                .orElseGet(() -> new Expr.Attribute(
                        input.attribute(0).type(),
                        new Expr.InputTuple(input, 0, 0, instance.span()),
                        0,
                        instance.span()));
    }
}
