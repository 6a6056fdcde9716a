package dev.splc.stdlib.window;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.graph.Window;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.window.Delta;
import dev.splc.runtime.window.Rows;
import dev.splc.runtime.window.Sizes;
import javax.lang.model.element.Modifier;

/** The subclass of {@link Delta} for one policy. */
final class DeltaCode {
    private final OperatorBuilder operator;
    private final JavaCode java;
    private final int port;
    private final Window.Delta policy;
    private final Type type;
    private final CodeBlock current;
    private final String rows;
    private final String row;

    DeltaCode(OperatorBuilder operator, int port, Window.Delta policy) {
        this.operator = operator;
        this.java = operator.java();
        this.port = port;
        this.policy = policy;
        this.type = policy.attribute().type();
        this.current = CodeBlock.of("$L", operator.name("current"));
        this.rows = operator.name("rows");
        this.row = operator.name("row");
    }

    /** Adds the class and the check of its limit, and returns an expression for an instance. */
    CodeBlock generate() {
        CodeBlock limit = checkedLimit();
        Cells.Cell cell = Cells.only(java, type);
        String otherRow = operator.name("otherRow");
        CodeBlock stored = cell.read(rows, row);
        TypeName tuple = java.typeName(operator.instance().inputs().get(port).type());
        ClassName name = Members.className(operator, "DeltaPolicy");
        operator.nestedType(Members.innerClass(name, Members.generic(Delta.class, tuple))
                .addField(cell.carrier(), current.toString(), Modifier.PRIVATE)
                .addMethod(Members.superConstructor("$L", Cells.layoutOf(java, type)))
                .addMethod(read(tuple))
                .addMethod(
                        overRow("store").addCode(cell.write(rows, row, current)).build())
                .addMethod(test("exceeds", exceeds(stored, limit)).build())
                .addMethod(test("isLess", java.binary(BinaryOperator.LESS, type, stored, cell.read(rows, otherRow)))
                        .addParameter(int.class, otherRow)
                        .build())
                .build());
        return CodeBlock.of("new $T()", name);
    }

    private CodeBlock checkedLimit() {
        Type limitType = policy.limit().type();
        CodeBlock limit = CodeBlock.of("$L", operator.startupValue(policy.limit(), "deltaLimit"));
        operator.onOpen(CodeBlock.builder()
                .add(operator.locate(policy.limit().span()))
                .beginControlFlow(
                        "if (!$L)",
                        java.binary(BinaryOperator.GREATER_OR_EQUAL, limitType, limit, java.defaultValue(limitType)))
                .add("throw $T.badDelta($L);\n", Sizes.class, java.cast(limitType, Primitive.RSTRING, limit))
                .endControlFlow()
                .build());
        return limit;
    }

    private MethodSpec read(TypeName tupleType) {
        String tuple = operator.name("tuple");
        MethodSpec.Builder method = Members.override("read")
                .addParameter(tupleType, tuple)
                .addCode(operator.locate(policy.attribute().span()))
                .addCode("$L = $L;\n", current, operator.keep(policy.attribute(), Members.bind(port, tuple)));
        if (type.isNumeric() && !type.isIntegral()) {
            method.beginControlFlow("if (!$L)", java.binary(BinaryOperator.EQUAL, type, current, current))
                    .addCode("throw notANumber();\n")
                    .endControlFlow();
        }
        return method.build();
    }

    private CodeBlock exceeds(CodeBlock stored, CodeBlock limit) {
        if (type == Primitive.TIMESTAMP) {
            return CodeBlock.of("isLaterBy($L, $L, $L)", current, stored, limit);
        }
        CodeBlock difference = java.binary(BinaryOperator.SUBTRACT, type, current, stored);
        CodeBlock beyond = java.binary(BinaryOperator.GREATER, type, difference, limit);
        if (type instanceof Primitive primitive && primitive.family() == Primitive.Family.SIGNED) {
            // A difference that wraps around is beyond every limit.
            beyond = CodeBlock.of(
                    "($L || $L)", beyond, java.binary(BinaryOperator.LESS, type, difference, java.defaultValue(type)));
        }
        return CodeBlock.of("$L && $L", java.binary(BinaryOperator.GREATER, type, current, stored), beyond);
    }

    private MethodSpec.Builder test(String name, CodeBlock condition) {
        return overRow(name).returns(boolean.class).addCode("return $L;\n", condition);
    }

    private MethodSpec.Builder overRow(String name) {
        return Members.override(name).addParameter(Rows.class, rows).addParameter(int.class, row);
    }
}
