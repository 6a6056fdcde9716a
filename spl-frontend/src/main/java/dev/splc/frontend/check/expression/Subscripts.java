package dev.splc.frontend.check.expression;

import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import java.math.BigInteger;

/** Checks indexing and slicing. */
final class Subscripts {
    private final ExpressionChecker checker;

    Subscripts(ExpressionChecker checker) {
        this.checker = checker;
    }

    Expr index(Expression.Index syntax) {
        Span span = syntax.span();
        if (syntax.target() instanceof Expression.Reference reference
                && checker.scope().findLocal(reference.name()) instanceof Symbol.InputName input) {
            return new Inputs(checker).history(input.port(), syntax.index(), span);
        }
        Expr target = checker.operand(syntax.target(), null);
        if (target.type() instanceof Type.MapType map) {
            return new Expr.Index(map.value(), target, key(syntax.index(), map.key()), span);
        }
        Type element = elementType(target);
        Expr position = position(syntax.index());
        if (target instanceof Expr.CollectionLiteral list
                && position instanceof Expr.Constant constant
                && Exprs.isConstant(list)) {
            BigInteger at = Constants.toInteger(constant);
            if (at.signum() >= 0
                    && at.compareTo(BigInteger.valueOf(list.elements().size())) < 0) {
                return checker.conversions().cast(list.elements().get(at.intValue()), element, span);
            }
        }
        if (countsCharacters(target.type())) {
            return new Expr.Cast(element, new Expr.Index(Primitive.USTRING, decoded(target), position, span), span);
        }
        return new Expr.Index(element, target, position, span);
    }

    /** The 2009 dialect's string8 is indexed by character, where rstring is indexed by byte. */
    private boolean countsCharacters(Type type) {
        return type.isString()
                && type != Primitive.USTRING
                && checker.scope().compilation().options().dialect2009();
    }

    private Expr decoded(Expr string) {
        return checker.conversions().cast(string, Primitive.USTRING, string.span());
    }

    Expr slice(Expression.Slice syntax) {
        Expr target = checker.operand(syntax.target(), null);
        Type type = target.type();
        if (!(type instanceof Type.ListType || type.isString() || type == Primitive.BLOB)) {
            throw checker.reporter()
                    .reject(
                            CheckCode.INVALID_OPERANDS,
                            target.span(),
                            "only a list, a string or a blob can be sliced, but this is `" + type + "`");
        }
        Expression from = syntax.from();
        Expression to = syntax.to();
        Expr whole = countsCharacters(type) ? decoded(target) : target;
        Expr slice = new Expr.Slice(
                whole.type(),
                whole,
                from == null ? null : position(from),
                to == null ? null : position(to),
                syntax.span());
        return checker.conversions().cast(slice, type, syntax.span());
    }

    private Type elementType(Expr target) {
        Type type = target.type();
        if (type instanceof Type.ListType list) {
            return list.element();
        } else if (type.isString()) {
            return type == Primitive.USTRING ? type : Primitive.RSTRING;
        } else if (type == Primitive.BLOB) {
            return Primitive.UINT8;
        }
        throw checker.reporter()
                .reject(
                        CheckCode.INVALID_OPERANDS,
                        target.span(),
                        "only a list, a map, a string or a blob has subscripts, but this is `" + type + "`",
                        type instanceof Type.SetType ? "test for an element with `in`" : null);
    }

    private Expr key(Expression syntax, Type type) {
        Expr key = checker.operand(syntax, type);
        boolean converts = key.type().isNumeric() && type.isNumeric() && Types.castable(key.type(), type);
        Conversions conversions = checker.conversions();
        return conversions
                .implicit(key, type)
                .orElseGet(() ->
                        converts ? conversions.cast(key, type, key.span()) : conversions.require(key, type, "the key"));
    }

    private Expr position(Expression syntax) {
        Expr position = checker.operand(syntax, null);
        if (!(position.type() instanceof Primitive type) || !type.isIntegral() || type.bits() > 64) {
            throw checker.reporter()
                    .reject(
                            CheckCode.TYPE_MISMATCH,
                            syntax.span(),
                            "an index must be an integer of up to 64 bits, but this is `" + position.type() + "`");
        }
        return position;
    }
}
