package dev.splc.codegen.expression;

import dev.splc.codegen.ownership.Need;
import dev.splc.codegen.ownership.Source;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Lines;
import dev.splc.codegen.types.Carriers;
import dev.splc.codegen.types.JavaTypes;
import dev.splc.codegen.types.Scalars;
import dev.splc.codegen.types.TupleClasses;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;

/** Writes constants, default values, and the literals of collections and tuples. */
final class Literals {
    /** A longer literal is filled by statements, which can be split into parts. */
    private static final int MOST_ARGUMENTS = 16;

    private final Expressions expressions;
    private final JavaTypes types;

    Literals(Expressions expressions) {
        this.expressions = expressions;
        this.types = expressions.types();
    }

    static boolean isLiteral(Expr expr) {
        return expr instanceof Expr.CollectionLiteral
                || expr instanceof Expr.MapLiteral
                || expr instanceof Expr.TupleLiteral;
    }

    JavaExpr emit(Expr expr, Need need) {
        if (expr instanceof Expr.Constant constant) {
            return Scalars.of(constant.type(), constant.value());
        } else if (expr instanceof Expr.TupleLiteral tuple) {
            return tuple(tuple, need.ofParts());
        } else if (expr instanceof Expr.CollectionLiteral collection) {
            // The elements of a set, like the keys of a map, are always frozen.
            return collection(collection, collection.type() instanceof Type.SetType ? Need.KEEP : need);
        } else if (expr instanceof Expr.MapLiteral map) {
            return map(map, need);
        }
        return types.values().defaultValue(expr.type());
    }

    /** The statements that give an existing tuple the literal's values. */
    Filling filling(Expr.TupleLiteral literal, Need need) {
        Filling filling = new Filling(expressions, types.typeName(literal.type()));
        for (int i = 0; i < literal.values().size(); i++) {
            int index = i;
            Expr value = literal.values().get(index);
            filling.add(List.of(value), (inside, tuple) -> new Lines()
                    .assign(types.tuples().attribute(literal.type(), tuple, index), inside.emit(value, need))
                    .build());
        }
        return filling;
    }

    /** Whether the value is better made once, and copied from there if need be. */
    boolean isWorthHoisting(Expr expr, Need need) {
        if (!expressions.sizes().hoistsConstants() || !Hoisting.isConstant(expr)) {
            return false;
        } else if (expr instanceof Expr.Constant constant) {
            return !Scalars.isJavaLiteral(constant.type(), constant.value());
        }
        if (expr instanceof Expr.Cast) {
            return Carriers.of(expr.type()) == Carriers.Kind.OBJECT;
        }
        boolean isCopied = Source.FROZEN.copyFor(need) != Source.Copy.NONE;
        return Carriers.isChangeable(expr.type())
                && !(expr.type() instanceof Type.OptionalType)
                && !(isCopied && expr instanceof Expr.Default);
    }

    private JavaExpr tuple(Expr.TupleLiteral literal, Need need) {
        if (TupleClasses.hasFullConstructor(literal.type()) && fitsInOneMethod(literal)) {
            return JavaExpr.create(types.typeName(literal.type()), all(literal.values(), need));
        }
        return filling(literal, need).intoNew(types.values().defaultValue(literal.type()));
    }

    private JavaExpr collection(Expr.CollectionLiteral literal, Need need) {
        Type.CollectionType type = literal.type();
        if (literal.elements().size() <= MOST_ARGUMENTS && fitsInOneMethod(literal)) {
            return types.collections().of(type, all(literal.elements(), need));
        }
        Filling filling = new Filling(expressions, types.typeName(type));
        for (Expr element : literal.elements()) {
            filling.add(List.of(element), (inside, target) -> new Lines()
                    .run(types.collections().add(type, target, inside.emit(element, need)))
                    .build());
        }
        return filling.intoNew(types.values().defaultValue(type));
    }

    private JavaExpr map(Expr.MapLiteral literal, Need need) {
        Type.MapType type = literal.type();
        if (2 * literal.keys().size() <= MOST_ARGUMENTS && fitsInOneMethod(literal)) {
            List<JavaExpr> arguments = new ArrayList<>();
            for (int i = 0; i < literal.keys().size(); i++) {
                arguments.add(expressions.emit(literal.keys().get(i), Need.KEEP));
                arguments.add(expressions.emit(literal.values().get(i), need));
            }
            return types.collections().of(type, arguments);
        }
        Filling filling = new Filling(expressions, types.typeName(type));
        for (int i = 0; i < literal.keys().size(); i++) {
            Expr key = literal.keys().get(i);
            Expr value = literal.values().get(i);
            filling.add(List.of(key, value), (inside, target) -> new Lines()
                    .run(types.collections().put(type, target, inside.emit(key, Need.KEEP), inside.emit(value, need)))
                    .build());
        }
        return filling.intoNew(types.values().defaultValue(type));
    }

    private boolean fitsInOneMethod(Expr literal) {
        return expressions.sizes().ofEntries(Exprs.operands(literal)) <= Sizes.BUDGET;
    }

    private List<JavaExpr> all(List<Expr> values, Need need) {
        return values.stream().map(value -> expressions.emit(value, need)).toList();
    }
}
