package dev.splc.stdlib.relational.join;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.stdlib.format.MethodChunks;
import dev.splc.stdlib.window.Cells;
import dev.splc.stdlib.window.Members;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The cells in which one side of a Join holds the attributes of its tuples. */
final class HeldCells {
    private final OperatorBuilder operator;
    private final int port;
    private final TupleType type;
    private final Cells cells;
    private final List<Cells.Cell> byAttribute;

    HeldCells(OperatorBuilder operator, Side side) {
        this.operator = operator;
        this.port = side.port;
        this.type = side.type(operator.instance());
        this.cells = new Cells(operator);
        this.byAttribute = type.attributes().stream()
                .map(attribute -> cells.add(attribute.type()))
                .toList();
    }

    /** The numbers and the objects that a tuple takes, as two arguments. */
    CodeBlock widths() {
        return CodeBlock.of("$L, $L", cells.numberCount(), cells.objectCount());
    }

    /** Adds the methods that move a tuple into its cells and back. */
    void addTransfers(TypeSpec.Builder sideClass, String held, String tuple) {
        List<ParameterSpec> parameters = List.of(
                ParameterSpec.builder(int.class, held).build(),
                ParameterSpec.builder(operator.java().typeName(type), tuple).build());
        IntFunction<CodeBlock> attribute = index -> operator.java().attribute(type, CodeBlock.of("$L", tuple), index);
        sideClass.addMethod(transfer(sideClass, "store", parameters, index -> byAttribute
                .get(index)
                .writeAt("this", place(held, index), attribute.apply(index))));
        sideClass.addMethod(transfer(
                sideClass,
                "load",
                parameters,
                index -> CodeBlock.of("$L = $L;\n", attribute.apply(index), read("this", held, index))));
    }

    /** Lets the port's name stand for a held tuple. Attributes that cannot change are read in place. */
    Bindings bind(Bindings others, String side, String held) {
        return others.withTuple(port, CodeBlock.of("$L.candidate($L)", side, held))
                .with(expr -> expr instanceof Expr.Attribute attribute
                                && attribute.tuple() instanceof Expr.InputTuple input
                                && input.port() == port
                                && input.age() == 0
                                && isConstant(expr.type())
                        ? Optional.of(read(side, held, attribute.index()))
                        : Optional.empty());
    }

    /** What a substitution gives counts as borrowed, so a collection would be copied for each result. */
    private static boolean isConstant(Type type) {
        return type.isPrimitive() && type != Primitive.BLOB;
    }

    private MethodSpec transfer(
            TypeSpec.Builder owner, String name, List<ParameterSpec> parameters, IntFunction<CodeBlock> step) {
        List<CodeBlock> steps =
                IntStream.range(0, byAttribute.size()).mapToObj(step).toList();
        return Members.override(name)
                .addParameters(parameters)
                .addCode(MethodChunks.spread(owner::addMethod, operator::name, name, parameters, steps))
                .build();
    }

    private CodeBlock read(String side, String held, int attribute) {
        return byAttribute.get(attribute).readAt(side, place(held, attribute));
    }

    private CodeBlock place(String held, int attribute) {
        return CodeBlock.of("$L, $L", held, byAttribute.get(attribute).column());
    }
}
