package dev.splc.codegen.types;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.syntax.Helpers;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Lines;
import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.SplException;
import java.util.List;
import java.util.Locale;

/** Operators that apply to each element of a list or each value of a map, as loops. */
public final class MappedOperators {
    private static final JavaExpr LEFT = JavaExpr.of("left");
    private static final JavaExpr RIGHT = JavaExpr.of("right");
    private static final JavaExpr AT = JavaExpr.of("at");

    private final JavaTypes types;
    private final CollectionCode collections;

    MappedOperators(JavaTypes types) {
        this.types = types;
        this.collections = types.collections();
    }

    /** The result is a new collection. */
    public JavaExpr apply(Expr.Mapped mapped, JavaExpr left, JavaExpr right) {
        Type leftType = mapped.left().type();
        Type rightType = mapped.right().type();
        Object key = List.of(
                mapped.operator(), mapped.type(), leftType, mapped.leftMapped(), rightType, mapped.rightMapped());
        return types.helpers()
                .call(
                        "mapped_" + mapped.operator().name().toLowerCase(Locale.ROOT),
                        key,
                        List.of(left, right),
                        () -> Helpers.method(types.typeName(mapped.type()))
                                .addParameter(types.typeName(leftType), "left")
                                .addParameter(types.typeName(rightType), "right")
                                .addCode(loop(mapped)));
    }

    private CodeBlock loop(Expr.Mapped mapped) {
        Lines lines = new Lines();
        if (mapped.leftMapped() && mapped.rightMapped()) {
            lines.begin("if (left.size() != right.size())")
                    .statement(
                            "throw new $T($S + left.size() + $S + right.size() + $S)",
                            SplException.class,
                            "the operands of ." + mapped.operator().symbol() + " have ",
                            " and ",
                            " elements")
                    .end();
        }
        Type.CollectionType type = (Type.CollectionType) mapped.type();
        JavaExpr result =
                lines.declare(types.typeName(type), "result", types.values().defaultValue(type));
        Type leading = (mapped.leftMapped() ? mapped.left() : mapped.right()).type();
        JavaExpr element = collections.beginLoop(leading, mapped.leftMapped() ? LEFT : RIGHT, "at", lines);
        JavaExpr left = mapped.leftMapped() ? item(leading, LEFT) : LEFT;
        JavaExpr right = RIGHT;
        Type rightType = mapped.right().type();
        if (mapped.rightMapped()) {
            right = mapped.leftMapped() && rightType instanceof Type.MapType
                    ? collections.subscript(rightType, RIGHT, element)
                    : item(rightType, RIGHT);
            rightType = itemType(rightType);
        }
        if (mapped.operator().isShift()) {
            right = types.casts().cast(rightType, Primitive.INT32, right);
        }
        Type leftType = mapped.leftMapped() ? itemType(leading) : mapped.left().type();
        Type operands = mapped.operator() == BinaryOperator.ADD ? itemType(type) : leftType;
        JavaExpr value = types.operators().binary(mapped.operator(), operands, left, right, false);
        lines.run(
                type instanceof Type.MapType map
                        ? collections.put(map, result, element, value)
                        : collections.add(type, result, value));
        return lines.end().returning(result).build();
    }

    private JavaExpr item(Type type, JavaExpr collection) {
        return type instanceof Type.MapType map
                ? collections.valueAt(map, collection, AT)
                : collections.subscript(type, collection, AT);
    }

    private static Type itemType(Type type) {
        return type instanceof Type.MapType map ? map.value() : ((Type.CollectionType) type).element();
    }
}
