package dev.splc.codegen.expression;

import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.SplException;
import dev.splc.runtime.value.BlobType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.ValueType;
import dev.splc.runtime.value.XmlType;

/** Which expressions can be evaluated once for the whole run. */
final class Hoisting {
    private Hoisting() {}

    /** Whether the expression is made of constants, literals and casts, and cannot fail. */
    static boolean isConstant(Expr expr) {
        boolean isFixed = expr instanceof Expr.Cast cast
                ? cannotFail(cast)
                : expr instanceof Expr.Constant || expr instanceof Expr.Default || Literals.isLiteral(expr);
        return isFixed && Exprs.operands(expr).stream().allMatch(Hoisting::isConstant);
    }

    private static boolean cannotFail(Expr.Cast cast) {
        Type to = cast.type();
        if (cast.operand() instanceof Expr.Constant constant && constant.value() instanceof RString text) {
            if (to instanceof Type.XmlType || to == Primitive.BLOB) {
                return parses(to == Primitive.BLOB ? BlobType.INSTANCE : XmlType.INSTANCE, text);
            }
        } else if (cast.operand() instanceof Expr.CollectionLiteral parts && to.isNumeric()) {
            return parts.elements().size() == 2;
        }
        return cannotFail(cast.operand().type(), to);
    }

    private static boolean cannotFail(Type from, Type to) {
        if (to instanceof Type.OptionalType optional) {
            return cannotFail(from instanceof Type.OptionalType given ? given.value() : from, optional.value());
        } else if (from instanceof Type.MapType source && to instanceof Type.MapType target) {
            return cannotFail(source.key(), target.key()) && cannotFail(source.value(), target.value());
        } else if (from instanceof Type.CollectionType source && to instanceof Type.CollectionType target) {
            return cannotFail(source.element(), target.element());
        }
        return from.equals(to)
                || to.isString()
                || (from.isNumeric() && to.isNumeric())
                || (from instanceof Type.ListType && to == Primitive.BLOB);
    }

    private static boolean parses(ValueType<?> type, RString text) {
        try {
            type.parse(text);
            return true;
        } catch (SplException failsWhereItStands) {
            return false;
        }
    }
}
